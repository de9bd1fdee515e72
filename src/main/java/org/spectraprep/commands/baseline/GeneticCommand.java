package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.Genetic;

/** Runs {@link Genetic}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.genetic",
    label = "Baseline Genetic...",
    headless = true,
    description = "A spline through background points that a seeded genetic search picks.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    family = SparseCommand.FAMILY,
    citation = "He et al. 2016, doi:10.1016/j.chemolab.2016.01.005",
    departs = {"the cost and the candidate points are SpectraPrep's own"},
    notes =
        "The cost is ours: the penalty for the anchors used, plus the mean squared distance from the data in units of the noise. Far below the spline a point counts by its distance, and far above by the square root of that. Where bands leave no gaps, the anchors lie on them and the baseline is too high. For one spectrum it plots the cost by generation.")
public final class GeneticCommand extends GuidedCommand {
  @Parameter(
      label = "Anchors",
      description = "How many evenly spaced points of the spectrum the search chooses from.",
      persist = false)
  private int anchors = 40;

  @Parameter(
      label = "Penalty per anchor",
      description = "Larger uses fewer anchors, and so gives a stiffer baseline.",
      persist = false)
  private double price = 0.2;

  @Parameter(
      label = "Population",
      description = "The splines tried in each generation.",
      persist = false)
  private int population = 50;

  @Parameter(label = "Generations", description = "How long the search runs.", persist = false)
  private int generations = 100;

  @Parameter(label = "Seed", description = "The same seed gives the same result.", persist = false)
  private int seed = 1;

  @Override
  Step baseline() {
    return new Genetic(anchors, price, population, generations, seed);
  }
}
