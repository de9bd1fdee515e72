package org.spectraprep.methods.clean;

import java.util.List;
import java.util.stream.DoubleStream;
import org.spectraprep.numerics.fit.Polynomials;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.simd.Rows;

/** Finds the wave that holds most of the power of some spectra. */
final class Periodogram {
  private static final double LOWEST_OCTAVE = 4;
  private static final double MOST_CYCLES = 64;
  private static final double CHANNELS_PER_CYCLE = 8;

  /** Slower waves are as likely to be groups of bands, and the spline can follow them. */
  static final double FEWEST_CYCLES = 5.5;

  /** The power is the sum of the squared products with the wave's cosine and sine. */
  record Peak(Ripple ripple, double power) {}

  private Periodogram() {}

  /** The fewest cycles of each octave that so many channels can show. */
  static DoubleStream octaves(int channels) {
    double most = Math.min(MOST_CYCLES, channels / CHANNELS_PER_CYCLE);
    return DoubleStream.iterate(LOWEST_OCTAVE, low -> low < most, low -> 2 * low);
  }

  /** Bins that are fine enough for an octave. */
  static Binning bins(double low, int channels) {
    return Binning.atMost((int) (16 * low), 0, channels);
  }

  /** Polynomials that span what is slower than an octave. */
  static double[][] trends(double[] x, double low) {
    return Polynomials.orthonormal(x, (int) Math.min(20, 2 * low));
  }

  /** The strongest wave of an octave, for spectra at positions t from -1 to 1. */
  static Peak strongest(double[][] spectra, double[] t, double low) {
    Peak best = new Peak(new Ripple(low, 0), 0);
    int chirps = (int) Math.ceil(low * 0.6);
    for (int chirp = -chirps; chirp <= chirps; chirp++) {
      double[] powers = powers(spectra, t, low, chirp / 5.0);
      for (int i = 0; i < powers.length; i++) {
        if (powers[i] > best.power()) {
          best = new Peak(new Ripple(low + i / 3.0, chirp / 5.0), powers[i]);
        }
      }
    }
    return best;
  }

  /** From {@code low} cycles up, in thirds of a cycle. */
  private static double[] powers(double[][] spectra, double[] t, double low, double chirp) {
    int count = (int) (3 * low) + 1;
    double[][] cosines = new double[t.length][count];
    double[][] sines = new double[t.length][count];
    for (int c = 0; c < t.length; c++) {
      double phase = 2 * Math.PI * (low * t[c] / 2 + chirp * (1 - t[c] * t[c]));
      double turnCos = Math.cos(Math.PI * t[c] / 3);
      double turnSin = Math.sin(Math.PI * t[c] / 3);
      cosines[c][0] = Math.cos(phase);
      sines[c][0] = Math.sin(phase);
      for (int i = 1; i < count; i++) {
        cosines[c][i] = cosines[c][i - 1] * turnCos - sines[c][i - 1] * turnSin;
        sines[c][i] = sines[c][i - 1] * turnCos + cosines[c][i - 1] * turnSin;
      }
    }
    double[] powers = new double[count];
    for (double[][] waves : List.of(cosines, sines)) {
      for (double[] sums : Matrices.times(spectra, waves, count)) {
        Rows.addProduct(sums, sums, powers, count);
      }
    }
    return powers;
  }
}
