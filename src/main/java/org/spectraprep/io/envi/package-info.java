/** ENVI images and spectral libraries. Internal: not part of the supported API. */
@NullMarked
package org.spectraprep.io.envi;

import org.jspecify.annotations.NullMarked;
