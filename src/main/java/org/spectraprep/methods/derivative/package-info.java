/** Derivatives along the spectrum, per unit of the axis. */
@NullMarked
package org.spectraprep.methods.derivative;

import org.jspecify.annotations.NullMarked;
