/** The commands that turn spectra into correlation maps. */
@NullMarked
package org.spectraprep.commands.correlation;

import org.jspecify.annotations.NullMarked;
