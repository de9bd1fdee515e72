/** Commands that remove a background. Internal but for the commands. */
@NullMarked
package org.spectraprep.commands.baseline;

import org.jspecify.annotations.NullMarked;
