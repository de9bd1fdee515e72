package org.spectraprep.commands.analyze;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.AnalysisCommand;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.analyze.Cluster;

/** Runs {@link Cluster}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "analyze.cluster",
    label = "Cluster Spectra...",
    headless = true,
    description =
        "Groups pixels by the shape of their spectra: a label image, mean spectra and selections.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    citation = "Dhillon and Modha 2001, doi:10.1023/A:1007612920971",
    notes =
        "k-means by spectral angle, the best of ten k-means++ starts. Clusters count from 1, the largest first. Brightness does not count, so remove the baseline first, and expect bare substrate to be shared out at random: the quality image has each pixel's angle to its centre. The centres of a large map come from a sample of it. Each cluster goes to the ROI Manager, or headless to the image's overlay.")
public final class ClusterCommand extends AnalysisCommand {
  @Parameter(label = "Clusters", description = "How many groups to make.", persist = false)
  private int clusters = 4;

  @Parameter(
      label = "Seed",
      description = "Of the random starts. The same seed gives the same clusters.",
      persist = false)
  private int seed = 1;

  @Override
  protected List<Step> steps() {
    return List.of(new Cluster(clusters, seed));
  }

  @Override
  protected boolean findsSpectra() {
    return true;
  }
}
