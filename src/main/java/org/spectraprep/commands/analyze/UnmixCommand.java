package org.spectraprep.commands.analyze;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.AnalysisCommand;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.engine.Failures;
import org.spectraprep.engine.Training;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.analyze.ReferenceFit;
import org.spectraprep.methods.analyze.Unmix;
import org.spectraprep.spectra.ParameterException;

/** Runs {@link Unmix}, or {@link ReferenceFit} if there are references. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "analyze.unmix",
    label = "Unmix Raman Components...",
    headless = true,
    description =
        "Finds the spectra that a map is mixed from, or fits known ones, and maps the amount of each.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    citation = "Tauler 1995, doi:10.1016/0169-7439(95)00047-X",
    example = "components=2",
    notes =
        "MCR-ALS with non-negative spectra and amounts, started from the purest pixels. Each spectrum found has a top of 1, so its amount is the height of its strongest band; the amount of a reference is a multiple of it. Amounts are no concentrations. The channel unexplained is the share of a pixel's sum of squares that the fit leaves. Where no pixel is nearly pure, a component may keep some of the others. Clean the map first, and the references in the same way.")
public final class UnmixCommand extends AnalysisCommand {
  @Parameter(
      label = "Components",
      description = "How many spectra to find; 0 chooses from the data.",
      persist = false)
  private int components;

  @Parameter(
      label = "References",
      description =
          "Optional: known spectra to fit instead. Files or image titles, with commas between.",
      style = Setting.FILE,
      persist = false)
  private String references = "";

  @Override
  protected List<Step> steps() {
    if (references.isEmpty()) {
      return List.of(new Unmix(components));
    }
    if (components != 0) {
      throw new ParameterException(
          "components is given together with references, which set the number. Leave one out.");
    }
    return List.of(new ReferenceFit(new ReferenceSpectra(references)::read));
  }

  @Override
  protected Training training(Source source) {
    if (!references.isEmpty()) {
      // A wrong name is refused now, not after the steps before this one have run.
      Failures.naming(id(), () -> new ReferenceSpectra(references).locate());
    }
    return Training.WHOLE_SET;
  }

  @Override
  protected boolean findsSpectra() {
    return true;
  }
}
