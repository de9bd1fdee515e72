/** Commands that reduce noise. */
@NullMarked
package org.spectraprep.commands.smooth;

import org.jspecify.annotations.NullMarked;
