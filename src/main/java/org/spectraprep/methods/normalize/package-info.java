/**
 * Scaling of spectra so that they can be compared. Internal but for the public records and the
 * types that they expose.
 */
@NullMarked
package org.spectraprep.methods.normalize;

import org.jspecify.annotations.NullMarked;
