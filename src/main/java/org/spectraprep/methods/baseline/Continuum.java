package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spectraprep.methods.baseline.region.CrowdedLines;
import org.spectraprep.methods.baseline.region.Region;
import org.spectraprep.methods.baseline.support.LateChange;
import org.spectraprep.numerics.filter.Morphology;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.NoiseEstimates;
import org.spectraprep.numerics.stats.NoiseModel;

/** One spectrum on its way through the rounds of {@link SgIterative}. */
final class Continuum {
  /** In noise sd: a low point this far above the fit lies on a line. */
  private static final double OUTLIER = 2;

  /** In noise sd: the height that tells any point of a line from noise. */
  private static final double LINE = 3;

  /** A change of slope is noise if it adds up to less than the noise over this many blocks. */
  private static final int BLOCKS_OF_DRIFT = 3;

  /** In channels: a line's feet reach this far beyond where it sinks into the noise. */
  private static final int LINE_MARGIN = 2;

  /** A forest of lines passes for noise, so none may exceed the typical by more than this. */
  private static final double NOISE_CAP = 2.5;

  private final double[] values;
  private final SgIterative method;
  private final NoiseModel noise;
  private final double mostNoise;

  private final double[] input;

  /** How far the filter itself may have cut below the continuum. */
  private final double[] slack;

  private final double[] firstInput;
  private double[] fit;
  private double[] previous;

  Continuum(double[] values, SgIterative method) {
    this.values = values;
    this.method = method;
    noise = NoiseEstimates.modelFromSpacedDifferences(values);
    mostNoise = NOISE_CAP * NoiseEstimates.fromFirstDifferences(values);
    slack = new double[values.length];
    input = new double[values.length];
    int[] low = method.points().of(values);
    connect(low);
    Arrays.fill(input, 0, low[0], values[low[0]]);
    Arrays.fill(input, low[low.length - 1], input.length, values[low[low.length - 1]]);
    firstInput = input.clone();
    fit = firstInput;
    previous = fit;
  }

  /** A wide filter's end polynomials can dive under all the points that they were fitted to. */
  private void holdEnds(int window) {
    int n = values.length;
    double first = Arrays.stream(values, 0, window).min().orElseThrow();
    double last = Arrays.stream(values, n - window, n).min().orElseThrow();
    for (int c = 0; c < window / 2; c++) {
      fit[c] = Math.max(fit[c], first);
      fit[n - 1 - c] = Math.max(fit[n - 1 - c], last);
    }
  }

  /** What to smooth next. */
  double[] input() {
    return input;
  }

  double[] fit() {
    return fit;
  }

  /** The lowest third of normal noise lies about one sd under its middle. */
  double[] raisedFit() {
    return Arrays.stream(fit).map(level -> level + noiseAt(level)).toArray();
  }

  /** Takes the smoothed input, prepares the next, and says whether the fit has settled. */
  boolean advance(double[] smooth, int window) {
    previous = fit;
    fit = smooth;
    if (method.variant() != SgIterative.Variant.ROBUST) {
      boolean literal = method.variant() == SgIterative.Variant.LITERAL;
      Morphology.least(literal ? firstInput : input, fit, input, input.length);
      return slopesHold(c -> 0);
    }
    holdEnds(window);
    measureSlack(window);
    double[] sd = Arrays.stream(fit).map(this::noiseAt).toArray();
    bridgeOutliers(sd);
    int span = BLOCKS_OF_DRIFT * method.points().block();
    return slopesHold(c -> (sd[c] + slack[c]) / span)
        && IntStream.range(0, fit.length)
            .allMatch(c -> Math.abs(fit[c] - previous[c]) <= LINE * sd[c] + slack[c]);
  }

  /**
   * Whether the last round hardly changed the result. The paper's variants go by its rule alone.
   */
  boolean hasNearlySettled() {
    return method.variant() == SgIterative.Variant.ROBUST
        && LateChange.isSlight(values, previous, fit);
  }

  /** Lowers a fit to the valleys where lines crowd. */
  double[] underCrowdedLines(double[] level) {
    return CrowdedLines.lowered(values, level, slack, method.points().block());
  }

  /** The spectrum with a fit in place of each line that stands above it, wings included. */
  double[] withoutLines(double[] level) {
    double[] result = new double[values.length];
    Rows.subtract(values, level, result, result.length);
    boolean[] lines =
        Region.around(result, c -> LINE * noiseAt(level[c]) + slack[c], width -> LINE_MARGIN);
    Arrays.setAll(result, c -> lines[c] ? level[c] : values[c]);
    return result;
  }

  private double noiseAt(double level) {
    return Math.min(mostNoise, noise.sd(level));
  }

  private boolean slopesHold(IntToDoubleFunction allowance) {
    int holding = 0;
    for (int c = 1; c < fit.length; c++) {
      double slope = previous[c] - previous[c - 1];
      double change = Math.abs(fit[c] - fit[c - 1] - slope);
      holding +=
          change <= method.stop().delta() * Math.abs(slope) + allowance.applyAsDouble(c) ? 1 : 0;
    }
    return holding >= method.stop().share() * (fit.length - 1);
  }

  /** Without it, the top of a smooth hump in quiet data would be cut off round by round. */
  private void measureSlack(int window) {
    double range = Arrays.stream(fit).max().orElseThrow() - Arrays.stream(fit).min().orElseThrow();
    for (int c = 0; c < fit.length; c++) {
      int reach = Math.min(window / 2, Math.min(c, fit.length - 1 - c));
      double bulge = 2 * fit[c] - fit[c - reach] - fit[c + reach];
      slack[c] = 0.05 * Math.max(0, bulge) + 5e-4 * range;
    }
  }

  /**
   * The paper's running minimum keeps the holes that the filter digs beside a strong line. This
   * starts again from the lowest points, and joins the sound ones across those on a line.
   */
  private void bridgeOutliers(double[] sd) {
    double[] residuals = new double[values.length];
    Rows.subtract(values, fit, residuals, residuals.length);
    int[] low = method.points().of(residuals);
    int[] sound =
        Arrays.stream(low).filter(c -> residuals[c] <= OUTLIER * sd[c] + slack[c]).toArray();
    Morphology.least(values, fit, input, input.length);
    connect(sound);
    int rejected = 0;
    for (int i = 0; i < low.length; i++) {
      if (i - rejected == sound.length || sound[i - rejected] != low[i]) {
        rejected++;
        int end = i + 1 < low.length ? low[i + 1] : input.length;
        for (int c = i > 0 ? low[i - 1] + 1 : 0; c < end; c++) {
          input[c] = Math.min(input[c], fit[c]);
        }
      }
    }
  }

  /** Sets the input to straight lines between the spectrum's values at these channels. */
  private void connect(int[] channels) {
    for (int i = 1; i < channels.length; i++) {
      int from = channels[i - 1];
      double slope = (values[channels[i]] - values[from]) / (channels[i] - from);
      for (int c = from; c <= channels[i]; c++) {
        input[c] = values[from] + slope * (c - from);
      }
    }
  }
}
