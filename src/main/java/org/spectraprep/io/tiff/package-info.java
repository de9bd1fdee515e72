/** ImageJ stacks, in memory and as TIFF files. Internal: not part of the supported API. */
@NullMarked
package org.spectraprep.io.tiff;

import org.jspecify.annotations.NullMarked;
