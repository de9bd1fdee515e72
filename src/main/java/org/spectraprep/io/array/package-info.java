/** MATLAB and NumPy arrays. Internal: not part of the supported API. */
@NullMarked
package org.spectraprep.io.array;

import org.jspecify.annotations.NullMarked;
