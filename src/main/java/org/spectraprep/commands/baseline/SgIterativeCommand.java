package org.spectraprep.commands.baseline;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.LowestPoints;
import org.spectraprep.methods.baseline.SgIterative;

/** Runs {@link SgIterative}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.sg-iterative",
    label = "Baseline Iterative Savitzky-Golay...",
    headless = true,
    description =
        "The continuum under narrow lines, as in atomic emission and LIBS, by smoothing the lowest points.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    citation =
        "Zhang, Shi, Ye and Chen 2024, Laser Technology 48, 671, doi:10.7510/jgjs.issn.1001-3806.2024.05.009",
    departs = {"even windows gained a channel", ClassicalText.TAMED},
    notes =
        "The defaults are the paper's numbers, but the robust variant departs from its steps: it bridges low points that lie on a line instead of clipping them, does not mirror the ends, and ignores changes of slope that are within the noise. It also lowers the result to the valleys where lines crowd. For the steps as printed, set variant=literal lift=false; their stop rule seldom fires, and the result lies under the noise. variant=paper reads step (e) as a running minimum, which sinks further. The paper gives no polynomial order, and its even windows gain a channel here. Bands wider than about two blocks, as in many Raman spectra, need a larger block, window and growth. Up to three outlying channels at each end are left out of the fit.")
public final class SgIterativeCommand extends GuidedCommand {
  @Parameter(
      label = "Variant",
      description =
          "Robust is ours. Literal is the paper as printed; paper keeps a running minimum.",
      choices = {"robust", "literal", "paper"},
      persist = false)
  private String variant = "robust";

  @Parameter(
      label = "Block (N)",
      description =
          "The spectrum is cut into blocks of this many channels. Keep it wider than a line.",
      persist = false)
  private int block = 32;

  @Parameter(
      label = "Lowest points (b)",
      description = "How many of the lowest points of each block to keep: a third to a half of it.",
      persist = false)
  private int lowest = 12;

  @Parameter(
      label = "First window",
      description = "The Savitzky-Golay window of the first round, in channels.",
      persist = false)
  private int window = 20;

  @Parameter(
      label = "Window growth",
      description = "The channels added to the window with each round.",
      persist = false)
  private int growth = 15;

  @Parameter(
      label = "Polynomial order",
      description = "The order of the Savitzky-Golay filter.",
      persist = false)
  private int order = 2;

  @Parameter(
      label = "Slope change (delta)",
      description = "The relative change below which a slope has settled.",
      persist = false)
  private double delta = 0.002;

  @Parameter(
      label = "Settled share (T)",
      description = "The share of slopes that must have settled.",
      persist = false)
  private double share = 0.9;

  @Parameter(
      label = "Round limit",
      description = "It stops after this many rounds, even if the baseline has not settled.",
      persist = false)
  private int iterations = 20;

  @Parameter(
      label = "Lift to the middle of the noise",
      description = "Otherwise the baseline follows the lowest points.",
      persist = false)
  private boolean lift = true;

  @Override
  Step baseline() {
    return new SgIterative(
        choice(SgIterative.Variant.class, variant),
        new LowestPoints(block, lowest),
        new SgIterative.Windows(window, growth, order),
        new SgIterative.Stop(delta, share, iterations),
        lift);
  }

  @Override
  protected void addDepartures(List<String> departures) {
    if (variant.equals("robust")) {
      departures.add(
          "low points on a line were bridged, the ends were not mirrored, and changes of slope within the noise were ignored");
    }
    if (variant.equals("paper")) {
      departures.add("each round was clipped to the last, not to the first set of low points");
    }
    if (lift) {
      departures.add("the result was lifted to the middle of the noise");
    }
    if (lift && variant.equals("robust")) {
      departures.add("it was lowered to the valleys where lines crowd");
    }
    super.addDepartures(departures);
  }
}
