/** The plugin behind every menu entry. Internal: not part of the supported API. */
@NullMarked
package org.spectraprep.imagej;

import org.jspecify.annotations.NullMarked;
