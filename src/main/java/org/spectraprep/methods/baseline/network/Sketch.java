package org.spectraprep.methods.baseline.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spectraprep.numerics.filter.Bins;
import org.spectraprep.numerics.linalg.Penalty;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.linalg.Whittaker;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.NoiseEstimates;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Tile;

/**
 * What a network is told of one spectrum: its bins, measured against three rough baselines in units
 * of the noise, so that neither the intensity scale nor a strong background matters. The shipped
 * weights were trained on exactly these numbers, so any change here calls for training anew.
 *
 * @param levels the mean of each bin
 * @param noise the standard deviation of a level; 0 only for a constant spectrum
 * @param trust near 1 in the noise, near 0 on a narrow band
 * @param crowding the noise plus the mean height of the bands nearby
 * @param lines how much of a level is due to lines narrower than its bin
 * @param features the network's input, as {@code [feature][bin]}
 */
record Sketch(
    double[] levels,
    double noise,
    double[] trust,
    double[] crowding,
    double[] lines,
    float[][] features) {
  static final int FEATURES = 12;

  /** Enough for a background, and it makes the time of a network the same for any length. */
  private static final int MAX_BINS = 256;

  /** The lambdas of the three rough fits, which reach over about 2, 6 and 18 bins. */
  private static final double SUPPLE = 1e1;

  private static final double MEDIUM = 1e3;
  private static final double STIFF = 1e5;

  /** Enough for the rough fits to sink under the bands. */
  private static final int PASSES = 12;

  /** In bins: about as far as the tails of a band matter. */
  private static final double CROWDING_REACH = 8;

  /** In sd: how far the lower quartile of normal noise lies under its mean. */
  private static final double NORMAL_QUARTILE = 0.6745;

  /** The white noise of one channel, and that of a bin as the bins themselves show it. */
  private record Noise(double channel, double bin, double unit) {
    static Noise of(double[] spectrum, double[] levels, Bins bins) {
      double channel = NoiseEstimates.fromSecondDifferencesAtLag(spectrum, 1);
      double bin = NoiseEstimates.fromSecondDifferencesAtLag(levels, 2);
      // Crowded bands inflate the second figure, and correlated noise deflates the first.
      double unit = Math.min(bin, 1.5 * channel / Math.sqrt(bins.width()));
      return new Noise(channel, bin, Math.max(unit, 1e-6 * range(spectrum)));
    }
  }

  static Bins bins(int channels) {
    return new Bins(channels, Math.min(MAX_BINS, channels - 1));
  }

  static List<Sketch> of(Tile spectra) {
    Bins bins = bins(spectra.channels());
    int width = spectra.width();
    double[][] values = new double[width][];
    Arrays.setAll(values, spectra::spectrum);
    double[][] means = Arrays.stream(values).map(bins::average).toArray(double[][]::new);
    Noise[] noises = new Noise[width];
    Arrays.setAll(noises, p -> Noise.of(values[p], means[p], bins));
    Tile levels = Tile.of(Axis.channels(bins.count()), means);
    double[] perNoise = Arrays.stream(noises).mapToDouble(noise -> inverse(noise.unit())).toArray();
    List<Tile> fits =
        DoubleStream.of(SUPPLE, MEDIUM, STIFF)
            .mapToObj(lambda -> roughBaselines(levels, perNoise, lambda))
            .toList();
    return IntStream.range(0, width)
        .mapToObj(
            p ->
                of(
                    values[p],
                    means[p],
                    noises[p],
                    fits.stream().map(fit -> fit.spectrum(p)).toArray(double[][]::new)))
        .toList();
  }

  private static Sketch of(double[] spectrum, double[] levels, Noise noise, double[][] fits) {
    Bins bins = bins(spectrum.length);
    int n = bins.count();
    double perNoise = inverse(noise.unit());
    double[] supple = fits[0];
    double[] medium = fits[1];
    double[] stiff = fits[2];
    double[] heights = new double[n];
    Arrays.setAll(heights, b -> noise.unit() + Math.max(0, levels[b] - medium[b]));
    double[] crowding = blur(heights, CROWDING_REACH);
    double[] lines = lines(spectrum, bins.expand(supple), noise.channel());
    double perHeight = inverse(Vectors.rmse(levels, stiff) + noise.unit());
    float glow = compress(range(stiff) * perHeight);
    float roughness = compress(noise.bin() * perNoise);
    float binWidth = compress(bins.width()) - 0.7f;
    double[] trust = new double[n];
    float[][] features = new float[FEATURES][n];
    for (int b = 0; b < n; b++) {
      trust[b] = weight((levels[b] - supple[b]) * perNoise);
      double bend = levels[Math.max(0, b - 1)] - 2 * levels[b] + levels[Math.min(n - 1, b + 1)];
      features[0][b] = compress((levels[b] - supple[b]) * perNoise);
      features[1][b] = compress((levels[b] - medium[b]) * perNoise);
      features[2][b] = compress((levels[b] - stiff[b]) * perNoise);
      features[3][b] = compress(2 * (supple[b] - medium[b]) * perNoise);
      features[4][b] = compress(2 * (medium[b] - stiff[b]) * perNoise);
      features[5][b] = 2 * compress(2 * (levels[b] - stiff[b]) * perHeight);
      features[6][b] = b == 0 || b == n - 1 ? 0 : compress(bend * perNoise / 2);
      features[7][b] = compress(lines[b] * perNoise);
      features[8][b] = compress(crowding[b] * perNoise) - 1;
      features[9][b] = glow - 0.7f;
      features[10][b] = roughness;
      features[11][b] = binWidth;
    }
    return new Sketch(levels, noise.unit(), trust, crowding, lines, features);
  }

  /** A weighted mean of the neighbours, whose weights fall by a factor e over the reach. */
  static double[] blur(double[] values, double reach) {
    double keep = Math.exp(-1 / reach);
    int n = values.length;
    double[] sums = new double[n];
    double[] weights = new double[n];
    for (int direction : new int[] {1, -1}) {
      double sum = 0;
      double weight = 0;
      for (int i = direction > 0 ? 0 : n - 1; i >= 0 && i < n; i += direction) {
        sum = keep * sum + values[i];
        weight = keep * weight + 1;
        sums[i] += sum;
        weights[i] += weight;
      }
    }
    Arrays.setAll(sums, i -> sums[i] / weights[i]);
    return sums;
  }

  /** A fixed number of passes keeps the fits a continuous function of the data. */
  private static Tile roughBaselines(Tile levels, double[] perNoise, double lambda) {
    int width = levels.width();
    Whittaker whittaker = new Whittaker(Penalty.ofCurvature(lambda), levels.channels());
    Tile fits = levels.copy();
    double[][] weights = levels.blank().rows();
    for (int pass = 0; pass < PASSES; pass++) {
      for (int b = 0; b < weights.length; b++) {
        Rows.standardize(levels.row(b), fits.row(b), perNoise, weights[b], width);
        weigh(weights[b]);
      }
      whittaker.solve(weights, levels.rows(), fits.rows(), width);
    }
    return fits;
  }

  private static void weigh(double[] residuals) {
    for (int p = 0; p < residuals.length; p++) {
      residuals[p] = weight(residuals[p]);
    }
  }

  /** 1 below the fit, and a half at two noise units above it. */
  private static double weight(double residual) {
    double above = (residual + Math.abs(residual)) * 0.25;
    return 1 / (1 + above * above);
  }

  /** The excess of each bin's mean over its lower quartile, beyond what noise accounts for. */
  private static double[] lines(double[] spectrum, double[] trend, double noise) {
    Bins bins = bins(spectrum.length);
    double[] residuals = new double[spectrum.length];
    Rows.subtract(spectrum, trend, residuals, residuals.length);
    double[] means = bins.average(residuals);
    Arrays.setAll(
        means,
        b ->
            Math.max(
                0,
                means[b]
                    - Robust.quantile(bins.within(b, residuals), 0.25)
                    - NORMAL_QUARTILE * noise));
    return means;
  }

  /** Linear within the noise and logarithmic beyond it. */
  private static float compress(double value) {
    return (float)
        Math.copySign(Math.log(Math.abs(value) + Math.sqrt(value * value + 1)) / 3, value);
  }

  private static double range(double[] values) {
    return Arrays.stream(values).max().orElseThrow() - Arrays.stream(values).min().orElseThrow();
  }

  private static double inverse(double value) {
    return value > 0 ? 1 / value : 0;
  }
}
