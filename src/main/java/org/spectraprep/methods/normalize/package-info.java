/** Scaling of spectra so that they can be compared. */
@NullMarked
package org.spectraprep.methods.normalize;

import org.jspecify.annotations.NullMarked;
