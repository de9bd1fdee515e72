/**
 * Estimates of the slowly varying background under the bands. Internal but for the public records
 * and the types that they expose.
 */
@NullMarked
package org.spectraprep.methods.baseline;

import org.jspecify.annotations.NullMarked;
