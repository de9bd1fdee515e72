/** JCAMP-DX files. Internal: not part of the supported API. */
@NullMarked
package org.spectraprep.io.jcamp;

import org.jspecify.annotations.NullMarked;
