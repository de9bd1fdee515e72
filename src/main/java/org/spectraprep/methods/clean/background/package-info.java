/** Splits the shapes of a set into bands and background. Internal. */
@NullMarked
package org.spectraprep.methods.clean.background;

import org.jspecify.annotations.NullMarked;
