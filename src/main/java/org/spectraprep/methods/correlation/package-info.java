/**
 * Correlation maps: products of spectra with their Hilbert transforms. Internal but for the public
 * records and the types that they expose.
 */
@NullMarked
package org.spectraprep.methods.correlation;

import org.jspecify.annotations.NullMarked;
