/**
 * The nouns: axis, cube, tile, range. Internal but for the axis, the cube and the types that they
 * and the steps expose.
 */
@NullMarked
package org.spectraprep.spectra;

import org.jspecify.annotations.NullMarked;
