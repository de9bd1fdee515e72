/** The commands that chain several automatic steps. */
@NullMarked
package org.spectraprep.commands.clean;

import org.jspecify.annotations.NullMarked;
