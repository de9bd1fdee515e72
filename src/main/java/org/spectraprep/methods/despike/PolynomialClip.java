package org.spectraprep.methods.despike;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.despike.support.Spikes;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Pca;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;
import org.spectraprep.spectra.Transpose;

/**
 * Despiking of similar spectra: each channel is clipped a little above a polynomial in the
 * spectrum's number (after Schulze and Turner 2013, doi:10.1366/12-06839).
 *
 * @param threshold how many standard deviations above the fit values are clipped
 * @param order the degree of the polynomial
 */
public record PolynomialClip(double threshold, int order) implements LearningStep, AlongSpectrum {

  /** So many give a channel's sd to under 2%; more would only cost time. */
  private static final int MAX_SPECTRA = 2000;

  /** Only a safeguard, as the refits stop once the spread has settled. */
  private static final int MAX_REFITS = 100;

  /** A relative fall in the spread that is far under the spread's own sampling error. */
  private static final double SETTLED = 1e-3;

  public PolynomialClip {
    Require.between("threshold", threshold, 2, 30);
    Require.between("order", order, 0, 8);
  }

  @Override
  public Step learn(Survey spectra, StepContext context) {
    Tile sample =
        spectra.sample(
            Math.min(
                MAX_SPECTRA, Math.max(fewestSpectra(), Pca.sampleSize(spectra.axis().size()))));
    Spikes.requireSpectra(sample.width(), fewestSpectra());
    int pixels = spectra.geometry().pixels();
    double[][] powers = powers(sample.pixels(), pixels);
    DMatrixRMaj inverse = new DMatrixRMaj(order + 1, sample.width());
    CommonOps_DDRM.pinv(new DMatrixRMaj(Transpose.of(powers, sample.width())), inverse);
    double[][] solver = inverse.get2DData();
    double[][] ceilings = new double[sample.channels()][];
    for (int c = 0; c < ceilings.length; c++) {
      context.stopIfCancelled();
      ceilings[c] = ceiling(sample.row(c), powers, solver);
    }
    return (SpectrumStep)
        (tile, applied) ->
            clip(
                tile,
                Matrices.times(ceilings, powers(tile.pixels(), pixels), tile.width()),
                applied);
  }

  /** Among fewer, no value can stand so many sd above a fit that it has a share in. */
  private int fewestSpectra() {
    return (int) Math.ceil(threshold * threshold) + 2 * (order + 1);
  }

  /** As {@code [degree][spectrum]}, of the spectrum's number scaled to within -1 to 1. */
  private double[][] powers(int[] numbers, int pixels) {
    return IntStream.rangeClosed(0, order)
        .mapToObj(
            degree ->
                Arrays.stream(numbers)
                    .mapToDouble(p -> Math.pow((2.0 * p + 1) / pixels - 1, degree))
                    .toArray())
        .toArray(double[][]::new);
  }

  /**
   * The coefficients of the clipping level. A spike lifts its own fit, so that is repeated on the
   * clipped values.
   */
  private double[] ceiling(double[] values, double[][] powers, double[][] solver) {
    int n = values.length;
    double[] clipped = values.clone();
    double[] coefficients = new double[order + 1];
    double[] misfit = new double[n];
    double last = Double.POSITIVE_INFINITY;
    for (int refit = 0; refit < MAX_REFITS; refit++) {
      Arrays.setAll(coefficients, k -> Vectors.dot(solver[k], clipped));
      double[] fit = new double[n];
      Matrices.addCombination(coefficients, powers, fit);
      Rows.subtract(clipped, fit, misfit, n);
      double sd = Math.sqrt(Vectors.dot(misfit, misfit) / (n - order - 1));
      // The second term keeps rounding from clipping a constant channel.
      double margin = threshold * sd + Math.ulp((float) coefficients[0]);
      coefficients[0] += margin;
      if (sd >= (1 - SETTLED) * last) {
        break;
      }
      last = sd;
      Arrays.setAll(clipped, p -> Math.min(values[p], fit[p] + margin));
    }
    return coefficients;
  }

  private static Tile clip(Tile spectra, double[][] levels, StepContext context) {
    int[] replaced = new int[spectra.width()];
    for (int c = 0; c < levels.length; c++) {
      for (int p = 0; p < replaced.length; p++) {
        replaced[p] += spectra.row(c)[p] > levels[c][p] ? 1 : 0;
        levels[c][p] = Math.min(levels[c][p], spectra.row(c)[p]);
      }
    }
    for (int p = 0; p < replaced.length; p++) {
      Spikes.report(context, spectra.pixels()[p], replaced[p]);
    }
    return spectra.withRows(levels);
  }
}
