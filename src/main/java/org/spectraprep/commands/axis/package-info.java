/** Commands that change the spectral axis. Internal but for the commands. */
@NullMarked
package org.spectraprep.commands.axis;

import org.jspecify.annotations.NullMarked;
