/** The automatic steps, which learn their parameters from the whole set. */
@NullMarked
package org.spectraprep.methods.clean;

import org.jspecify.annotations.NullMarked;
