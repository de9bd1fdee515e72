package org.spectraprep.methods.despike;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.PerSpectrum;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.despike.support.SpikeShape;
import org.spectraprep.methods.despike.support.Spikes;
import org.spectraprep.numerics.fit.Interpolation;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.stats.NoiseModel;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Require;

/**
 * Despiking by the modified z-score of first differences (Whitaker and Hayes 2018,
 * doi:10.1016/j.chemolab.2018.06.009).
 *
 * @param threshold the modified z-score above which a step between channels is steep
 * @param radius how many channels to look at on each side of a spike
 * @param width the widest peak, at half height, that counts as a spike; 0 is the paper's rule,
 *     which replaces every steep channel and so flattens sharp bands too
 */
public record WhitakerHayes(double threshold, int radius, int width)
    implements PerSpectrum, AlongSpectrum {
  /** In noise sd: what noise alone adds to a bend, as a second difference's sd is 2.4. */
  private static final double BEND_NOISE = 3;

  public WhitakerHayes {
    Require.positive("threshold", threshold);
    Require.between("radius", radius, 1, 1000);
    Require.between("width", width, 0, 1000);
  }

  @Override
  public int minimumChannels() {
    return 2 * radius + 1;
  }

  @Override
  public double[] process(Spectrum spectrum) {
    double[] y = spectrum.values();
    double[] steps = Vectors.differences(y);
    double center = Robust.median(steps);
    double limit = threshold * Robust.deviation(steps);
    boolean[] steep = new boolean[y.length];
    for (int c = 1; c < y.length; c++) {
      steep[c] = Math.abs(steps[c - 1] - center) > limit;
    }
    boolean[] spikes = width == 0 ? steep : narrowPeaks(y, steep, limit, NoiseModel.of(y));
    if (width == 0) {
      replaceByLocalMean(y, spikes);
    } else {
      Interpolation.bridge(spectrum.axis().values(), y, spikes);
    }
    Spikes.reportJudgedAlone(spectrum, spikes);
    return y;
  }

  private boolean[] narrowPeaks(double[] y, boolean[] steep, double limit, NoiseModel noise) {
    boolean[] spikes = new boolean[y.length];
    int last = y.length - 1;
    for (int c = 0; c <= last; c++) {
      boolean summit = y[c] >= y[Math.max(0, c - 1)] && y[c] >= y[Math.min(last, c + 1)];
      if (summit
          && (steep[Math.max(0, c - 1)]
              || steep[c]
              || steep[Math.min(last, c + 1)]
              || steep[Math.min(last, c + 2)])) {
        markIfNarrow(y, c, limit, noise, spikes);
      }
    }
    return spikes;
  }

  private void markIfNarrow(
      double[] y, int summit, double limit, NoiseModel noise, boolean[] spikes) {
    double before = SpikeShape.lowest(y, summit, -1, Math.max(radius, width));
    double after = SpikeShape.lowest(y, summit, 1, Math.max(radius, width));
    double foot = Math.max(before, after);
    double height = y[summit] - foot;
    double half = foot + height / 2;
    int start = summit - SpikeShape.run(y, summit, -1, half);
    int end = summit + SpikeShape.run(y, summit, 1, half);
    // On a band the shot noise is louder than the spectrum's usual steps suggest.
    double sd = noise.sd(foot);
    // The shoulder of an edge is low above one side, but its bend belongs to the whole rise.
    double rise = height + (Double.isFinite(before + after) ? Math.abs(before - after) / 2 : 0);
    if (height > Math.max(limit, threshold * Math.sqrt(2) * sd)
        && end - start < width
        && !SpikeShape.isJaggedTop(y, summit, width)
        && SpikeShape.sharpestBend(y, start - 1, end + 1)
            > SpikeShape.BAND_BEND * Math.min(1, 3.0 / width) * rise + BEND_NOISE * sd) {
      double skirt = foot + limit / 2;
      int from = summit - Math.min(width, SpikeShape.run(y, summit, -1, skirt));
      int to = summit + Math.min(width, SpikeShape.run(y, summit, 1, skirt));
      Arrays.fill(spikes, from, to + 1, true);
    }
  }

  private void replaceByLocalMean(double[] y, boolean[] spikes) {
    for (int c = 0; c < y.length; c++) {
      if (spikes[c]) {
        y[c] =
            IntStream.range(Math.max(0, c - radius), Math.min(y.length, c + radius + 1))
                .filter(i -> !spikes[i])
                .mapToDouble(i -> y[i])
                .average()
                .orElse(y[c]);
      }
    }
  }
}
