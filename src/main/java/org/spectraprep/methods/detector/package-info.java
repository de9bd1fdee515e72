/** Finds what the instrument did to the spectra, rather than the sample. Internal. */
@NullMarked
package org.spectraprep.methods.detector;

import org.jspecify.annotations.NullMarked;
