package org.spectraprep.methods.baseline.penalized;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Braid;
import org.spectraprep.numerics.simd.Rows;

/**
 * Lowers another rule's weights where the residual slopes or bends more than noise does. The flanks
 * and the top of a faint band show in those before they stand clear of the noise themselves.
 */
public final class DerivativeWeights implements Reweighting.Rule {
  /** In channels: the Gaussian whose derivatives match bands some 10 channels wide. */
  private static final double SIGMA = 4;

  /** The weight is halved at this sum of squares, which noise reaches in one channel of 90. */
  private static final double CHI_SQUARE = 9;

  /** The standard deviation of the negative half of unit normal noise. */
  private static final double HALF_NORMAL_SD = Math.sqrt(1 - 2 / Math.PI);

  private static final double[] SLOPE = kernel(u -> u);
  private static final double[] BEND = kernel(u -> u * u - 1);

  private final Reweighting.Rule rule;
  private final double[] shifted = Braid.blankSegment();
  private final double[] slope = Braid.blankSegment();
  private final double[] bend = Braid.blankSegment();

  public DerivativeWeights(Reweighting.Rule rule) {
    this.rule = rule;
  }

  @Override
  public Reweighting.Weights weightsAfter(Reweighting.Pass pass) {
    Reweighting.Weights plain = rule.weightsAfter(pass);
    double[] limit =
        pass.lanes()
            .perLane(
                lane -> CHI_SQUARE * Math.pow(pass.below().deviation(lane) / HALF_NORMAL_SD, 2));
    return (segment, residuals, weights, count) -> {
      Arrays.fill(slope, 0);
      Arrays.fill(bend, 0);
      for (int k = 0; k < SLOPE.length; k++) {
        pass.lanes().residuals.copyShifted(segment, k - SLOPE.length / 2, true, shifted);
        Rows.addScaled(SLOPE[k], shifted, slope, count);
        Rows.addScaled(BEND[k], shifted, bend, count);
      }
      plain.weigh(segment, residuals, weights, count);
      for (int p = 0; p < count; p++) {
        weights[p] *= limit[p] / (limit[p] + slope[p] * slope[p] + bend[p] * bend[p]);
      }
    };
  }

  /** A polynomial times the Gaussian, scaled so that it passes white noise at its own size. */
  private static double[] kernel(DoubleUnaryOperator polynomial) {
    int reach = (int) (3 * SIGMA);
    double[] taps =
        Vectors.centered(
            IntStream.rangeClosed(-reach, reach)
                .mapToDouble(i -> i / SIGMA)
                .map(u -> polynomial.applyAsDouble(u) * Math.exp(-u * u / 2))
                .toArray());
    return Vectors.times(1 / Vectors.norm(taps), taps);
  }
}
