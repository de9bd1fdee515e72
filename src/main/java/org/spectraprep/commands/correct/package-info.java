/** Commands that correct for the instrument and the substrate. Internal but for the commands. */
@NullMarked
package org.spectraprep.commands.correct;

import org.jspecify.annotations.NullMarked;
