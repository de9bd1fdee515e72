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

  private static final int NOISE_SAMPLES = 1 << 16;
  private static final int FEWEST_FOR_UNREST = 40;

  /** Nine tenths of normal noise lie within this many sd. */
  private static final double NINE_TENTHS = 1.645;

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
      flattenLonePeaks();
      Arrays.setAll(
          scales,
          c ->
              Math.sqrt(
                  Arrays.stream(spectra)
                      .mapToDouble(y -> noise.variance(y[c]))
                      .average()
                      .orElseThrow()));
    }
    double[] calm = new double[channels];
    Arrays.fill(calm, 1);
    for (int number = 1; spectra.length > 1; number++) {
      Round round = decompose();
      SharedShapes shapes =
          new SharedShapes(round.loadings(), scales, round.largestScores(), noise, calm);
      double[][] residuals = Arrays.stream(spectra).map(shapes::residual).toArray(double[][]::new);
      // A shape that rests on one or two spectra may be their spike.
      double limit = Math.min(0.8, 0.3 + 2.0 * shapes.count() / spectra.length);
      int[] typical =
          IntStream.range(0, spectra.length).filter(p -> round.leverages()[p] < limit).toArray();
      if (typical.length > 1) {
        noise = residualNoise(residuals, round.leverages(), typical);
        if (number == MOST_ROUNDS || (number > 1 && typical.length == spectra.length)) {
          return new SharedShapes(
              round.loadings(), scales, round.largestScores(), noise, unrest(residuals));
        }
      }
      for (int p : typical) {
        trim(spectra[p], residuals[p], round.leverages()[p]);
      }
      spectra = Arrays.stream(typical).mapToObj(p -> spectra[p]).toArray(double[][]::new);
    }
    return SharedShapes.none(noise, channels);
  }

  /** Flattens the narrow peaks that are far higher than those of all but a few other spectra. */
  private void flattenLonePeaks() {
    double[][] medians = new double[spectra.length][];
    for (int p = 0; p < spectra.length; p++) {
      context.stopIfCancelled();
      medians[p] = RunningMedian.of(spectra[p], MEDIAN_RADIUS);
    }
    int few = spectra.length < 30 ? 1 : 2 + spectra.length / 500;
    double[] peaks = new double[spectra.length];
    for (int c = 0; c < channels; c++) {
      for (int p = 0; p < peaks.length; p++) {
        peaks[p] = spectra[p][c] - medians[p][c];
      }
      double common = Math.max(0, Robust.quantile(peaks, 1 - few / (peaks.length - 1.0)));
      for (int p = 0; p < peaks.length; p++) {
        if (peaks[p] > 2 * common + OUTLIER_SD * noise.sd(medians[p][c])) {
          spectra[p][c] = medians[p][c] + Robust.median(peaks);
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

  /** Replaces outlying peaks by what the other spectra predict. */
  private void trim(double[] y, double[] residual, double leverage) {
    for (int c = 0; c < channels; c++) {
      double height = Math.min(residual[c], Prominence.at(residual, c));
      if (height > 0 && height * height > OUTLIER_SD * OUTLIER_SD * noise.variance(y[c] - height)) {
        y[c] -= height / (1 - leverage);
      }
    }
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

  /** Flickering detector pixels, a filter's edge and the laser line vary by more than the noise. */
  private double[] unrest(double[][] residuals) {
    double[] unrest = new double[channels];
    double[] sizes = new double[spectra.length];
    // What the quantile of so few values may exceed its true value by.
    double chance = 1 + 2 / Math.sqrt(sizes.length);
    for (int c = 0; c < channels; c++) {
      for (int p = 0; p < sizes.length; p++) {
        sizes[p] = Math.abs(Prominence.roughness(residuals[p], c)) / noise.sd(spectra[p][c]);
      }
      double ratio =
          sizes.length < FEWEST_FOR_UNREST ? 1 : Robust.quantile(sizes, 0.9) / NINE_TENTHS;
      unrest[c] = ratio > chance ? ratio * ratio : 1;
    }
    return unrest;
  }
}
