/**
 * Robust statistics, noise estimates, principal components and clustering. Internal: not part of
 * the supported API.
 */
@NullMarked
package org.spectraprep.numerics.stats;

import org.jspecify.annotations.NullMarked;
