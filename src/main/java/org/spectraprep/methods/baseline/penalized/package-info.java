/**
 * The reweighting loop of the penalized least-squares baselines. Internal: not part of the
 * supported API.
 */
@NullMarked
package org.spectraprep.methods.baseline.penalized;

import org.jspecify.annotations.NullMarked;
