package org.spectraprep.methods.despike;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.Eigenpairs;
import org.spectraprep.numerics.Matrices;
import org.spectraprep.numerics.NoiseModel;
import org.spectraprep.numerics.Robust;
import org.spectraprep.numerics.Rows;
import org.spectraprep.numerics.RunningMedian;
import org.spectraprep.spectra.Tile;

/** Finds the shapes that a sample of spectra share, without learning the sample's own spikes. */
final class ShapeLearner {
  private static final int MOST_SHAPES = 32;
  private static final int MOST_ROUNDS = 5;
  private static final int MEDIAN_RADIUS = 8;
  private static final double OUTLIER_SD = 5;

  /** How far above the largest eigenvalue of pure noise a shape must stand. */
  private static final double NOISE_MARGIN = 1.15;

  private static final double MOST_LEVERAGE = 0.8;
  private static final int NOISE_SAMPLES = 1 << 16;

  private final int channels;
  private final StepContext context;
  private final double[] scales;
  private NoiseModel noise;
  private double[][] spectra;

  /** The shapes of one round, with each spectrum's share in its own fit. */
  private record Round(double[][] loadings, double[] largestScores, double[] leverages) {}

  private ShapeLearner(Tile sample, StepContext context) {
    this.context = context;
    channels = sample.channels();
    noise = NoiseModel.of(sample);
    spectra =
        Arrays.stream(Matrices.transpose(sample.rows(), sample.width()))
            .filter(y -> Arrays.stream(y).anyMatch(v -> v != y[0]))
            .toArray(double[][]::new);
    scales = new double[channels];
  }

  static SharedShapes learn(Tile sample, StepContext context) {
    return new ShapeLearner(sample, context).learn();
  }

  private SharedShapes learn() {
    if (spectra.length > 1) {
      flattenLonePeaks(
          Arrays.stream(spectra).map(this::aboveMedian).toArray(double[][]::new),
          new double[spectra.length]);
      Arrays.setAll(
          scales,
          c ->
              Math.sqrt(
                  Arrays.stream(spectra)
                      .mapToDouble(y -> noise.variance(y[c]))
                      .average()
                      .orElseThrow()));
    }
    Restlessness calm = Restlessness.none(channels);
    for (int number = 1; spectra.length > 1; number++) {
      Round round = decompose();
      SharedShapes shapes =
          new SharedShapes(round.loadings(), scales, round.largestScores(), noise, calm);
      double[][] residuals = Arrays.stream(spectra).map(shapes::residual).toArray(double[][]::new);
      // A shape that rests on one or two spectra may be their spike.
      double limit = Math.min(MOST_LEVERAGE, 0.2 + 3.0 * shapes.count() / spectra.length);
      int[] typical =
          IntStream.range(0, spectra.length).filter(p -> round.leverages()[p] < limit).toArray();
      if (typical.length > 1) {
        noise = residualNoise(residuals, round.leverages(), typical);
        if (number == MOST_ROUNDS || (number > 1 && typical.length == spectra.length)) {
          return new SharedShapes(
              round.loadings(),
              scales,
              round.largestScores(),
              noise,
              Restlessness.of(spectra, residuals, noise, scales, context));
        }
      }
      flattenLonePeaks(residuals, round.leverages());
      spectra = Arrays.stream(typical).mapToObj(p -> spectra[p]).toArray(double[][]::new);
    }
    return SharedShapes.none(noise, channels);
  }

  private double[] aboveMedian(double[] y) {
    context.stopIfCancelled();
    double[] peaks = RunningMedian.of(y, MEDIAN_RADIUS);
    Rows.subtract(y, peaks, peaks, channels);
    return peaks;
  }

  /**
   * Takes off the peaks that are far higher than those of all but a few other spectra.
   *
   * @param leverages the share of each spectrum's peaks that went into what they are measured from
   */
  private void flattenLonePeaks(double[][] peaks, double[] leverages) {
    int few = spectra.length < 30 ? 1 : 2 + spectra.length / 150;
    double[][] byChannel = Matrices.transpose(peaks, channels);
    for (int c = 0; c < channels; c++) {
      context.stopIfCancelled();
      double[] heights = byChannel[c];
      double common = Double.NaN;
      for (int p = 0; p < heights.length; p++) {
        double lone = heights[p];
        if (lone > 0
            && lone * lone > OUTLIER_SD * OUTLIER_SD * noise.variance(spectra[p][c] - lone)) {
          common =
              Double.isNaN(common)
                  ? Math.max(0, Robust.quantile(heights, 1 - few / (heights.length - 1.0)))
                  : common;
          if (lone > 2 * common + OUTLIER_SD * noise.sd(spectra[p][c] - lone)) {
            spectra[p][c] -=
                (lone - Robust.median(heights)) / (1 - Math.min(MOST_LEVERAGE, leverages[p]));
          }
        }
      }
    }
  }

  /** The singular vectors that stand clear of the noise, once that is of one size everywhere. */
  private Round decompose() {
    int count = spectra.length;
    double[][] even = new double[count][channels];
    double[] loudness = new double[count];
    for (int p = 0; p < count; p++) {
      double sum = 0;
      for (int c = 0; c < channels; c++) {
        even[p][c] = spectra[p][c] / scales[c];
        sum += noise.variance(spectra[p][c]) / (scales[c] * scales[c]);
      }
      loudness[p] = Math.sqrt(sum / channels);
      Rows.scale(1 / loudness[p], even[p], even[p], channels);
    }
    int most = Math.min(MOST_SHAPES, Math.min(Math.max(1, count / 3), channels / 6));
    Eigenpairs pairs =
        Eigenpairs.leading(
            vector -> {
              context.stopIfCancelled();
              double[] product = new double[channels];
              for (double[] row : even) {
                Rows.addScaled(Matrices.dot(row, vector), row, product, channels);
              }
              return product;
            },
            channels,
            most);
    double edge = NOISE_MARGIN * Math.pow(Math.sqrt(count) + Math.sqrt(channels), 2);
    int rank = (int) Arrays.stream(pairs.values()).filter(value -> value > edge).count();
    double[] largest = new double[rank];
    double[] leverages = new double[count];
    for (int p = 0; p < count; p++) {
      for (int k = 0; k < rank; k++) {
        double score = Matrices.dot(even[p], pairs.vectors()[k]);
        leverages[p] += score * score / pairs.values()[k];
        largest[k] = Math.max(largest[k], Math.abs(score) * loudness[p]);
      }
    }
    return new Round(Arrays.copyOf(pairs.vectors(), rank), largest, leverages);
  }

  /**
   * Shared bands and the detector's fixed pattern are gone from the residuals, so they pass for
   * noise no more.
   */
  private NoiseModel residualNoise(double[][] residuals, double[] leverages, int[] typical) {
    int count = (int) Math.min(NOISE_SAMPLES, (long) typical.length * channels);
    double[] levels = new double[count];
    double[] errors = new double[count];
    SplittableRandom random = new SplittableRandom(0);
    for (int i = 0; i < count; i++) {
      int p = typical[(int) ((long) i * typical.length / count)];
      int c = random.nextInt(channels);
      double roughness = Prominence.roughness(residuals[p], c);
      levels[i] = spectra[p][c] - roughness;
      errors[i] = roughness / Math.sqrt(1 - leverages[p]);
    }
    return NoiseModel.fit(levels, errors);
  }
}
