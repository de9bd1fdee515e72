/**
 * ImageJ's state: the active window, the pointer, the macro call, and showing results. Internal:
 * not part of the supported API.
 */
@NullMarked
package org.spectraprep.imagej.desktop;

import org.jspecify.annotations.NullMarked;
