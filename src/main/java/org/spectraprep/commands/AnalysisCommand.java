package org.spectraprep.commands;

/** The command of a step that ends a recipe in named quantities at each pixel. */
public abstract class AnalysisCommand extends StepCommand {
  /** Whether the step also finds spectra, such as pure components. */
  protected boolean findsSpectra() {
    return false;
  }

  @Override
  protected final boolean endsRecipe() {
    return true;
  }
}
