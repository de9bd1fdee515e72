/** Lines, polynomials, splines and band shapes. Internal: not part of the supported API. */
@NullMarked
package org.spectraprep.numerics.fit;

import org.jspecify.annotations.NullMarked;
