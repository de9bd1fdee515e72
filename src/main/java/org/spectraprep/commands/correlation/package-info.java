/** The commands that turn spectra into correlation maps. Internal but for the commands. */
@NullMarked
package org.spectraprep.commands.correlation;

import org.jspecify.annotations.NullMarked;
