/** Solvers, filters, polynomials and statistics. Internal: not part of the supported API. */
@NullMarked
package org.spectraprep.numerics;

import org.jspecify.annotations.NullMarked;
