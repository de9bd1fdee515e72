/** The nouns: axis, cube, tile, range, and where a cube's numbers are kept. */
@NullMarked
package org.spectraprep.spectra;

import org.jspecify.annotations.NullMarked;
