package org.spectraprep.methods.analyze;

import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.Measurement;
import org.spectraprep.methods.PrincipalComponents;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.numerics.stats.Pca;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Legend;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/** The scores of the leading principal components. The spectra are centred, not scaled. */
public record PcaScores(int components) implements LearningStep {
  private static final int MAX_COMPONENTS = 30;

  public PcaScores {
    Require.between("components", components, 1, MAX_COMPONENTS);
  }

  @Override
  public Step learn(Survey spectra, StepContext context) {
    Pca pca = PrincipalComponents.ofAll(spectra, components, context);
    if (pca.components() == 0) {
      throw new DataException("It needs at least 2 spectra that differ. Choose a map or a set.");
    }
    if (pca.components() < components) {
      context.note(
          "The spectra vary in only "
              + pca.components()
              + " of the "
              + components
              + " ways asked for.");
    }
    List<String> labels =
        IntStream.range(0, pca.components())
            .mapToObj(
                k ->
                    "PC"
                        + (k + 1)
                        + " "
                        + Numbers.rounded(100 * pca.variances()[k] / pca.totalVariance(), 3)
                        + "% of variance")
            .toList();
    context.note(String.join(", ", labels) + ".");
    Cube loadings =
        Cube.of(spectra.axis(), pca.loadings())
            .with(Metadata.named("PCA loadings").withLabels(labels));
    return new Scoring(
        pca,
        new Legend(
            "PCA scores",
            Unmix.numbered("PC", pca.components()),
            Legend.Display.SEPARATE,
            loadings));
  }

  private record Scoring(Pca pca, Legend legend) implements Measurement {
    @Override
    public double[][] measure(Tile bridged, Tile measured, StepContext context) {
      return pca.scores(bridged.rows());
    }
  }
}
