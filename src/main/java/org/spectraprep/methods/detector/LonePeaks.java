package org.spectraprep.methods.detector;

import java.util.Arrays;
import org.spectraprep.numerics.filter.RunningMedian;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.NoiseEstimates;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Transpose;

/** Keeps cosmic rays out of what is averaged or learned from a few finite spectra. */
public final class LonePeaks {
  /** A median this wide passes under a cosmic ray of up to five channels. */
  private static final int MEDIAN_RADIUS = 5;

  /** Noise does not reach this in any sample. */
  private static final double MIN_SD = 8;

  /** A peak is a ray if it is this many times as high as it is in nearly all the spectra. */
  private static final double TIMES_USUAL = 4;

  private LonePeaks() {}

  /** Overwrites the spectra. One alone stays as it is. */
  public static void flatten(double[][] spectra) {
    if (spectra.length < 2 || spectra[0].length <= 2 * MEDIAN_RADIUS) {
      return;
    }
    double[][] peaks = Arrays.stream(spectra).map(LonePeaks::aboveMedian).toArray(double[][]::new);
    double[][] byChannel = Transpose.of(peaks, peaks[0].length);
    double nearlyAll = 1 - (1 + spectra.length / 50) / (spectra.length - 1.0);
    for (int p = 0; p < spectra.length; p++) {
      double least = MIN_SD * NoiseEstimates.fromFirstDifferences(spectra[p]);
      for (int c = 0; c < byChannel.length; c++) {
        if (peaks[p][c] > least
            && peaks[p][c] > least + TIMES_USUAL * Robust.quantile(byChannel[c], nearlyAll)) {
          spectra[p][c] -= peaks[p][c] - Robust.median(byChannel[c]);
        }
      }
    }
  }

  /** What is narrower than about five channels. */
  private static double[] aboveMedian(double[] y) {
    double[] peaks = RunningMedian.of(y, MEDIAN_RADIUS);
    Rows.subtract(y, peaks, peaks, y.length);
    return peaks;
  }
}
