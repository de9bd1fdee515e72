package org.spectraprep.commands;

import ij.ImagePlus;
import ij.gui.Plot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scijava.plugin.Parameter;
import org.spectraprep.commands.convert.Plots;
import org.spectraprep.commands.convert.Tables;
import org.spectraprep.commands.convert.Trace;
import org.spectraprep.commands.job.Source;
import org.spectraprep.engine.Result;
import org.spectraprep.engine.Stage;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.PrincipalComponents;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.numerics.stats.Pca;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/** PCA Score Maps: an image of each leading principal component, with its loading. */
public final class PcaMapsCommand extends SpectraCommand {
  private static final int MAX_COMPONENTS = 30;

  @Parameter(
      label = "Components",
      description = "How many score images to make. The spectra are centred, not scaled.",
      persist = false)
  private int components = 3;

  /** Learns the components, then writes down each pixel's scores as it passes. */
  private static final class Scoring implements LearningStep {
    /** The engine needs a result; one channel of zeros costs it no memory to speak of. */
    private static final Axis NOTHING = Axis.channels(1);

    private final int wanted;
    private final Map<String, float[]> scores = new LinkedHashMap<>();
    private final List<Trace> loadings = new ArrayList<>();

    Scoring(int wanted) {
      this.wanted = wanted;
    }

    @Override
    public Axis resultAxis(Axis axis) {
      return NOTHING;
    }

    @Override
    public Step learn(Survey spectra, StepContext context) {
      Pca pca = PrincipalComponents.ofAll(spectra, wanted, context);
      if (pca.components() == 0) {
        throw new DataException(
            "The spectra are all alike, or there is only one. Choose a map or a set.");
      }
      if (pca.components() < wanted) {
        context.note(
            "The spectra vary in only "
                + pca.components()
                + " of the "
                + wanted
                + " ways asked for.");
      }
      float[][] images = new float[pca.components()][spectra.geometry().pixels()];
      for (int k = 0; k < images.length; k++) {
        Arrays.fill(images[k], Float.NaN);
        String name =
            "PC"
                + (k + 1)
                + " "
                + Numbers.rounded(100 * pca.variances()[k] / pca.totalVariance(), 3)
                + "% of variance";
        scores.put(name, images[k]);
        loadings.add(new Trace(name, Trace.color(k), spectra.axis(), pca.loadings()[k], null));
      }
      return new SpectrumStep() {
        @Override
        public Axis resultAxis(Axis axis) {
          return NOTHING;
        }

        @Override
        public Tile apply(Tile tile, StepContext unused) {
          double[][] found = pca.scores(tile.rows());
          for (int k = 0; k < images.length; k++) {
            for (int p = 0; p < tile.width(); p++) {
              images[k][tile.pixels()[p]] = (float) found[k][p];
            }
          }
          return tile.blank(NOTHING);
        }
      };
    }
  }

  @Override
  public void validate() {
    Require.between("components", components, 1, MAX_COMPONENTS);
  }

  @Override
  public Products produce(Source source, boolean asTable, Progress progress) {
    validate();
    Cube cube = source.cube();
    Scoring scoring = new Scoring(components);
    List<String> report = new ArrayList<>(source.notes());
    try (Result result = Products.engine(progress).run(cube, List.of(Stage.of("PCA", scoring)))) {
      report.addAll(result.report().lines());
    }
    ImagePlus image =
        MapImages.of(
            source,
            "PCA scores",
            "# PCA Score Maps components=" + components,
            scoring.scores,
            false);
    Plot loadings =
        Plots.of(
            Metadata.named(Products.baseName(cube.metadata()) + " PCA loadings"), scoring.loadings);
    loadings.setXYLabels(cube.axis().title(), "Loading");
    return Products.of(image, Tables.of(scoring.loadings), List.of(loadings), report);
  }
}
