package org.spectraprep.methods.scatter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Subset;
import org.spectraprep.methods.Survey;
import org.spectraprep.numerics.linalg.SingularVectors;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * The PCA variant of {@link Emsc}: whatever differs between repeated measurements of one sample is
 * not chemistry, so its principal components serve as interferents.
 *
 * @param byLabel whether spectra with the same label are replicates; if not, all are
 * @param components how many to use, or 0 for those that explain 95% of the differences
 */
public record Replicates(boolean byLabel, int components) {
  /** The customary share; the rest of the differences is mostly noise. */
  private static final double EXPLAINED = 0.95;

  /**
   * Where the differences are only noise, 95% would take nearly every component, and signal with
   * them.
   */
  private static final int MAX_AUTOMATIC = 10;

  public Replicates {
    Require.between("components", components, 0, 50);
  }

  List<double[]> loadings(Survey spectra, SpectrumStep basicModel, StepContext context) {
    List<String> labels = spectra.metadata().labels();
    if (byLabel && labels.size() != spectra.geometry().pixels()) {
      throw new DataException(
          "replicates=labels needs a label for each spectrum, but these have none. Select or name spectra of one sample with learn, and set replicates=all.");
    }
    Tile corrected =
        basicModel.apply(spectra.sample(Subset.mostToDecompose(spectra.axis())), context.quiet());
    Map<String, List<double[]>> samples = new TreeMap<>();
    for (int p = 0; p < corrected.width(); p++) {
      if (Double.isFinite(corrected.row(0)[p])) {
        samples
            .computeIfAbsent(
                byLabel ? labels.get(corrected.pixels()[p]) : "", label -> new ArrayList<>())
            .add(corrected.spectrum(p));
      }
    }
    samples.values().removeIf(sample -> sample.size() < 2);
    if (samples.isEmpty()) {
      throw new DataException(
          "There are no replicates to learn from. They are two or more spectra"
              + (byLabel ? " with the same label." : "."));
    }
    samples.values().forEach(Replicates::subtractMean);
    double[][] differences =
        samples.values().stream().flatMap(List::stream).toArray(double[][]::new);
    // A component under 1e-4 of the largest holds 1e-8 of its variance, and is of no use.
    return leading(
        SingularVectors.of(differences, 1e-4, context::stopIfCancelled),
        differences.length,
        context);
  }

  private List<double[]> leading(SingularVectors pca, int spectra, StepContext context) {
    if (pca.rank() < Math.max(1, components)) {
      throw new DataException(
          "The replicates differ in only "
              + pca.rank()
              + " ways. Give more replicates, or ask for fewer components.");
    }
    double total = Vectors.dot(pca.values(), pca.values());
    double explained = 0;
    int count = 0;
    while (components > 0 ? count < components : count < MAX_AUTOMATIC && explained < EXPLAINED) {
      explained += pca.values()[count] * pca.values()[count] / total;
      count++;
    }
    context.note(
        "Removed "
            + count
            + " components, which explain "
            + Numbers.rounded(100 * explained, 3)
            + "% of the differences among "
            + spectra
            + " replicates.");
    return Arrays.stream(pca.right(), 0, count).toList();
  }

  private static void subtractMean(List<double[]> sample) {
    double[] mean = Rows.columnMeans(sample.toArray(double[][]::new), sample.get(0).length);
    sample.forEach(spectrum -> Rows.subtract(spectrum, mean, spectrum, mean.length));
  }
}
