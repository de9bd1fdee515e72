/**
 * What baselines of every family share: end points, windows and iteration. Internal: not part of
 * the supported API.
 */
@NullMarked
package org.spectraprep.methods.baseline.support;

import org.jspecify.annotations.NullMarked;
