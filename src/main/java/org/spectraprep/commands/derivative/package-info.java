/** The commands that take derivatives. Internal but for the commands. */
@NullMarked
package org.spectraprep.commands.derivative;

import org.jspecify.annotations.NullMarked;
