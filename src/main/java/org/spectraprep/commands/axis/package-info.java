/** Commands that change the spectral axis. */
@NullMarked
package org.spectraprep.commands.axis;

import org.jspecify.annotations.NullMarked;
