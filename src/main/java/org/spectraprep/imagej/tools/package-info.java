/** What each menu entry runs. Internal: not part of the supported API. */
@NullMarked
package org.spectraprep.imagej.tools;

import org.jspecify.annotations.NullMarked;
