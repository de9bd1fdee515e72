package org.spectraprep.methods.baseline.sparse;

import java.util.Arrays;
import org.spectraprep.numerics.linalg.BandedCholesky;
import org.spectraprep.numerics.linalg.Penalty;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.NoiseEstimates;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Require;

/**
 * A spectrum made ready to be split into peaks and a smooth rest: less its straight line, and in
 * units of its noise, so that one set of thresholds suits any intensity and offset.
 *
 * @param values the spectrum less the line, in units of the noise
 * @param line the straight line that was taken out
 * @param unit the noise; 0 for a constant spectrum
 * @param smoother the factored Whittaker system of the baseline
 */
public record SparseProblem(double[] values, double[] line, double unit, BandedCholesky smoother) {
  /** A spectrum without noise is treated as having this share of its range as noise. */
  private static final double MIN_NOISE = 1e-4;

  /** Beyond this, rounding error shows in the smooth. */
  private static final double STIFFEST_CHOICE = 1e11;

  public static SparseProblem of(double[] spectrum, double lambda) {
    return of(spectrum, noise(spectrum), lambda);
  }

  public static SparseProblem of(double[] spectrum, double unit, double lambda) {
    int n = spectrum.length;
    double[] line = Axis.even(0, 1, n, "").values();
    Arrays.setAll(line, c -> spectrum[0] + (spectrum[n - 1] - spectrum[0]) * line[c]);
    double[] values = new double[n];
    Rows.subtract(spectrum, line, values, n);

    Rows.scale(unit > 0 ? 1 / unit : 0, values, values, n);
    double[][] bands = Penalty.ofCurvature(lambda).bands(n);
    Arrays.setAll(bands[0], c -> bands[0][c] + 1);
    return new SparseProblem(values, line, unit, new BandedCholesky(bands));
  }

  /** 0 only for a constant spectrum. */
  public static double noise(double[] spectrum) {
    double range =
        Arrays.stream(spectrum).max().orElseThrow() - Arrays.stream(spectrum).min().orElseThrow();
    return Math.max(NoiseEstimates.fromFirstDifferences(spectrum), MIN_NOISE * range);
  }

  public static void requireLambda(double lambda) {
    Require.between("lambda", lambda, 0, 1e13);
  }

  /** The given lambda, or for 0 the one that bends as {@code usual} does over 1000 channels. */
  public static double lambda(double given, double usual, int channels) {
    return given > 0 ? given : Math.min(STIFFEST_CHOICE, usual * Math.pow(channels / 1000.0, 4));
  }

  public double[] smooth(double[] rest) {
    return smoother.solve(rest);
  }

  /** A baseline of the values, in the spectrum's own units. */
  public double[] restore(double[] baseline) {
    double[] restored = line.clone();
    Rows.addScaled(unit, baseline, restored, restored.length);
    return restored;
  }
}
