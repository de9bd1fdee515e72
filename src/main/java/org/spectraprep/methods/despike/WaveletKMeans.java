package org.spectraprep.methods.despike;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.PerSpectrum;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.despike.support.Spikes;
import org.spectraprep.numerics.Wavelet;
import org.spectraprep.numerics.stats.KMeans;
import org.spectraprep.numerics.stats.NoiseModel;
import org.spectraprep.numerics.stats.Pca;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Despiking of repeat spectra: a wavelet coefficient outside the main cluster of its repeats is set
 * to that cluster's centre (after Tian and Burch 2016, doi:10.1177/0003702816671065).
 *
 * @param threshold the largest radius of the main cluster, in noise sd
 */
public record WaveletKMeans(double threshold) implements LearningStep, AlongSpectrum {
  /** With 4 taps, a spike touches few coefficients of each level. */
  private static final Wavelet WAVELET = Wavelet.named("db2");

  /** Clean values then keep the majority even if two repeats are hit in one place. */
  private static final int MIN_SPECTRA = 5;

  /** So many give a cluster's centre to a tenth of the noise; more would only cost time. */
  private static final int MAX_SPECTRA = 100;

  /** Room for the clean values and seven sizes of spike; past that the median serves. */
  private static final int MAX_CLUSTERS = 8;

  /** A safeguard: k-means on a line settles in a few moves. */
  private static final int MAX_MOVES = 20;

  /** A dozen rays of 4 channels in 1000. A spectrum that would change more is no repeat. */
  private static final double MAX_CHANGED = 0.05;

  /** In channels: even a short spectrum may hold two or three rays. */
  private static final int ALWAYS_ALLOWED = 10;

  /** In radii: spikes only add, and noise never dips so far, so such a spectrum is no repeat. */
  private static final double DEEPEST_DIP = 3;

  public WaveletKMeans {
    Require.positive("threshold", threshold);
  }

  @Override
  public int minimumChannels() {
    return 2 * WAVELET.filterLength();
  }

  @Override
  public Step learn(Survey spectra, StepContext context) {
    Tile sample = spectra.sample(Math.min(MAX_SPECTRA, Pca.sampleSize(spectra.axis().size())));
    Spikes.requireSpectra(sample.width(), MIN_SPECTRA);
    double[] sd =
        NoiseModel.of(sample)
            .sd(Arrays.stream(sample.rows()).mapToDouble(Robust::median).toArray());
    List<double[][]> repeats =
        IntStream.range(0, sample.width()).mapToObj(p -> transform(sample.spectrum(p))).toList();
    double[][] centers = transform(sd);
    double[][] radii = transform(sd);
    for (int band = 0; band < centers.length; band++) {
      int stride = 1 << (centers.length - Math.max(1, band));
      for (int i = 0; i < centers[band].length; i++) {
        context.stopIfCancelled();
        // The channels that this coefficient is made from.
        int to = Math.min(sd.length, (i + 1) * stride);
        int from = Math.max(0, to - WAVELET.filterLength() * stride);
        radii[band][i] = threshold * Arrays.stream(sd, from, to).max().orElseThrow();
        centers[band][i] = mainCenter(across(repeats, band, i), radii[band][i]);
      }
    }
    return (PerSpectrum) spectrum -> repair(spectrum, centers, radii, sd);
  }

  private double[] repair(Spectrum spectrum, double[][] centers, double[][] radii, double[] sd) {
    double[] y = spectrum.values();
    double[][] bands = transform(y);
    for (int band = 0; band < bands.length; band++) {
      for (int i = 0; i < bands[band].length; i++) {
        if (Math.abs(bands[band][i] - centers[band][i]) > radii[band][i]) {
          bands[band][i] = centers[band][i];
        }
      }
    }
    double[] repair = WAVELET.reconstruct(bands, y.length);
    double[] scores =
        IntStream.range(0, y.length).mapToDouble(c -> (y[c] - repair[c]) / sd[c]).toArray();
    boolean[] spikes = Spikes.runs(scores, threshold, y.length);
    if (Spikes.count(spikes) > Math.max(ALWAYS_ALLOWED, MAX_CHANGED * y.length)
        || Arrays.stream(scores).anyMatch(score -> score < -DEEPEST_DIP * threshold)) {
      spectrum.flag("were no repeat of the others and were left unchanged");
      return y;
    }
    return Spikes.replace(spectrum, spikes, repair);
  }

  private static double[][] transform(double[] y) {
    return WAVELET.decompose(y, WAVELET.mostLevels(y.length));
  }

  private static double[] across(List<double[][]> repeats, int band, int index) {
    return repeats.stream().mapToDouble(bands -> bands[band][index]).sorted().toArray();
  }

  /** Raises k until the most populous cluster is tight enough. */
  private static double mainCenter(double[] sorted, double radius) {
    for (int k = 1; k <= MAX_CLUSTERS; k++) {
      double[] cluster = KMeans.largestCluster(sorted, k, MAX_MOVES);
      double center = Arrays.stream(cluster).average().orElseThrow();
      if (Math.max(center - cluster[0], cluster[cluster.length - 1] - center) < radius) {
        return center;
      }
    }
    return Robust.median(sorted);
  }
}
