package org.spectraprep.commands.scatter;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.LearningCommand;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.job.OtherSpectra;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.scatter.Emsc;
import org.spectraprep.methods.scatter.Replicates;
import org.spectraprep.methods.scatter.SlowSpectra;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Range;

/** Runs {@link Emsc}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "scatter.emsc",
    label = "Scatter EMSC...",
    headless = true,
    description =
        "Matches each spectrum's gain to a reference, and removes a polynomial and interferents.")
@Manual(
    basis = Manual.Basis.CHECKED,
    citation =
        "Martens and Stark 1991, doi:10.1016/0731-7085(91)80188-F; Afseth and Kohler 2012, doi:10.1016/j.chemolab.2012.03.004",
    notes =
        "The reference and the interferents are resampled to the axis, which they must cover; earlier steps are not applied to them. The quality images hold every coefficient, with the polynomial in the axis scaled to -1 to 1. A spectrum with no gain becomes NaN, one with a negative gain is turned over, and both are counted. The PCA variant is our reconstruction: its components are those of the differences between replicates after the plain correction. Among spectra that are not replicates it removes the chemistry.")
public final class EmscCommand extends LearningCommand {
  @Parameter(
      label = "Polynomial order",
      description = "0 with no interferents is MSC.",
      persist = false)
  private int order = 2;

  @Parameter(
      label = "Reference",
      description =
          "An open image or a file; its mean is used. Empty for the mean of what is learned from.",
      style = Setting.FILE,
      persist = false)
  private String reference = "";

  @Parameter(
      label = "Interferents",
      description =
          "An open image or a file with a spectrum of each thing to remove, such as water or wax.",
      style = Setting.FILE,
      persist = false)
  private String interferents = "";

  @Parameter(
      label = "Ranges to fit",
      description = "In axis units, as in 900-1300,1500-1800. Empty for the whole spectrum.",
      style = Setting.RANGES,
      persist = false)
  private String regions = "";

  @Parameter(
      label = "Replicates (PCA variant)",
      description =
          "Which spectra learned from show one sample: those with the same label, or all.",
      choices = {"none", "labels", "all"},
      persist = false)
  private String replicates = "none";

  @Parameter(
      label = "Replicate components",
      description = "0 takes those that explain 95% of the differences, 10 at most.",
      persist = false)
  private int components;

  @Override
  protected List<Step> steps() {
    Replicates variant = new Replicates(replicates.equals("labels"), components);
    boolean plain = replicates.equals("none");
    if (plain && components > 0) {
      throw new ParameterException("components needs replicates=labels or replicates=all.");
    }
    if (plain && !reference.isEmpty() && !learnsFromAll()) {
      throw new ParameterException(
          "With a reference and no replicates there is nothing to learn. Leave out either reference or learn.");
    }
    return List.of(
        new Emsc(
            order,
            named(reference),
            named(interferents),
            plain ? null : variant,
            Range.parseAll("regions", regions)));
  }

  private static @Nullable SlowSpectra named(String name) {
    return name.isEmpty() ? null : progress -> OtherSpectra.imageOrFile(name).apply(progress);
  }

  @Override
  protected void addDepartures(List<String> departures) {
    if (!replicates.equals("none")) {
      departures.add("the replicate components are SpectraPrep's reconstruction");
    }
    super.addDepartures(departures);
  }
}
