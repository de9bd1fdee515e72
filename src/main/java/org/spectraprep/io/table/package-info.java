/**
 * Delimited tables in all their layouts, and placing their spectra in a map. Internal: not part of
 * the supported API.
 */
@NullMarked
package org.spectraprep.io.table;

import org.jspecify.annotations.NullMarked;
