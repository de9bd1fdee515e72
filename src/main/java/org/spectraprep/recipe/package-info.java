/**
 * Steps as text, and finding a command by its id. Internal but for {@code Recipe} and {@code
 * RecipeCommand}.
 */
@NullMarked
package org.spectraprep.recipe;

import org.jspecify.annotations.NullMarked;
