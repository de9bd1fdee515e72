/** Steps that change the spectral axis. */
@NullMarked
package org.spectraprep.methods.axis;

import org.jspecify.annotations.NullMarked;
