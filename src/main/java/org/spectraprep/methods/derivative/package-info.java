/**
 * Derivatives along the spectrum, per unit of the axis. Internal but for the public records and the
 * types that they expose.
 */
@NullMarked
package org.spectraprep.methods.derivative;

import org.jspecify.annotations.NullMarked;
