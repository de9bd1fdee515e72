/** Commands that remove a background. */
@NullMarked
package org.spectraprep.commands.baseline;

import org.jspecify.annotations.NullMarked;
