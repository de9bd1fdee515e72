package org.spectraprep.commands.baseline;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.job.OtherSpectra;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.SolventBackground;
import org.spectraprep.methods.baseline.SvdBackground;
import org.spectraprep.methods.scatter.SlowSpectra;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Range;

/** Runs {@link SvdBackground}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.svd",
    label = "Baseline SVD...",
    headless = true,
    description =
        "For a map or series: baselines of its singular vectors, fitted on channels that no band uses.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    family = ClassicalText.FILTERS,
    citation = "Palacky et al. 2011, doi:10.1002/jrs.2896",
    departs = {
      "the baselines were polynomials on band-free channels",
      "the intensities were not normalized",
      ClassicalText.TAMED
    },
    notes =
        "With a solvent, each spectrum is fitted by the polynomial plus a multiple of the solvent's spectrum, and both are subtracted. Given ranges must then include a band of the solvent, and none of the sample. The multiple is among the quality images. The paper also scales each spectrum by its water band; for that, run normalize.band on the band first. Every spectrum is fitted on the same channels, so the step is linear and does not lean with the noise. Limiting the components leaves behind any background outside them. With remove=components the leading terms go whole (by default those holding 99.9% of the energy), and with them every band that the spectra share. The vectors come from a sample of at most 4096 spectra."
            + ClassicalText.DIVES
            + ClassicalText.ENDS)
public final class SvdBackgroundCommand extends GuidedCommand {
  @Parameter(
      label = "Components",
      description = "The singular terms that make up the background; 0 sets no limit.",
      persist = false)
  private int components = 0;

  @Parameter(
      label = ClassicalText.ORDER_LABEL,
      description = ClassicalText.ORDER_HELP,
      persist = false)
  private int order = 5;

  @Parameter(
      label = ClassicalText.REGIONS_LABEL,
      description = "In axis units, as in 600-700,1750-1800. Leave empty to have them found.",
      style = Setting.RANGES,
      persist = false)
  private String regions = "";

  @Parameter(
      label = "Remove",
      description = "The baselines of the components, or the components with their bands.",
      choices = {"baselines", "components"},
      persist = false)
  private String remove = "baselines";

  @Parameter(
      label = "Solvent",
      description =
          "An open image or a file with the pure solvent, to subtract along with the baseline.",
      style = Setting.FILE,
      persist = false)
  private String solvent = "";

  @Override
  Step baseline() {
    if (!solvent.isEmpty()) {
      if (components != 0 || remove.equals("components") || fitsFromAbove()) {
        throw new ParameterException(
            "With a solvent, all components are used and the fit is from below. Leave components, remove and side at their defaults.");
      }
      String name = solvent;
      SlowSpectra pure = progress -> OtherSpectra.imageOrFile(name).apply(progress);
      return new SolventBackground(
          pure, order, Range.parseAll("regions", regions), guidance().ignore());
    }
    return new SvdBackground(
        components, order, Range.parseAll("regions", regions), remove.equals("components"));
  }

  @Override
  protected void addDepartures(List<String> departures) {
    if (solvent.isEmpty()) {
      departures.add("no solvent was subtracted");
    }
    if (remove.equals("components")) {
      departures.add("the leading components were removed whole in their place");
    }
    super.addDepartures(departures);
  }
}
