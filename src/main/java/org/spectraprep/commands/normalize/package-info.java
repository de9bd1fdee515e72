/** Commands that scale spectra. Internal but for the commands. */
@NullMarked
package org.spectraprep.commands.normalize;

import org.jspecify.annotations.NullMarked;
