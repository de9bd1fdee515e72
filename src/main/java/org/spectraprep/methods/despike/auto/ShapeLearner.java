package org.spectraprep.methods.despike.auto;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.filter.RunningMedian;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.NoiseModel;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Tile;

/** Finds the shapes that a sample of spectra share, without learning the sample's own spikes. */
public final class ShapeLearner {
  /** Each round drops the spectra that a shape rests on, and costs a decomposition. */
  private static final int MAX_ROUNDS = 4;

  /** A spike of the usual 8 channels stays a minority of the 17 in the window. */
  private static final int MEDIAN_RADIUS = 8;

  /** Noise passes this about once in three million values, so it is not flattened. */
  private static final double OUTLIER_SD = 5;

  /**
   * A spectrum that makes more of its own fit has a shape to itself. Also keeps 1 - leverage from
   * 0.
   */
  private static final double MAX_LEVERAGE = 0.8;

  /** Whole counts show in the first few spectra. */
  private static final int QUANTUM_SPECTRA = 32;

  /** Fewer steps than this are features of noise-free data, not counts. */
  private static final int MIN_STEPS = 50;

  /** Fixes the noise to under 1%; more would only take longer. */
  private static final int NOISE_SAMPLES = 1 << 16;

  private final int channels;
  private final double quantum;
  private final StepContext context;
  private NoiseModel noise;
  private double[][] spectra;

  private ShapeLearner(double[][] spectra, NoiseModel noise, double quantum, StepContext context) {
    this.quantum = quantum;
    this.spectra = spectra;
    this.noise = noise;
    this.context = context;
    channels = spectra[0].length;
  }

  /** Blank spectra are passed over. */
  public static SpectrumPrior learn(Tile sample, StepContext context) {
    double quantum = quantum(sample);
    NoiseModel noise = atLeast(quantum, NoiseModel.of(sample));
    int[] varying =
        IntStream.range(0, sample.width())
            .filter(p -> Arrays.stream(sample.rows()).anyMatch(row -> row[p] != sample.row(0)[p]))
            .toArray();
    return varying.length <= LeaveOneOut.MAX_SPECTRA
        ? new LeaveOneOut(sample.columns(varying), noise, context)
        : new ShapeLearner(
                Arrays.stream(varying).mapToObj(sample::spectrum).toArray(double[][]::new),
                noise,
                quantum,
                context)
            .learn();
  }

  /**
   * The smallest step between channels, if steps are common: one count, where the values are whole.
   */
  private static double quantum(Tile sample) {
    double[] steps =
        IntStream.range(0, Math.min(QUANTUM_SPECTRA, sample.width()))
            .mapToObj(p -> Vectors.differences(sample.spectrum(p)))
            .flatMapToDouble(Arrays::stream)
            .map(Math::abs)
            .filter(step -> step > 0)
            .toArray();
    return steps.length < MIN_STEPS ? 0 : Arrays.stream(steps).min().orElseThrow();
  }

  /**
   * Where most values are 0 counts, a robust estimate finds no noise, and every photon would be a
   * spike.
   */
  private static NoiseModel atLeast(double sd, NoiseModel noise) {
    return new NoiseModel(noise.intercept(), noise.slope(), Math.max(noise.floor(), sd * sd));
  }

  private SharedShapes learn() {
    flattenLonePeaks(
        Arrays.stream(spectra).map(this::aboveMedian).toArray(double[][]::new),
        new double[spectra.length]);
    double[][] unseen = residualsAcrossHalves();
    noise =
        residualNoise(
            unseen, new double[spectra.length], IntStream.range(0, spectra.length).toArray());
    flattenLonePeaks(unseen, new double[spectra.length]);
    for (int round = 1; round <= MAX_ROUNDS; round++) {
      SignalSubspace parts = SignalSubspace.of(spectra, noise, spectra.length / 3, context);
      SharedShapes shapes = new SharedShapes(parts, noise, LocalCovariance.none(channels));
      double[][] residuals = Arrays.stream(spectra).map(shapes::residual).toArray(double[][]::new);
      // A shape that rests on a few spectra may be their spike.
      // Three times the mean leverage is the usual bar; the 0.2 spares rare compounds.
      double limit = Math.min(MAX_LEVERAGE, 0.2 + 3.0 * shapes.count() / spectra.length);
      int[] typical =
          IntStream.range(0, spectra.length).filter(p -> parts.leverages()[p] < limit).toArray();
      if (typical.length < LeaveOneOut.MAX_SPECTRA / 4) {
        break;
      }
      noise = residualNoise(residuals, parts.leverages(), typical);
      if (round == MAX_ROUNDS || typical.length == spectra.length) {
        return new SharedShapes(
            parts, noise, LocalCovariance.of(spectra, residuals, noise, parts.scales(), context));
      }
      flattenLonePeaks(residuals, parts.leverages());
      spectra = Arrays.stream(typical).mapToObj(p -> spectra[p]).toArray(double[][]::new);
    }
    return SharedShapes.none(noise, channels);
  }

  /** Each half of the sample against the shapes of the other, which cannot hold its spikes. */
  private double[][] residualsAcrossHalves() {
    double[][] residuals = new double[spectra.length][];
    for (int half = 0; half < 2; half++) {
      double[][] others =
          IntStream.iterate(1 - half, p -> p < spectra.length, p -> p + 2)
              .mapToObj(p -> spectra[p])
              .toArray(double[][]::new);
      SharedShapes shapes =
          new SharedShapes(
              SignalSubspace.of(others, noise, others.length, context),
              noise,
              LocalCovariance.none(channels));
      for (int p = half; p < spectra.length; p += 2) {
        residuals[p] = shapes.residual(spectra[p]);
      }
    }
    return residuals;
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
    // Rays hit the same channel by chance more often in a larger sample.
    int few = 2 + spectra.length / 150;
    double[] common = new double[channels];
    Arrays.fill(common, Double.NaN);
    for (int p = 0; p < spectra.length; p++) {
      context.stopIfCancelled();
      for (int c = 0; c < channels; c++) {
        double height = peaks[p][c];
        double variance = OUTLIER_SD * OUTLIER_SD * noise.variance(spectra[p][c] - height);
        if (height * Math.abs(height) > variance) {
          if (Double.isNaN(common[c])) {
            common[c] =
                Math.max(0, Robust.quantile(channel(peaks, c), 1 - few / (peaks.length - 1.0)));
          }
          if (height > 2 * common[c] + Math.sqrt(variance)) {
            spectra[p][c] -=
                (height - Robust.median(channel(peaks, c)))
                    / (1 - Math.min(MAX_LEVERAGE, leverages[p]));
          }
        }
      }
    }
  }

  private static double[] channel(double[][] spectra, int c) {
    return Arrays.stream(spectra).mapToDouble(y -> y[c]).toArray();
  }

  /**
   * Shared bands and the detector's fixed pattern are gone from the residuals, so they pass for
   * noise no more.
   */
  private NoiseModel residualNoise(double[][] residuals, double[] leverages, int[] typical) {
    int count = (int) Math.min(NOISE_SAMPLES, (long) typical.length * channels);
    double[] levels = new double[count];
    double[] errors = new double[count];
    double[] waves = new double[count];
    SplittableRandom random = new SplittableRandom(0);
    for (int i = 0; i < count; i++) {
      int p = typical[(int) ((long) i * typical.length / count)];
      int c = random.nextInt(channels);
      double roughness = Prominence.roughness(residuals[p], c);
      levels[i] = spectra[p][c] - roughness;
      errors[i] = roughness / Math.sqrt(1 - leverages[p]);
      waves[i] = Prominence.waviness(residuals[p], c);
    }
    // Smoothed or finely resampled noise rises further than its roughness tells.
    double spread = Robust.deviation(errors);
    Rows.scale(
        spread > 0 ? Math.max(1, Robust.deviation(waves) / spread) : 1, errors, errors, count);
    return atLeast(quantum, NoiseModel.fit(levels, errors));
  }
}
