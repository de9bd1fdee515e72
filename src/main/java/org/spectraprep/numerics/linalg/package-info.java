/**
 * Vectors, matrices, banded solvers and decompositions. Internal: not part of the supported API.
 */
@NullMarked
package org.spectraprep.numerics.linalg;

import org.jspecify.annotations.NullMarked;
