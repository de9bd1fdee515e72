/** Commands that remove cosmic rays. */
@NullMarked
package org.spectraprep.commands.despike;

import org.jspecify.annotations.NullMarked;
