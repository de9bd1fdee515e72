package org.spectraprep.commands.baseline;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.Qgs;
import org.spectraprep.spectra.Range;

/** Runs {@link Qgs}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.qgs",
    label = "Baseline QGS...",
    headless = true,
    description = "A baseline under each band from its flanks alone, even across a step or a kink.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    citation =
        "Yao, Jia, Wu, Wang and Hao 2020, Acta Photonica Sinica 49, 1230003, doi:10.3788/gzxb20204912.1230003",
    departs = {"the pull of GradSuck, which the source omits, grew linearly", ClassicalText.TAMED},
    notes =
        "A region should hold its band down to the feet. Regions that touch or overlap become one, flanks skip other regions, and a given region at an end gets a line from its one flank. Finding regions (above an arPLS fit), the guard and the baseline outside the regions are ours; a step away from any band, or a hump in a spectrum without noise, can be found as a band, so mark the regions of such spectra. guard=false gives the paper's fits, and fit=quadratic is never guarded. The paper's Eq. 6 omits the pull, for which we take (i + 1)/R. Up to three outlying channels at each end are left out of the fit.")
public final class QgsCommand extends GuidedCommand {
  @Parameter(
      label = "Signal regions",
      description = "In axis units, as in 990-1010,1580-1620. Leave empty to find them.",
      style = Setting.RANGES,
      persist = false)
  private String regions = "";

  @Parameter(
      label = "Fit",
      description = "Auto takes GradSuck where the flanks disagree with one quadratic.",
      choices = {"auto", "gradsuck", "quadratic"},
      persist = false)
  private String fit = "auto";

  @Parameter(
      label = "Flank (channels)",
      description =
          "The baseline beside a region that is fitted; 0 for 1.5 times the width of the region.",
      persist = false)
  private int flank = 0;

  @Parameter(
      label = "Guard the flanks",
      description =
          "Cuts a flank short at a step or band, uses a line on short flanks, and keeps steps.",
      persist = false)
  private boolean guard = true;

  @Parameter(
      label = "Outside the regions",
      description = "Subtract a smooth curve, set the result to zero, or keep the spectrum.",
      choices = {"smooth", "zero", "keep"},
      persist = false)
  private String outside = "smooth";

  @Override
  Step baseline() {
    return new Qgs(
        Range.parseAll("regions", regions),
        choice(Qgs.Fit.class, fit),
        flank,
        guard,
        choice(Qgs.Outside.class, outside));
  }

  @Override
  protected void addDepartures(List<String> departures) {
    if (regions.isEmpty()) {
      departures.add("the regions were found automatically");
    }
    if (guard && !fit.equals("quadratic")) {
      departures.add(
          "flanks were cut short at steps and bands, short flanks got a line, and sharp steps were kept");
    }
    if (!fit.equals("auto")) {
      departures.add("every region got the same kind of fit");
    }
    if (outside.equals("smooth")) {
      departures.add("a smooth curve was subtracted outside the regions");
    }
    super.addDepartures(departures);
  }
}
