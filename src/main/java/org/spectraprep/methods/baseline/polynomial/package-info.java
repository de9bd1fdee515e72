/** The fits behind the polynomial baselines. Internal: not part of the supported API. */
@NullMarked
package org.spectraprep.methods.baseline.polynomial;

import org.jspecify.annotations.NullMarked;
