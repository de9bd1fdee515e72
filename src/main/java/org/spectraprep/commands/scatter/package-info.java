/** Commands that correct for scattering. Internal but for the commands. */
@NullMarked
package org.spectraprep.commands.scatter;

import org.jspecify.annotations.NullMarked;
