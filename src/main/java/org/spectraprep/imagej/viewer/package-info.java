/** The Spectrum Viewer. Internal: not part of the supported API. */
@NullMarked
package org.spectraprep.imagej.viewer;

import org.jspecify.annotations.NullMarked;
