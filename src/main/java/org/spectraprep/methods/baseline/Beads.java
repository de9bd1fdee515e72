package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.support.BandRadius;
import org.spectraprep.numerics.fit.Splines;
import org.spectraprep.numerics.simd.Mirror;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.NoiseEstimates;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Require;

/**
 * Baseline estimation and denoising with sparsity (Ning, Selesnick and Duval 2014,
 * doi:10.1016/j.chemolab.2014.09.014): splits a spectrum into sparse peaks, a low-pass baseline and
 * noise.
 *
 * @param cutoff of the low-pass filter, in cycles per channel; 0 to choose it from the axis
 * @param penalties what the peaks and their differences cost
 * @param convergence when the refitting stops
 */
public record Beads(double cutoff, Penalties penalties, Convergence convergence)
    implements DetrendedBaseline {
  /** On spectra with next to no noise, this share of the tallest band stands in for it. */
  private static final double MIN_NOISE = 1e-3;

  /**
   * Below this the systems are singular to double precision, so channels are averaged to reach it.
   */
  private static final double LOWEST_CUTOFF = 0.002;

  /** In periods of the cutoff: the filter's pull on an end has died away this far in. */
  private static final double MARGIN_PERIODS = 0.6;

  /**
   * The weights on the peaks and on their first and second differences, in noise deviations.
   *
   * @param lambda0 the weight on the peaks themselves
   * @param lambda1 the weight on their first differences
   * @param lambda2 the weight on their second differences
   * @param asymmetry how many times dearer a negative peak is than a positive one
   */
  public record Penalties(double lambda0, double lambda1, double lambda2, double asymmetry) {
    public Penalties {
      Require.that(
          lambda0 > 0 && lambda0 <= 1000, "lambda0", "greater than 0 and at most 1000", lambda0);
      Require.between("lambda1", lambda1, 0, 1000);
      Require.between("lambda2", lambda2, 0, 1000);
      Require.between("asymmetry", asymmetry, 1, 1000);
    }
  }

  public Beads {
    Require.that(cutoff >= 0 && cutoff < 0.5, "cutoff", "0 or more and less than 0.5", cutoff);
  }

  @Override
  public Function<Spectrum, double[]> fitter(Axis axis, StepContext context) {
    double frequency = cutoff > 0 ? cutoff : 0.2 / BandRadius.scaled(1, axis);
    if (cutoff == 0) {
      context.note("The cutoff is " + Numbers.rounded(frequency, 3) + " cycles per channel.");
    }
    int bin = (int) Math.min(axis.size(), Math.ceil(LOWEST_CUTOFF / frequency));
    return spectrum -> {
      double[] y = spectrum.values();
      double[] channels = IntStream.range(0, y.length).asDoubleStream().toArray();
      double[] baseline = fit(binned(y, bin), Math.max(LOWEST_CUTOFF, frequency * bin), spectrum);
      return bin == 1 ? baseline : Splines.natural(binned(channels, bin), baseline, channels);
    };
  }

  private double[] fit(double[] y, double frequency, Spectrum spectrum) {
    double unit =
        Math.max(
            NoiseEstimates.fromFirstDifferences(y),
            MIN_NOISE * Arrays.stream(y).map(Math::abs).max().orElseThrow());
    if (unit == 0) {
      return y;
    }
    // The filter pins the baseline to zero beyond the ends; mirrored margins keep that away.
    int margin = (int) Math.min(y.length, MARGIN_PERIODS / frequency);
    double[] padded = Mirror.pad(y, margin, margin);
    Rows.scale(1 / unit, padded, padded, padded.length);
    double[] baseline =
        new BeadsSolver(padded.length, frequency, penalties)
            .baseline(padded, convergence, spectrum);
    return Arrays.stream(baseline, margin, margin + y.length).map(v -> v * unit).toArray();
  }

  private static double[] binned(double[] values, int bin) {
    double[] means = new double[(values.length + bin - 1) / bin];
    Arrays.setAll(
        means,
        i ->
            Arrays.stream(values, i * bin, Math.min(values.length, (i + 1) * bin))
                .average()
                .orElseThrow());
    return means;
  }
}
