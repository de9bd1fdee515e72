/**
 * Splitting a spectrum into a few peaks and a smooth rest. Internal: not part of the supported API.
 */
@NullMarked
package org.spectraprep.methods.baseline.sparse;

import org.jspecify.annotations.NullMarked;
