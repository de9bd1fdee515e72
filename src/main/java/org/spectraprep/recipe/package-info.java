/** Steps as text, and finding a command by its id. */
@NullMarked
package org.spectraprep.recipe;

import org.jspecify.annotations.NullMarked;
