/**
 * Checked access to the bytes of a file, and stores that read spectra from them on demand.
 * Internal: not part of the supported API.
 */
@NullMarked
package org.spectraprep.io.bytes;

import org.jspecify.annotations.NullMarked;
