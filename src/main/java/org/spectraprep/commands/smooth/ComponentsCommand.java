package org.spectraprep.commands.smooth;

import java.util.List;
import org.scijava.plugin.Parameter;
import org.spectraprep.commands.LearningCommand;
import org.spectraprep.methods.Step;

/** The key that the smoothers by components share. */
abstract class ComponentsCommand extends LearningCommand {
  @Parameter(
      label = "Components",
      description = "How many to keep beside the mean; 0 keeps those that stand above the noise.",
      persist = false)
  private int components;

  abstract Step step(int count);

  @Override
  protected final List<Step> steps() {
    return List.of(step(components));
  }
}
