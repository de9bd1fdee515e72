/** Filters, transforms and resampling along a spectrum. Internal: not part of the supported API. */
@NullMarked
package org.spectraprep.numerics.filter;

import org.jspecify.annotations.NullMarked;
