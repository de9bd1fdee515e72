package org.spectraprep.methods.despike;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.PerSpectrum;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.despike.support.SpikeShape;
import org.spectraprep.methods.despike.support.Spikes;
import org.spectraprep.numerics.Wavelet;
import org.spectraprep.numerics.fit.Interpolation;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.stats.NoiseModel;
import org.spectraprep.spectra.Require;

/**
 * Despiking by the distance from the diagonal of a lag plot, against its Allan deviation (after
 * Maury and Revilla 2015, doi:10.1366/14-07834).
 *
 * @param threshold how many Allan deviations from the diagonal a spike must lie
 */
public record LagPlot(double threshold) implements PerSpectrum, AlongSpectrum {
  /** The shortest Daubechies wavelet whose details ignore a parabola, and so a band's bend. */
  private static final Wavelet WAVELET = Wavelet.named("db3");

  /** A pass uncovers spikes several times lower than the last, so ten span any detector's range. */
  private static final int MAX_PASSES = 10;

  /** How far the wavelet's 6 taps spread a spike, in channels. */
  private static final int RINGING = 5;

  /** The Allan deviation of the distances, for white noise of sd 1. */
  private static final double WHITE_DEVIATION = 1.6;

  public LagPlot {
    Require.positive("threshold", threshold);
  }

  @Override
  public int minimumChannels() {
    return 2 * WAVELET.filterLength();
  }

  @Override
  public double[] process(Spectrum spectrum) {
    double[] y = spectrum.values();
    NoiseModel noise = NoiseModel.of(y);
    boolean[] spikes = new boolean[y.length];
    for (int pass = 0; pass < MAX_PASSES && markOutliers(y, noise, spikes); pass++) {
      Interpolation.bridge(spectrum.axis().values(), y, spikes);
    }
    Spikes.reportJudgedAlone(spectrum, spikes);
    return y;
  }

  /** Returns whether it marked a new summit. */
  private boolean markOutliers(double[] y, NoiseModel noise, boolean[] spikes) {
    double[][] bands = WAVELET.decompose(Vectors.differences(y), 1);
    Arrays.fill(bands[0], 0);
    double[] distances = WAVELET.reconstruct(bands, y.length - 1);
    double[] changes = Vectors.differences(distances);
    double allan = Math.sqrt(Vectors.dot(changes, changes) / (2 * changes.length));
    boolean found = false;
    for (int i = 0; i < distances.length; i++) {
      double size = Math.abs(distances[i]);
      if (size > threshold * Math.max(allan, WHITE_DEVIATION * noise.sd(Math.min(y[i], y[i + 1])))
          && Arrays.stream(
                  distances, Math.max(0, i - RINGING), Math.min(distances.length, i + RINGING + 1))
              .allMatch(other -> Math.abs(other) <= size)) {
        int summit =
            IntStream.range(Math.max(0, i - 1), Math.min(y.length, i + 3))
                .boxed()
                .max(Comparator.comparingDouble(c -> y[c]))
                .orElseThrow();
        if (SpikeShape.isSpike(y, summit)) {
          found |= !spikes[summit];
          Arrays.fill(spikes, Math.max(0, summit - 1), Math.min(y.length, summit + 2), true);
        }
      }
    }
    return found;
  }
}
