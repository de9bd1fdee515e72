/**
 * Steps that change the spectral axis. Internal but for the public records and the types that they
 * expose.
 */
@NullMarked
package org.spectraprep.methods.axis;

import org.jspecify.annotations.NullMarked;
