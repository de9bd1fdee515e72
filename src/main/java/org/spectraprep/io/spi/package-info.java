/**
 * What readers and writers implement and share: requests, options, errors and safe writing.
 * Internal: not part of the supported API.
 */
@NullMarked
package org.spectraprep.io.spi;

import org.jspecify.annotations.NullMarked;
