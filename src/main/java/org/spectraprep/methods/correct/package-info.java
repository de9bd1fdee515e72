/** Corrections for the instrument and the substrate. Internal. */
@NullMarked
package org.spectraprep.methods.correct;

import org.jspecify.annotations.NullMarked;
