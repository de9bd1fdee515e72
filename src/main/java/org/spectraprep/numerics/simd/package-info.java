/**
 * Loops across many spectra at once, written so that HotSpot vectorises them. Internal: not part of
 * the supported API.
 */
@NullMarked
package org.spectraprep.numerics.simd;

import org.jspecify.annotations.NullMarked;
