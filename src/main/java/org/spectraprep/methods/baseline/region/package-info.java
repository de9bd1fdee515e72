/**
 * Signal regions, and the fits that bridge them from their flanks. Internal: not part of the
 * supported API.
 */
@NullMarked
package org.spectraprep.methods.baseline.region;

import org.jspecify.annotations.NullMarked;
