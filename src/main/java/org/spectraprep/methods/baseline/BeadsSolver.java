package org.spectraprep.methods.baseline;

import java.util.Arrays;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.linalg.BandedCholesky;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;

/**
 * The majorize-minimize iteration of BEADS, for values that are near zero at both ends. With the
 * high-pass filter written as {@code B / A}, every system in it is banded.
 */
final class BeadsSolver {
  /** Rounds off the corner that each penalty has at zero. */
  private static final double ROUNDING = 1e-3;

  private static final double[] SECOND_DIFFERENCE = {-1, 2, -1};

  private final Beads.Penalties penalties;
  private final int size;
  private final double[] taps;
  private final BandedCholesky lowPass;

  /** The cutoff is in cycles per channel. */
  BeadsSolver(int size, double cutoff, Beads.Penalties penalties) {
    this.size = size;
    this.penalties = penalties;
    double t = Math.pow(Math.tan(Math.PI * cutoff), 2);
    taps = new double[] {t - 1, 2 + 2 * t, t - 1};
    lowPass = new BandedCholesky(new double[][] {filled(taps[1]), filled(taps[0])});
  }

  /** The baseline; NaN if rounding has swamped the systems. */
  double[] baseline(double[] y, Convergence convergence, Spectrum spectrum) {
    double[] right = filter(SECOND_DIFFERENCE, highPass(y));
    Rows.addScaled(
        penalties.lambda0() * (penalties.asymmetry() - 1) / 2,
        filter(taps, filled(1)),
        right,
        size);
    double[] rest = new double[size];
    double[] peaks = y;
    double cost = 0;
    boolean settled = false;
    for (int pass = 0; pass <= convergence.iterations() && !settled; pass++) {
      spectrum.context().stopIfCancelled();
      BandedCholesky system = new BandedCholesky(system(peaks));
      if (!system.isPositiveDefinite()) {
        return filled(Double.NaN);
      }
      peaks = filter(taps, system.solve(right));
      Rows.subtract(y, peaks, rest, size);
      double next = cost(peaks, highPass(rest));
      settled = Math.abs(next - cost) < convergence.tolerance() * Math.abs(cost);
      cost = next;
    }
    if (!settled) {
      spectrum.flag(StepContext.NOT_CONVERGED);
    }
    Rows.subtract(rest, highPass(rest), rest, size);
    return rest;
  }

  /** {@code B'B + A'MA}, where M is the quadratic that touches the penalties at these peaks. */
  private double[][] system(double[] peaks) {
    double[][] bands = new double[5][size];
    double[] first = Vectors.differences(peaks);
    double[] second = Vectors.differences(first);
    for (int i = 0; i < size; i++) {
      addSquare(bands, 1, SECOND_DIFFERENCE, i - 1);
      addSquare(
          bands,
          penalties.lambda0()
              * (1 + penalties.asymmetry())
              / 2
              / Math.max(Math.abs(peaks[i]), ROUNDING),
          taps,
          i - 1);
    }
    addDifferences(bands, penalties.lambda1(), first, new double[] {-1, 1});
    addDifferences(bands, penalties.lambda2(), second, SECOND_DIFFERENCE);
    return bands;
  }

  private void addDifferences(
      double[][] bands, double lambda, double[] differences, double[] stencil) {
    double[] filtered = new double[stencil.length + 2];
    for (int j = 0; j < stencil.length; j++) {
      for (int k = 0; k < taps.length; k++) {
        filtered[j + k] += stencil[j] * taps[k];
      }
    }
    for (int i = 0; i < differences.length; i++) {
      addSquare(bands, lambda / (Math.abs(differences[i]) + ROUNDING), filtered, i - 1);
    }
  }

  /** Adds the outer product of a row that starts at this column, less what lies outside. */
  private void addSquare(double[][] bands, double weight, double[] row, int start) {
    int from = Math.max(0, -start);
    for (int i = from; i < Math.min(row.length, size - start); i++) {
      for (int j = from; j <= i; j++) {
        bands[i - j][start + i] += weight * row[i] * row[j];
      }
    }
  }

  private double cost(double[] peaks, double[] noise) {
    double[] first = Vectors.differences(peaks);
    double lopsided = 0;
    for (double peak : peaks) {
      lopsided += Math.max(peak, -penalties.asymmetry() * peak);
    }
    return Vectors.dot(noise, noise) / 2
        + penalties.lambda0() * lopsided
        + penalties.lambda1() * absoluteSum(first)
        + penalties.lambda2() * absoluteSum(Vectors.differences(first));
  }

  private static double absoluteSum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += Math.abs(value);
    }
    return sum;
  }

  private double[] highPass(double[] values) {
    return filter(SECOND_DIFFERENCE, lowPass.solve(values));
  }

  private double[] filter(double[] weights, double[] values) {
    double[] result = new double[size];
    for (int i = 0; i < size; i++) {
      result[i] =
          weights[1] * values[i]
              + weights[0] * ((i > 0 ? values[i - 1] : 0) + (i + 1 < size ? values[i + 1] : 0));
    }
    return result;
  }

  private double[] filled(double value) {
    double[] values = new double[size];
    Arrays.fill(values, value);
    return values;
  }
}
