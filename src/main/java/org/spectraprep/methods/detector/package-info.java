/** Finds what the instrument did to the spectra, and stands in for what it lost. Internal. */
@NullMarked
package org.spectraprep.methods.detector;

import org.jspecify.annotations.NullMarked;
