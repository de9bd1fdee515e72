package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.ErPls;

/** Runs {@link ErPls}. */
@Plugin(
    type = Command.class,
    name = "baseline.erpls",
    label = "Baseline erPLS...",
    headless = true,
    description =
        "asPLS that finds its own smoothness, by trying each on a known peak added to one end.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    citation = "Zhang, Tang, Tong, Wang and Wang 2020, Sensors 20, 2015, doi:10.3390/s20072015",
    notes =
        "Unlike the paper, it extends whichever end is nearer a straight line, and the added peak is as high as the spectrum's range, with a standard deviation of 1/24 of the extension.")
public final class ErPlsCommand extends ReweightedCommand {
  @Parameter(
      label = "One lambda for each",
      description =
          "Choosing per pixel is slower, and gives a lambda image among the quality images.",
      choices = {"map", "pixel"},
      persist = false)
  private String scope = "map";

  @Parameter(
      label = "Steepness (k)",
      description = "How quickly weights fall above the noise.",
      persist = false)
  private double k = 0.5;

  @Override
  Step baseline() {
    ErPls perPixel = new ErPls(k, convergence());
    return scope.equals("pixel") ? perPixel : perPixel.withOneLambda();
  }
}
