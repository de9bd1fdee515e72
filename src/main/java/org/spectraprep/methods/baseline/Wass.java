package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.function.Function;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.support.BandRadius;
import org.spectraprep.numerics.filter.GaussianFilter;
import org.spectraprep.numerics.filter.RunningMedian;
import org.spectraprep.numerics.linalg.BandedCholesky;
import org.spectraprep.numerics.linalg.Penalty;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Require;

/**
 * Wavelength artificial shift subtraction (after Liu et al. 2022, doi:10.1039/D1JA00464F). Taking a
 * shifted copy from the spectrum leaves the lines, doubled, on the background's slope; with that
 * slope removed, the lines are rebuilt as the non-negative signal that has those differences.
 *
 * @param shift in channels, about the width of a line; 0 to choose it from the axis
 */
public record Wass(int shift) implements DetrendedBaseline {
  /** Makes an error in the slope die away within some seven shifts. */
  private static final double RIDGE = 0.02;

  /** The running median must span so many lines that none of them moves it. */
  private static final int SHIFTS_PER_RADIUS = 10;

  /** A safeguard: each pass releases points for good, so the search ends long before. */
  private static final int MAX_PASSES = 200;

  public Wass {
    Require.between("shift", shift, 0, 1000);
  }

  @Override
  public int minimumChannels() {
    return BandRadius.minimumChannels(shift);
  }

  @Override
  public Function<Spectrum, double[]> fitter(Axis axis, StepContext context) {
    int step = shift > 0 ? shift : BandRadius.scaled(0.25, axis);
    if (shift == 0) {
      context.note("The shift is " + step + " channels.");
    }
    return spectrum -> fit(spectrum, step);
  }

  private static double[] fit(Spectrum spectrum, int step) {
    double[] y = spectrum.values();
    double[] differences = new double[y.length - step];
    Arrays.setAll(differences, c -> y[c + step] - y[c]);
    Rows.subtract(
        differences,
        RunningMedian.of(differences, SHIFTS_PER_RADIUS * step),
        differences,
        differences.length);
    boolean settled = true;
    // Channels a whole number of shifts apart form a problem of their own.
    for (int first = 0; first < step; first++) {
      double[] lines = new double[(y.length - 1 - first) / step + 1];
      double[] pull = new double[lines.length];
      for (int i = 1; i < lines.length; i++) {
        pull[i] += differences[first + (i - 1) * step];
        pull[i - 1] -= differences[first + (i - 1) * step];
      }
      settled &= solveNonNegative(pull, lines);
      for (int i = 0; i < lines.length; i++) {
        y[first + i * step] -= lines[i];
      }
    }
    if (!settled) {
      spectrum.flag(StepContext.NOT_CONVERGED);
    }
    // Each of those problems finds a level of its own, which would leave a saw of that period.
    return new GaussianFilter(step).apply(y);
  }

  /**
   * Minimises {@code s'(D'D + ridge)s / 2 - s'pull} over s >= 0. The matrix has a positive inverse,
   * so a point once released from zero is never held again, and the search ends.
   */
  private static boolean solveNonNegative(double[] pull, double[] lines) {
    int size = pull.length;
    double[][] bands = Arrays.copyOf(new Penalty(1, 0).bands(size), 2);
    double[] diagonal = Arrays.stream(bands[0]).map(v -> v + RIDGE).toArray();
    bands[0] = diagonal;
    double[] unbounded = new BandedCholesky(bands).solve(pull);
    boolean[] free = new boolean[size];
    for (int i = 0; i < size; i++) {
      free[i] = unbounded[i] > 0;
    }
    double[] right = new double[size];
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      for (int i = 0; i < size; i++) {
        bands[1][i] = i > 0 && free[i] && free[i - 1] ? -1 : 0;
        right[i] = free[i] ? pull[i] : 0;
      }
      System.arraycopy(new BandedCholesky(bands).solve(right), 0, lines, 0, size);
      if (!release(pull, lines, free)) {
        return true;
      }
    }
    return false;
  }

  private static boolean release(double[] pull, double[] lines, boolean[] free) {
    boolean any = false;
    for (int i = 0; i < lines.length; i++) {
      double neighbors = (i > 0 ? lines[i - 1] : 0) + (i + 1 < lines.length ? lines[i + 1] : 0);
      if (!free[i] && pull[i] + neighbors > 0) {
        free[i] = true;
        any = true;
      }
    }
    return any;
  }
}
