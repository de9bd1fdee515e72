package org.spectraprep.methods.despike;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.numerics.Robust;
import org.spectraprep.numerics.Rows;

/**
 * Weighs the accounts of one suspect channel and its surroundings: noise, a known band that has
 * changed, a new band, or a spike on top of any of these.
 */
final class Examination {
  private static final int RADIUS = 16;

  /** Widths at half height, in channels, of the sharpest usual band and of the sharpest of all. */
  private static final double USUAL_BAND = 4.7;

  private static final double SHARP_BAND = 2.8;
  private static final double LEAST_HEIGHT_SD = 6;
  private static final double LEAST_CERTAINTY_SD = 3.5;

  /** The noise scale up to which an account leaves nothing to explain. */
  private static final double ADEQUATE = 1.1;

  /** Noise-free data would make the covariance singular. */
  private static final double LEAST_NOISE = 3e-4;

  /** Correlation lengths, in channels, of backgrounds made of broad, usual and sharp bands. */
  private static final double[] LENGTHS = {8, 3.2, 1.8};

  private static final double BACKGROUND_COST = 3;
  private static final double SHARP_BACKGROUND_COST = 10;

  private final ShapeFit fit;
  private final int from;
  private final int size;
  private final int suspect;
  private final double[] observed;
  private final double[] expected;

  /** The residual and its covariance, in units of the noise at the suspect. */
  private final double[] residual;

  private final double[][] covariance;
  private final double unit;
  private final double largest;

  private @Nullable SpikeAccount spike;
  private double spikeEvidence = Double.NEGATIVE_INFINITY;
  private double usualEvidence = Double.NEGATIVE_INFINITY;
  private double sharpEvidence = Double.NEGATIVE_INFINITY;
  private double innocentNoiseScale = Double.POSITIVE_INFINITY;

  Examination(ShapeFit fit, double[] y, int channel) {
    this.fit = fit;
    size = Math.min(y.length, 2 * RADIUS + 1);
    from = Math.max(0, Math.min(y.length - size, channel - RADIUS));
    suspect = channel - from;
    observed = Arrays.copyOfRange(y, from, from + size);
    ShapeFit.Forecast forecast = fit.forecast(from, from + size);
    expected = forecast.mean();
    covariance = forecast.covariance();
    residual = new double[size];
    Rows.subtract(observed, expected, residual, size);
    level(residual);
    level(expected);
    double extent = Arrays.stream(residual).map(Math::abs).max().orElseThrow();
    double floor = Math.pow(LEAST_NOISE * extent, 2);
    unit = Math.sqrt(floor + fit.variance(channel, y[channel] - residual[suspect]));
    largest = Math.max(1, extent / unit);
    Rows.scale(1 / unit, residual, residual, size);
    Rows.scale(1 / unit, expected, expected, size);
    for (int i = 0; i < size; i++) {
      // A band brings its own shot noise, so the level is the observed one.
      covariance[i][i] += floor + fit.variance(from + i, observed[i]);
      for (int j = 0; j < size; j++) {
        double anyLine = largest * largest * (1 + (2.0 * i / size - 1) * (2.0 * j / size - 1));
        covariance[i][j] = covariance[i][j] / (unit * unit) + anyLine;
      }
    }
    weighAll();
  }

  Optional<Spike> spike() {
    if (spike == null || !(spikeEvidence > usualEvidence)) {
      return Optional.empty();
    }
    Conditional core = spike.rest();
    int summit =
        IntStream.range(spike.from(), spike.to())
            .boxed()
            .max(Comparator.comparingDouble(core::excess))
            .orElseThrow();
    double height = unit * core.excess(summit);
    double noise =
        Math.max(
            Math.sqrt(fit.variance(from + summit, observed[summit] - height)),
            LEAST_NOISE * largest * unit);
    if (!(height / spike.noiseScale()
        > Math.max(LEAST_HEIGHT_SD * noise, LEAST_CERTAINTY_SD * unit * core.excessSd(summit)))) {
      return Optional.empty();
    }
    SpikeAccount whole = spike.withSkirts();
    double[] repair =
        IntStream.range(whole.from(), whole.to())
            .mapToDouble(i -> observed[i] - unit * whole.rest().excess(i))
            .toArray();
    return Optional.of(
        new Spike(
            from + whole.from(), repair, from + summit, height, sharpEvidence > spikeEvidence));
  }

  /** How many channels to each side are known to hold no spike, if the suspect is none. */
  int clearedRadius() {
    return innocentNoiseScale < ADEQUATE ? RADIUS / 2 : 1;
  }

  /** From the plainest background to the richest, for as long as something is left to explain. */
  private void weighAll() {
    weigh((i, j) -> 0, 0, false);
    weighChangedBands();
    for (double length : LENGTHS) {
      double[] correlation =
          IntStream.range(0, size)
              .mapToDouble(d -> Math.exp(-0.5 * d * d / (length * length)) + (d == 0 ? 1e-5 : 0))
              .toArray();
      double last = Double.NEGATIVE_INFINITY;
      for (double sd = largest; sd > 1 && !isExplained(); sd /= 4) {
        double variance = sd * sd;
        double evidence =
            weigh(
                (i, j) -> variance * correlation[Math.abs(i - j)],
                BACKGROUND_COST,
                length < SHARP_BAND);
        if (evidence < last) {
          break;
        }
        last = evidence;
      }
    }
  }

  /** A known band may be higher, shifted or wider here: a sum of itself and its differences. */
  private void weighChangedBands() {
    double[][] changes = new double[4][];
    changes[0] = expected;
    for (int order = 1; order < changes.length; order++) {
      double[] lower = changes[order - 1];
      changes[order] =
          IntStream.range(0, size)
              .mapToDouble(i -> (lower[Math.min(size - 1, i + 1)] - lower[Math.max(0, i - 1)]) / 2)
              .toArray();
    }
    double sharpness =
        IntStream.rangeClosed(Math.max(0, suspect - 4), Math.min(size - 1, suspect + 4))
            .mapToDouble(i -> Math.abs(changes[2][i]))
            .max()
            .orElseThrow();
    for (double share = 1; share > 0.01 && share * sharpness > 0.5; share /= 6) {
      double variance = share * share;
      weigh(
          (i, j) ->
              variance
                  * (changes[0][i] * changes[0][j] / 4
                      + changes[1][i] * changes[1][j]
                      + changes[2][i] * changes[2][j]
                      + changes[3][i] * changes[3][j]),
          BACKGROUND_COST,
          false);
    }
  }

  private boolean isExplained() {
    return (spike != null && spikeEvidence > usualEvidence
            ? spike.noiseScale()
            : innocentNoiseScale)
        < ADEQUATE;
  }

  /** Tries each account on one kind of background, and returns the best evidence. */
  private double weigh(Background background, double cost, boolean sharp) {
    double[][] total = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        total[i][j] = covariance[i][j] + background.covariance(i, j);
      }
    }
    Conditional values = Conditional.of(total, residual);
    double usualCost = sharp ? SHARP_BACKGROUND_COST : cost;
    SpikeAccount run = SpikeAccount.through(values, suspect);
    if (run.evidence() - usualCost > spikeEvidence) {
      spike = run;
      spikeEvidence = run.evidence() - usualCost;
    }
    double best = Evidence.of(values);
    acquit(best - usualCost, Evidence.noiseScale(values, values.chiSquare()));
    sharpEvidence = Math.max(sharpEvidence, best - cost);
    if (run.to() - run.from() > 1) {
      double center = (suspect + (run.from() + run.to() - 1) / 2.0) / 2;
      BandAccount band = BandAccount.near(values, center, USUAL_BAND);
      acquit(band.evidence() - usualCost, band.noiseScale());
      best = Math.max(best, band.evidence());
      if (spikeEvidence > Math.max(usualEvidence, sharpEvidence)) {
        sharpEvidence =
            Math.max(sharpEvidence, BandAccount.near(values, center, SHARP_BAND).evidence() - cost);
      }
    }
    return Math.max(best, run.evidence());
  }

  private void acquit(double evidence, double noiseScale) {
    if (evidence > usualEvidence) {
      usualEvidence = evidence;
      innocentNoiseScale = noiseScale;
    }
  }

  /** Subtracts a line through the two ends, so that what is left is small. */
  private static void level(double[] values) {
    int end = values.length / 3;
    double first = Robust.median(Arrays.copyOf(values, end));
    double last = Robust.median(Arrays.copyOfRange(values, values.length - end, values.length));
    for (int i = 0; i < values.length; i++) {
      values[i] -= first + (last - first) * (i - (end - 1) / 2.0) / (values.length - end);
    }
  }

  @FunctionalInterface
  private interface Background {
    double covariance(int i, int j);
  }
}
