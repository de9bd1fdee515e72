/** Commands that reduce noise. Internal but for the commands. */
@NullMarked
package org.spectraprep.commands.smooth;

import org.jspecify.annotations.NullMarked;
