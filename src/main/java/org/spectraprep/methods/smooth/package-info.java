/** Noise reduction along the spectrum. */
@NullMarked
package org.spectraprep.methods.smooth;

import org.jspecify.annotations.NullMarked;
