package org.spectraprep.commands.analyze;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.AnalysisCommand;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.analyze.Peaks;
import org.spectraprep.methods.analyze.peaks.PeakShape;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Range;

/** Runs {@link Peaks}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "analyze.peaks",
    label = "Fit Raman Peaks...",
    headless = true,
    description =
        "Fits peaks on a local line at each pixel: position, width, height and area, each with its sd.")
@Manual(
    basis = Manual.Basis.CHECKED,
    example = "peaks=1004",
    notes =
        "The width is the full width at half height, and the misfit is the root mean square of the residual. The line becomes a parabola or a cubic where the spectra show that the background bends, unless a range is given. Where a peak does not stand above the noise, its position and width are NaN, and its height is that of the typical peak fitted there: about 0. A fit that does not converge or ends at a limit is NaN, and is counted. Denoised or smoothed spectra get no sd. Remove cosmic rays first.")
public final class PeaksCommand extends AnalysisCommand {
  private static final String AUTOMATIC = "auto";

  @Parameter(
      label = "Peaks",
      description =
          "Positions in axis units; click the plot. Empty takes the strongest bands of the mean.",
      style = Setting.POSITIONS,
      persist = false)
  private String peaks = "";

  @Parameter(
      label = "Shape",
      description =
          "Pseudo-Voigt also fits its Lorentzian share, and Breit-Wigner-Fano its asymmetry 1/q.",
      choices = {"lorentz", "gauss", "pseudo-voigt", "breit-wigner-fano"},
      persist = false)
  private String shape = "lorentz";

  @Parameter(
      label = "Largest shift",
      description =
          "Optional: how far a peak may move; 0 fixes it. One for all, or one each, as in 5,auto.",
      persist = false)
  private String shift = "";

  @Parameter(
      label = "Width",
      description =
          "Optional: limits such as 5-30, or a fixed width. One for all, or one each, as in 12,auto.",
      persist = false)
  private String width = "";

  @Parameter(
      label = "Fit range",
      description =
          "Optional: a range for each fit, with a line of its own. Empty goes by the widths.",
      style = Setting.RANGES,
      persist = false)
  private String range = "";

  @Override
  protected List<Step> steps() {
    return List.of(
        new Peaks(
            Arrays.stream(Setting.positions("peaks", peaks)).boxed().toList(),
            choice(PeakShape.class, shape),
            entries(shift, PeaksCommand::distance),
            entries(width, PeaksCommand::limits),
            Range.parseAll("range", range)));
  }

  private static <T> List<Optional<T>> entries(String text, Function<String, T> parser) {
    return text.isBlank()
        ? List.of()
        : Arrays.stream(text.split(",", -1))
            .map(String::strip)
            .map(
                entry ->
                    entry.equalsIgnoreCase(AUTOMATIC)
                        ? Optional.<T>empty()
                        : Optional.of(parser.apply(entry)))
            .toList();
  }

  private static double distance(String entry) {
    if (!Numbers.isNumber(entry)) {
      throw new ParameterException(
          "shift must be distances in axis units or auto, as in 5,auto, but has '" + entry + "'.");
    }
    return Double.parseDouble(entry);
  }

  private static Range limits(String entry) {
    if (entry.isEmpty()) {
      throw new ParameterException("width has an empty entry. Write auto there.");
    }
    return Range.parseAll("width", Numbers.isNumber(entry) ? entry + "-" + entry : entry).get(0);
  }
}
