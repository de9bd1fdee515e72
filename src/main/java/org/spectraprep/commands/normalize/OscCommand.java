package org.spectraprep.commands.normalize;

import java.util.List;
import java.util.regex.Pattern;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.LearningCommand;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.normalize.Osc;
import org.spectraprep.methods.normalize.Targets;
import org.spectraprep.spectra.ParameterException;

/** Runs {@link Osc}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "normalize.osc",
    label = "Normalize OSC...",
    headless = true,
    description =
        "Removes the largest variation that is unrelated to known targets, such as concentrations.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    citation = "Westerhuis, de Jong and Smilde 2001, doi:10.1016/S0169-7439(01)00102-2",
    example = "targets=labels",
    notes =
        "Direct OSC. The targets belong to the spectra learned from: a table row or an image pixel for each, in their order, NaN where unknown. Each slice of an image is a target; labels or a named column may be classes. It has seen the targets, so judge a model only on spectra that it did not learn from. The mean spectrum stays in the result. It learns from a sample if there are over 2 million values, or over 600 of both spectra and channels, and then says so.")
public final class OscCommand extends LearningCommand {
  @Parameter(
      label = "Targets",
      description =
          "An open table or image, a CSV or TIFF file, or 'labels' for the spectra's own.",
      style = Setting.FILE,
      persist = false)
  private String targets = "";

  @Parameter(
      label = "Target columns",
      description = "Headings in the table, as in Oil,Protein. Empty for every column of numbers.",
      persist = false)
  private String columns = "";

  @Parameter(
      label = "Components",
      description = "How many to remove; rarely more than 2.",
      persist = false)
  private int components = 1;

  @Parameter(
      label = "Tolerance",
      description =
          "Singular values under this share of the largest are ignored. Smaller can overfit.",
      persist = false)
  private double tolerance = 1e-3;

  @Override
  protected List<Step> steps() {
    if (targets.isEmpty()) {
      throw new ParameterException(
          "targets is needed: name a table, an image or a CSV file with a value for each spectrum, or set targets=labels.");
    }
    List<String> headings =
        Pattern.compile(",")
            .splitAsStream(columns)
            .map(String::strip)
            .filter(heading -> !heading.isEmpty())
            .toList();
    return List.of(
        new Osc(
            targets.equals("labels") ? Targets.LABELS : new NamedTargets(targets, headings),
            components,
            tolerance));
  }
}
