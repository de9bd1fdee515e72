/** The commands that chain several automatic steps. Internal but for the commands. */
@NullMarked
package org.spectraprep.commands.clean;

import org.jspecify.annotations.NullMarked;
