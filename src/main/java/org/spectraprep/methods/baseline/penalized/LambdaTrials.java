package org.spectraprep.methods.baseline.penalized;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.linalg.BandedCholesky;
import org.spectraprep.numerics.linalg.Penalty;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;

/** Whittaker fits to one spectrum over a range of lambdas, and how well each does. */
public final class LambdaTrials {
  /** A quarter of a decade changes a fit's reach by 15%, which hardly shows. */
  private static final int PER_DECADE = 4;

  /** The stretches are dealt into this many folds, so that a fit keeps four fifths of its data. */
  private static final int FOLDS = 5;

  /** The weight of a channel that is left out, which only keeps the system solvable. */
  private static final double LEFT_OUT = 1e-10;

  private final double[] values;
  private final double[] weights;
  private final int stretch;
  private final double[] exponents;

  private LambdaTrials(
      double[] values, IntPredicate used, int stretch, double lowest, double highest) {
    // Stiff systems lose digits to an offset.
    this.values = Vectors.centered(values);
    this.stretch = stretch;
    weights =
        IntStream.range(0, values.length).mapToDouble(c -> used.test(c) ? 1 : LEFT_OUT).toArray();
    exponents =
        IntStream.rangeClosed((int) (lowest * PER_DECADE), (int) (highest * PER_DECADE))
            .mapToDouble(i -> (double) i / PER_DECADE)
            .toArray();
  }

  /** From a lambda that changes next to nothing to one that reaches over 100 channels. */
  public static LambdaTrials ofSmoothing(double[] values) {
    return new LambdaTrials(values, c -> true, 1, -2, 8);
  }

  /**
   * From a fit that reaches over a quarter of a stretch to one that is nearly straight. A baseline
   * must bridge bands, so whole stretches as wide as a band are left out together.
   */
  public static LambdaTrials ofBaseline(double[] values, IntPredicate bandFree, int stretch) {
    return new LambdaTrials(
        values,
        bandFree,
        Math.max(2, stretch),
        4 * Math.log10(Math.max(1, stretch / 4.0)),
        Math.min(12, 4 * Math.log10(values.length / 2.0)));
  }

  /** The decimal logarithms of the lambdas. */
  public double[] exponents() {
    return exponents.clone();
  }

  /** For each lambda, the logarithm of the RMS error on channels that were left out. */
  public double[] logErrors(StepContext context) {
    return Arrays.stream(exponents)
        .map(
            exponent -> {
              context.stopIfCancelled();
              double lambda = Math.pow(10, exponent);
              return Math.log10(
                      (stretch == 1 ? leaveOneOut(lambda) : leaveStretchesOut(lambda))
                          / Vectors.sum(weights))
                  / 2;
            })
        .toArray();
  }

  /** For each lambda, the curvature of log roughness against log misfit. */
  public double[] corners(StepContext context) {
    int count = exponents.length;
    double[] misfit = new double[count + 2];
    double[] roughness = new double[count + 2];
    for (int i = 0; i < count + 2; i++) {
      context.stopIfCancelled();
      double[] fit = fit(weights, Math.pow(10, exponents[0] + (i - 1.0) / PER_DECADE));
      misfit[i] = Math.log10(squaredMisfit(fit, c -> true)) / 2;
      roughness[i] = Math.log10(Vectors.norm(Vectors.differences(Vectors.differences(fit))));
    }
    double[] dx = Vectors.differences(misfit);
    double[] dy = Vectors.differences(roughness);
    return IntStream.range(0, count)
        .mapToDouble(
            i ->
                8
                    * (dx[i] * dy[i + 1] - dy[i] * dx[i + 1])
                    / Math.pow(Math.hypot(dx[i] + dx[i + 1], dy[i] + dy[i + 1]), 3))
        .toArray();
  }

  /** Exact from one fit, by the diagonal of the hat matrix (Eilers 2003). */
  private double leaveOneOut(double lambda) {
    BandedCholesky system = system(weights, lambda);
    double[] fit = system.solve(values);
    double[] leverage = system.inverseDiagonal();
    return IntStream.range(0, values.length)
        .mapToDouble(c -> Math.pow((values[c] - fit[c]) / (1 - leverage[c]), 2))
        .sum();
  }

  private double leaveStretchesOut(double lambda) {
    return IntStream.range(0, FOLDS)
        .mapToDouble(
            fold -> {
              IntPredicate heldOut = c -> c / stretch % FOLDS == fold;
              double[] training =
                  IntStream.range(0, values.length)
                      .mapToDouble(c -> heldOut.test(c) ? LEFT_OUT : weights[c])
                      .toArray();
              return squaredMisfit(fit(training, lambda), heldOut);
            })
        .sum();
  }

  private double squaredMisfit(double[] fit, IntPredicate counted) {
    return IntStream.range(0, values.length)
        .filter(c -> weights[c] == 1 && counted.test(c))
        .mapToDouble(c -> Math.pow(values[c] - fit[c], 2))
        .sum();
  }

  private double[] fit(double[] by, double lambda) {
    double[] right = new double[values.length];
    Rows.multiply(by, values, right, right.length);
    return system(by, lambda).solve(right);
  }

  private static BandedCholesky system(double[] weights, double lambda) {
    double[][] bands = Penalty.ofCurvature(lambda).bands(weights.length);
    Rows.add(weights, bands[0], weights.length);
    return new BandedCholesky(bands);
  }
}
