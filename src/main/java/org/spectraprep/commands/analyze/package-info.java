/** The commands that end a recipe in quantities. Internal but for the commands. */
@NullMarked
package org.spectraprep.commands.analyze;

import org.jspecify.annotations.NullMarked;
