package org.spectraprep.methods.baseline.network;

import java.util.Arrays;
import org.spectraprep.numerics.linalg.Whittaker;
import org.spectraprep.numerics.stats.Robust;

/**
 * The last layer of every network: a Whittaker smoother. For each bin the network says how far to
 * trust it and how far the baseline lies below it. So the baseline is always smooth, and is as
 * precise as the data even where the network's outputs are not.
 *
 * @param weights the smoother's weight for each bin; their overall size sets its stiffness
 * @param targets the points that it is drawn through
 */
record Readout(double[] weights, double[] targets) {
  /** The rows of a network's output. */
  static final int WEIGHT = 0;

  static final int CROWDING = 1;
  static final int LINES = 2;
  static final int OUTPUTS = 3;

  /** A further row, in a network that knows its uncertainty. */
  static final int LOG_SD = 3;

  /** Keeps the exponential of a wild output finite. */
  static final float LOG_SD_LIMIT = 8;

  /**
   * The tails of crowded bands lift a bin by a fraction of their height, so outputs stay near 1.
   */
  static final double CROWDING_SCALE = 0.2;

  /** The smoother's stiffness at weights of 1: that of the sketch's middle fit. */
  private static final double LAMBDA = 1e3;

  /** Six decades each way, within which the system stays accurate. */
  private static final double LOG_WEIGHT_LIMIT = 14;

  /** Lets outputs of about 1 change a weight twentyfold. */
  static final double LOG_WEIGHT_GAIN = 3;

  static Readout of(Sketch sketch, float[][] outputs) {
    double[] weights = new double[sketch.levels().length];
    double[] targets = new double[weights.length];
    for (int b = 0; b < weights.length; b++) {
      weights[b] = sketch.trust()[b] * Math.exp(LOG_WEIGHT_LIMIT * squash(outputs[WEIGHT][b]));
      targets[b] =
          sketch.levels()[b]
              - outputs[CROWDING][b] * CROWDING_SCALE * sketch.crowding()[b]
              - outputs[LINES][b] * sketch.lines()[b];
    }
    return new Readout(weights, targets);
  }

  double[] baseline() {
    // Taken about a level near the data, so that a large offset costs no precision.
    double level = Robust.median(targets);
    double[] baseline = smooth(Arrays.stream(targets).map(v -> v - level).toArray());
    Arrays.setAll(baseline, b -> baseline[b] + level);
    return baseline;
  }

  double[] smooth(double[] values) {
    return Whittaker.smooth(values, weights, LAMBDA);
  }

  /** Into -1 to 1. */
  static double squash(double output) {
    double x = output * LOG_WEIGHT_GAIN / LOG_WEIGHT_LIMIT;
    return x / Math.sqrt(1 + x * x);
  }
}
