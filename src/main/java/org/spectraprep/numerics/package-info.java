/**
 * The transforms that steps expose; solvers, filters and statistics are in the packages below.
 * Internal but for {@code Wavelet} and {@code LinearFilter}.
 */
@NullMarked
package org.spectraprep.numerics;

import org.jspecify.annotations.NullMarked;
