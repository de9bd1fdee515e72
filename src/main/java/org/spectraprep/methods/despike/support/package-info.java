/** What the despikers share. Internal: not part of the supported API. */
@NullMarked
package org.spectraprep.methods.despike.support;

import org.jspecify.annotations.NullMarked;
