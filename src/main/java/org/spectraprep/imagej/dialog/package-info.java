/** Dialogs and their live preview. Internal: not part of the supported API. */
@NullMarked
package org.spectraprep.imagej.dialog;

import org.jspecify.annotations.NullMarked;
