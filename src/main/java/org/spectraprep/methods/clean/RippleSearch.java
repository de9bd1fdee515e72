package org.spectraprep.methods.clean;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.numerics.fit.Polynomials;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Robust;

/**
 * Looks for a wave that a fit without one has had to explain by bending, or by a band on each
 * crest.
 */
final class RippleSearch {
  private static final double MOST_UNEVEN = 3.5;

  /** A band narrower than this share of the period is no crest. */
  private static final double CREST_WIDTH = 0.2;

  /** The share of the leftover power that a wave must hold to be worth a trial. */
  private static final double LEAST_SHARE = 0.35;

  private static final int PARTS = 4;

  /**
   * A ripple, the share of the leftover power that it holds, and the bands that are not its crests.
   */
  record Finding(Ripple ripple, double share, List<Profile> otherBands) {}

  private RippleSearch() {}

  static Optional<Finding> likeliest(BandFit fit) {
    return Periodogram.octaves(fit.weights().length)
        .mapToObj(low -> inOctave(fit, low))
        .filter(
            finding ->
                finding.share() > LEAST_SHARE
                    && finding.ripple().cycles() > Periodogram.FEWEST_CYCLES)
        .max(Comparator.comparingDouble(Finding::share));
  }

  /** Whether a fitted ripple keeps its size along the axis, in itself or beside the background. */
  static boolean isEven(BandFit fit) {
    double[][] trends = fit.trends();
    int length = fit.weights().length;
    double[] waves = new double[PARTS];
    double[] levels = new double[PARTS];
    for (int m = 0; m < trends.length; m++) {
      for (int c = 0; c < length; c++) {
        waves[c * PARTS / length] += Math.pow(fit.backgrounds()[m][c] - trends[m][c], 2);
        levels[c * PARTS / length] += trends[m][c] * trends[m][c];
      }
    }
    return Stream.of(
            Arrays.stream(waves), IntStream.range(0, PARTS).mapToDouble(i -> waves[i] / levels[i]))
        .map(DoubleStream::summaryStatistics)
        .anyMatch(powers -> powers.getMax() < MOST_UNEVEN * MOST_UNEVEN * powers.getMin());
  }

  private static Finding inOctave(BandFit fit, double low) {
    double[] x = fit.backdrop().x();
    double period = (x[x.length - 1] - x[0]) / (1.5 * low);
    int[] real = realBands(fit, period);
    Binning bins = Periodogram.bins(low, x.length);
    double[] t = bins.of(Polynomials.scaled(x));
    double[][] rest =
        IntStream.range(0, fit.spectra().length)
            .mapToObj(m -> leftOver(fit, m, real, bins, low))
            .toArray(double[][]::new);
    double total = Arrays.stream(rest).mapToDouble(r -> Vectors.dot(r, r)).sum() * t.length / 2;
    Periodogram.Peak peak = Periodogram.strongest(rest, t, low);
    Ripple best = peak.ripple();
    return new Finding(
        best,
        total > 0 && persists(rest, best.waves(t)) ? peak.power() / total : 0,
        Arrays.stream(real)
            .mapToObj(fit.bands()::get)
            .filter(band -> band.width() < period / 2)
            .toList());
  }

  /**
   * Whether the wave runs in step through every part of the axis, as a few bands in a row do not.
   */
  private static boolean persists(double[][] rest, double[][] waves) {
    int length = waves[0].length;
    double[] parts = new double[PARTS];
    for (double[] spectrum : rest) {
      for (double[] wave : waves) {
        double amount = Vectors.dot(spectrum, wave);
        for (int part = 0; part < PARTS; part++) {
          parts[part] +=
              amount
                  * Vectors.dot(spectrum, wave, part * length / PARTS, (part + 1) * length / PARTS);
        }
      }
    }
    Arrays.sort(parts);
    return parts[0] + parts[1] > 0.18 * Vectors.sum(parts);
  }

  /** Crests are many and alike, so a band far taller than most is real, whatever its width. */
  private static int[] realBands(BandFit fit, double period) {
    IntPredicate narrow = i -> fit.bands().get(i).width() < CREST_WIDTH * period;
    double[] heights =
        IntStream.range(0, fit.bands().size())
            .filter(narrow.negate())
            .mapToDouble(fit::height)
            .toArray();
    double tall = heights.length < 4 ? 0 : 3 * Robust.median(heights);
    return IntStream.range(0, fit.bands().size())
        .filter(narrow.or(i -> fit.height(i) > tall))
        .toArray();
  }

  /** A spectrum less its real bands and all that is slower than the octave, over its noise. */
  private static double[] leftOver(
      BandFit fit, int spectrum, int[] real, Binning bins, double low) {
    double[] rest = fit.spectra()[spectrum].clone();
    for (int i : real) {
      Rows.addScaled(-fit.heights()[spectrum][i], fit.shapes()[i], rest, rest.length);
    }
    double[] binned = bins.of(rest);
    double[][] trend = Periodogram.trends(bins.of(fit.backdrop().x()), low);
    Vectors.orthogonalize(binned, Arrays.asList(trend));
    Rows.multiply(binned, bins.of(fit.weights()), binned, binned.length);
    return binned;
  }
}
