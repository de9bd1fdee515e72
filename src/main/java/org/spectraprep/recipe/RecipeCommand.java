package org.spectraprep.recipe;

import org.scijava.plugin.Parameter;
import org.spectraprep.commands.Job;
import org.spectraprep.commands.JobCommand;

/** Run Recipe: several steps in one pass. */
public final class RecipeCommand extends JobCommand {
  @Parameter(label = "Recipe", description = Recipes.HELP, persist = false)
  private String recipe = "";

  @Override
  public Job job() {
    return Recipes.find(recipe).job();
  }
}
