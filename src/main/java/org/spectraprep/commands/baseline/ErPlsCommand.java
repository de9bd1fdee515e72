package org.spectraprep.commands.baseline;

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
    notes =
        "Unlike the paper, it extends the straighter end, as the other may lie on a band, or both if they are alike; its trial fits are short; and the added peak is as high as the tallest band, without the background. For the paper's search, set extend=high trials=50 and height to the spectrum's maximum. The paper leaves the peak's width open. The candidates span nine decades in quarters: 1e3 to 1e12 at 1200 channels, lower for short spectra and at most 1e13. For a map all are tried on 48 spectra; for a pixel, every decade and then four near the best. It favours a stiff baseline: if a broad hump of fluorescence is left in, run asPLS with a tenth of the chosen lambda. The limits of asPLS apply. Up to three outlying points at each end are set aside.")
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
      description = "The most reweightings when trying a lambda.",
      persist = false)
  private int trials = ErPls.DEFAULT_TRIALS;

  @Override
  Step baseline() {
    ErPls perPixel =
        new ErPls(
            new ExtendedRange(
                choice(ExtendedRange.Ends.class, extend), tail, extension, width, height),
            trials,
            k,
            convergence());
    return scope.equals("pixel") ? perPixel : perPixel.withOneLambda();
  }
}
