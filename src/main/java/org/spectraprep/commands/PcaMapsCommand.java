package org.spectraprep.commands;

import ij.gui.Plot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.convert.Plots;
import org.spectraprep.commands.convert.Tables;
import org.spectraprep.commands.convert.Trace;
import org.spectraprep.commands.job.Source;
import org.spectraprep.engine.Result;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.analyze.PcaScores;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Legend;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Progress;

/** PCA Score Maps: an image of each leading principal component, with its loading. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "analyze.pca",
    label = "PCA Score Maps...",
    headless = true,
    description = "An image of each principal component, and a plot of their loadings.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    notes =
        "A component is a direction of change, not a compound: the first is often brightness. For maps of compounds, use analyze.unmix.")
public final class PcaMapsCommand extends AnalysisCommand {
  @Parameter(
      label = "Components",
      description = "How many score images to make. The spectra are centred, not scaled.",
      persist = false)
  private int components = 3;

  @Override
  protected List<Step> steps() {
    return List.of(new PcaScores(components));
  }

  @Override
  protected boolean findsSpectra() {
    return true;
  }

  /** Alone, it labels each image with its share of the variance, and its table is the loadings. */
  @Override
  Products make(Source source, Products.Extras extras, Progress progress) {
    if (extras.removed() || extras.quality()) {
      return super.make(source, extras, progress);
    }
    try (Result result = job().run(source, Products.engine(progress))) {
      // The step's own legend ascends, as macros expect of this table.
      Legend legend = result.report().measurement().orElseThrow().legend();
      Cube found = Objects.requireNonNull(legend.spectra());
      List<Trace> loadings = QuantityProducts.traces(legend, found);
      float[][] rows = result.cube().read(0, result.cube().pixels());
      Map<String, float[]> scores = new LinkedHashMap<>();
      loadings.forEach(loading -> scores.put(loading.label(), rows[scores.size()]));
      Plot plot =
          Plots.of(
              Metadata.named(Products.baseName(source.cube().metadata()) + " PCA loadings"),
              loadings);
      plot.setXYLabels(found.axis().title(), "Loading");
      return Products.of(
          MapImages.of(
              source, legend.title(), "# PCA Score Maps components=" + components, scores, false),
          Tables.of(loadings),
          List.of(plot),
          Stream.concat(source.notes().stream(), result.report().lines().stream()).toList());
    }
  }
}
