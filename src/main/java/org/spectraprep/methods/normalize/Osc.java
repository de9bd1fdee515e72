package org.spectraprep.methods.normalize;

import java.util.Arrays;
import java.util.Map;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Subset;
import org.spectraprep.methods.Survey;
import org.spectraprep.numerics.linalg.Projection;
import org.spectraprep.numerics.linalg.SingularVectors;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Direct orthogonal signal correction (Westerhuis, de Jong and Smilde 2001,
 * doi:10.1016/S0169-7439(01)00102-2): removes the largest variation that says nothing of the
 * targets.
 *
 * <p>With the centred spectra as U S V', every matrix of the paper is small in the basis U.
 *
 * @param targets what is to be predicted from the spectra
 * @param components how many to remove, from 1 to 50
 * @param tolerance singular values under this share of the largest are left out of the inverse
 */
public record Osc(Targets targets, int components, double tolerance) implements LearningStep {
  public Osc {
    Require.between("components", components, 1, 50);
    Require.between("tolerance", tolerance, SingularVectors.FINEST_TOLERANCE, 0.5);
  }

  @Override
  public int minimumChannels() {
    return components + 1;
  }

  @Override
  public SpectrumStep learn(Survey spectra, StepContext context) {
    Map<String, double[]> columns = targets.of(spectra.geometry(), spectra.metadata());
    int[] known =
        Arrays.stream(Subset.livePixels(spectra))
            .filter(p -> columns.values().stream().allMatch(column -> Double.isFinite(column[p])))
            .toArray();
    if (known.length < components + 2) {
      throw new DataException(
          "It takes at least "
              + (components + 2)
              + " spectra with known targets, but there are "
              + known.length
              + ". Check the targets and what is learned from.");
    }
    int[] pixels = Subset.thinned(known, Subset.mostToDecompose(spectra.axis()));
    double[][] x = Subset.spectra(spectra, pixels);
    double[] mean = Rows.columnMeans(x, x[0].length);
    for (double[] spectrum : x) {
      Rows.subtract(spectrum, mean, spectrum, mean.length);
    }
    SingularVectors basis = SingularVectors.of(x, tolerance, context::stopIfCancelled);
    double[][] y =
        columns.values().stream()
            .map(
                column ->
                    Vectors.centered(Arrays.stream(pixels).mapToDouble(p -> column[p]).toArray()))
            .filter(column -> Arrays.stream(column).anyMatch(v -> v != column[0]))
            .toArray(double[][]::new);
    if (y.length == 0) {
      throw new DataException(
          "The targets do not vary among the spectra to learn from. Give spectra with different ones.");
    }
    Projection unrelated = unrelated(basis, y, context);
    context.note(
        "Learned from "
            + (pixels.length < known.length ? "a sample of " + pixels.length + " of " : "")
            + known.length
            + " spectra, for the targets "
            + String.join(", ", columns.keySet())
            + ".");
    double[] meanScores =
        Arrays.stream(unrelated.probes()).mapToDouble(probe -> Vectors.dot(probe, mean)).toArray();
    return (tile, applying) -> correct(tile, unrelated, meanScores, applying);
  }

  /** The paper's weights W and loadings P. */
  private Projection unrelated(SingularVectors basis, double[][] y, StepContext context) {
    int rank = basis.rank();
    double[][] related = rank == 0 ? new double[0][] : related(basis, y, context);
    if (rank - related.length < components) {
      throw new DataException(
          "The spectra vary in only "
              + (rank - related.length)
              + " ways that are unrelated to the targets. Lower components or tolerance, or give more spectra.");
    }
    double[][] scaled = new double[rank][rank];
    for (int i = 0; i < rank; i++) {
      scaled[i][i] = basis.values()[i];
    }
    Projection ontoTargets = new Projection(related, related);
    double[][] scores =
        SingularVectors.of(
                ontoTargets.without(ontoTargets.amounts(scaled), scaled),
                0,
                context::stopIfCancelled)
            .left();
    int channels = basis.right()[0].length;
    double[][] weights = new double[components][channels];
    double[][] loadings = new double[components][channels];
    for (int k = 0; k < components; k++) {
      for (int i = 0; i < rank; i++) {
        Rows.addScaled(scores[k][i] / basis.values()[i], basis.right()[i], weights[k], channels);
        Rows.addScaled(scores[k][i] * basis.values()[i], basis.right()[i], loadings[k], channels);
      }
    }
    return new Projection(weights, loadings);
  }

  /** Orthonormal directions that span the part of the targets which the spectra can predict. */
  private static double[][] related(SingularVectors basis, double[][] y, StepContext context) {
    double[][] predictable =
        Arrays.stream(y)
            .map(column -> Vectors.times(1 / Vectors.norm(column), column))
            .map(
                column ->
                    Arrays.stream(basis.left()).mapToDouble(u -> Vectors.dot(u, column)).toArray())
            .toArray(double[][]::new);
    return SingularVectors.of(
            predictable, SingularVectors.FINEST_TOLERANCE, context::stopIfCancelled)
        .right();
  }

  private static Tile correct(
      Tile spectra, Projection unrelated, double[] meanScores, StepContext context) {
    double[][] scores = unrelated.amounts(spectra.rows());
    for (int k = 0; k < scores.length; k++) {
      String name = "score " + (k + 1);
      for (int p = 0; p < spectra.width(); p++) {
        scores[k][p] -= meanScores[k];
        context.measure(name, spectra.pixels()[p], scores[k][p]);
      }
    }
    return spectra.withRows(unrelated.without(scores, spectra.rows()));
  }
}
