/** Estimates of the slowly varying background under the bands. */
@NullMarked
package org.spectraprep.methods.baseline;

import org.jspecify.annotations.NullMarked;
