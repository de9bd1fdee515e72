/** Correlation maps: products of spectra with their Hilbert transforms. */
@NullMarked
package org.spectraprep.methods.correlation;

import org.jspecify.annotations.NullMarked;
