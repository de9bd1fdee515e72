/** Commands that remove cosmic rays. Internal but for the commands. */
@NullMarked
package org.spectraprep.commands.despike;

import org.jspecify.annotations.NullMarked;
