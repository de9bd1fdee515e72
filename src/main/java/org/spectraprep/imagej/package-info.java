/** The menu entries: dialogs, preview, macros and windows. */
@NullMarked
package org.spectraprep.imagej;

import org.jspecify.annotations.NullMarked;
