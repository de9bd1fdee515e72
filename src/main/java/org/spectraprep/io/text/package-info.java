/**
 * Lines, cells, numbers and unit names, as instruments write them. Internal: not part of the
 * supported API.
 */
@NullMarked
package org.spectraprep.io.text;

import org.jspecify.annotations.NullMarked;
