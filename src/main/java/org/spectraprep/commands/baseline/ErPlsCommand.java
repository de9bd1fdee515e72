package org.spectraprep.commands.baseline;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.ErPls;
import org.spectraprep.methods.baseline.ExtendedRange;

/** Runs {@link ErPls}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.erpls",
    label = "Baseline erPLS...",
    headless = true,
    description =
        "asPLS that finds its own smoothness, by trying each on a known peak added to the ends.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    citation = "Zhang, Tang, Tong, Wang and Wang 2020, Sensors 20, 2015, doi:10.3390/s20072015",
    departs = {
      "the added peak's width, which the source leaves open, was set as a standard deviation",
      ClassicalText.TAMED
    },
    notes =
        "It appends a straight line with a known peak to the spectrum, and takes the lambda with which asPLS best recovers that line. Unlike the paper, it extends the straighter end, or both if they are alike; its trial fits are short; the added peak is as high as the tallest band; and a lambda too stiff to follow a decay is lowered until it does. For the paper's search, set extend=high trials=50 guard=false, and height to the spectrum's maximum. A fit that keeps a raised end or a wide hump is reported; if that is background, run asPLS with a smaller lambda. It tries lambdas from 1e3 to 1e12 at 1200 channels, and lower ones on shorter spectra. A map gets one lambda from 48 of its spectra. The limits of asPLS apply. See [the comparison with the paper](../papers.md#erpls). Up to three outlying channels at each end are left out of the fit.")
public final class ErPlsCommand extends ReweightedCommand {
  @Parameter(
      label = "Choose one lambda for each",
      description =
          "Choosing per pixel is slower, and gives a lambda image among the quality images.",
      choices = {"map", "pixel"},
      persist = false)
  private String scope = "map";

  @Parameter(
      label = "Steepness (k)",
      description = "Larger makes the baseline ignore points above the noise more sharply.",
      persist = false)
  private double k = 0.5;

  @Parameter(
      label = "Ends to extend",
      description = "Auto avoids an end that lies on a band. The paper extends the high end.",
      choices = {"auto", "high", "low"},
      persist = false)
  private String extend = "auto";

  @Parameter(
      label = "Fitted tail (omega)",
      description = "The share of the spectrum, at an end, to which the line is fitted.",
      persist = false)
  private double tail = ExtendedRange.DEFAULT.tail();

  @Parameter(
      label = "Extension (W)",
      description = "The length of the added line, as a share of the spectrum.",
      persist = false)
  private double extension = ExtendedRange.DEFAULT.extension();

  @Parameter(
      label = "Peak width",
      description =
          "The added peak's standard deviation, as a share of the extension. Wider is stiffer.",
      persist = false)
  private double width = ExtendedRange.DEFAULT.width();

  @Parameter(
      label = "Peak height (H)",
      description = "The height of the added peak; 0 for that of the tallest band.",
      persist = false)
  private double height = ExtendedRange.DEFAULT.height();

  @Parameter(
      label = "Iterations in a trial",
      description = "The iteration limit while a lambda is being tried.",
      persist = false)
  private int trials = ErPls.DEFAULT_TRIALS;

  @Parameter(
      label = "Follow decays",
      description = "Lowers a lambda that is too stiff to follow a steep background to its end.",
      persist = false)
  private boolean guard = true;

  @Override
  Step baseline() {
    ErPls perPixel =
        new ErPls(
            new ExtendedRange(
                choice(ExtendedRange.Ends.class, extend), tail, extension, width, height),
            trials,
            k,
            convergence(),
            guard);
    return scope.equals("pixel") ? perPixel : perPixel.withOneLambda();
  }

  @Override
  protected void addDepartures(List<String> departures) {
    if (!extend.equals("high")) {
      departures.add(
          (extend.equals("low") ? "the low" : "the straighter")
              + " end was extended in place of the high one");
    }
    if (height == 0) {
      departures.add("the added peak was as high as the tallest band, not the spectrum's maximum");
    }
    if (trials < convergence().iterations()) {
      departures.add("the trial fits were cut short");
    }
    if (guard) {
      departures.add("a lambda too stiff to follow a decay was lowered");
    }
    if (scope.equals("map")) {
      departures.add("one lambda served all the spectra of a set");
    }
    if (k != 2) {
      departures.add("k was not the 2 that is printed for asPLS");
    }
    super.addDepartures(departures);
  }
}
