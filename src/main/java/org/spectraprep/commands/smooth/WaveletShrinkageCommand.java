package org.spectraprep.commands.smooth;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.smooth.WaveletShrinkage;
import org.spectraprep.numerics.Wavelet;

/** Runs {@link WaveletShrinkage}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "smooth.wavelet",
    label = "Smooth Wavelet...",
    headless = true,
    description = "Shrinks the wavelet coefficients that noise could explain.")
@Manual(
    basis = Manual.Basis.CHECKED,
    citation =
        "Donoho and Johnstone 1994, doi:10.1093/biomet/81.3.425; Johnstone and Silverman 1997, doi:10.1111/1467-9868.00071; Srivastava et al. 2016, doi:10.1109/ACCESS.2016.2587581",
    notes =
        "Channels are treated as evenly spaced. The universal rule takes the noise from the finest level, and the level-dependent one from each level, which suits correlated noise but not crowded bands. The local rule is our reconstruction: it clears what lies within k standard deviations of each level's mean, both taken without the coefficients beyond. The transform's grid can make a band lopsided; averaging over shifts removes that.")
public final class WaveletShrinkageCommand extends StepCommand {
  @Parameter(
      label = "Wavelet",
      description = "Daubechies (db) or Symlet (sym); higher numbers are smoother and longer.",
      choices = {
        "db1", "db2", "db3", "db4", "db5", "db6", "db7", "db8", "db9", "db10", "sym2", "sym3",
        "sym4", "sym5", "sym6", "sym7", "sym8", "sym9", "sym10"
      },
      persist = false)
  private String wavelet = "sym8";

  @Parameter(
      label = "Levels",
      description = "Each further level also smooths features twice as wide as the last.",
      persist = false)
  private int levels = 4;

  @Parameter(
      label = "Threshold rule",
      description = "How the coefficients that count as noise are found.",
      choices = {"universal", "level-dependent", "local"},
      persist = false)
  private String threshold = "universal";

  @Parameter(
      label = "Shrinking",
      description = "Hard keeps band heights; soft is smoother but lowers them.",
      choices = {"hard", "soft"},
      persist = false)
  private String shrink = "hard";

  @Parameter(
      label = "Local rule: k",
      description = "The standard deviations around the mean that count as noise.",
      persist = false)
  private double k = 3;

  @Parameter(
      label = "Shifts to average",
      description = "2 to the power of levels makes the result the same wherever a band lies.",
      persist = false)
  private int shifts = 1;

  @Parameter(
      label = "Ends",
      description =
          "mirror is the usual way; slope avoids the kink that it leaves on a steep baseline.",
      choices = {"mirror", "slope"},
      persist = false)
  private String ends = "mirror";

  @Override
  protected List<Step> steps() {
    return List.of(
        new WaveletShrinkage(
            Wavelet.named(wavelet),
            levels,
            choice(WaveletShrinkage.Threshold.class, threshold),
            choice(WaveletShrinkage.Shrink.class, shrink),
            k,
            shifts,
            ends.equals("slope")));
  }

  @Override
  protected void addDepartures(List<String> departures) {
    if (threshold.equals("local")) {
      departures.add("the local rule is SpectraPrep's reconstruction");
    }
    if (shifts > 1) {
      departures.add("the results of several shifts were averaged");
    }
    if (ends.equals("slope")) {
      departures.add("the ends were continued along their slope");
    }
    super.addDepartures(departures);
  }
}
