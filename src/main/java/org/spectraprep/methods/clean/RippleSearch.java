package org.spectraprep.methods.clean;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.numerics.Matrices;
import org.spectraprep.numerics.Polynomials;
import org.spectraprep.numerics.Robust;
import org.spectraprep.numerics.Rows;
import org.spectraprep.spectra.Transpose;

/**
 * Looks for a wave that a fit without one has had to explain by bending, or by a band on each
 * crest.
 */
final class RippleSearch {
  private static final double LOWEST_OCTAVE = 4;

  /** Slower waves are as likely to be groups of bands, and the spline can follow them. */
  private static final double FEWEST_CYCLES = 5.5;

  private static final double MOST_UNEVEN = 3.5;
  private static final double MOST_CYCLES = 64;
  private static final double CHANNELS_PER_CYCLE = 8;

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
    double most = Math.min(MOST_CYCLES, fit.weights().length / CHANNELS_PER_CYCLE);
    return DoubleStream.iterate(LOWEST_OCTAVE, low -> low < most, low -> 2 * low)
        .mapToObj(low -> inOctave(fit, low))
        .filter(
            finding -> finding.share() > LEAST_SHARE && finding.ripple().cycles() > FEWEST_CYCLES)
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
    Bins bins = Bins.atMost((int) (16 * low), 0, x.length);
    double[] t = bins.of(Polynomials.scaled(x));
    double[][] rest =
        IntStream.range(0, fit.spectra().length)
            .mapToObj(m -> leftOver(fit, m, real, bins, low))
            .toArray(double[][]::new);
    double total = Arrays.stream(rest).mapToDouble(r -> Matrices.dot(r, r)).sum() * t.length / 2;
    double[][] byBin = Transpose.of(rest, t.length);
    Ripple best = new Ripple(low, 0);
    double most = 0;
    int chirps = (int) Math.ceil(low * 0.6);
    for (int chirp = -chirps; chirp <= chirps; chirp++) {
      double[] powers = powers(byBin, t, low, chirp / 5.0);
      for (int i = 0; i < powers.length; i++) {
        if (powers[i] > most) {
          most = powers[i];
          best = new Ripple(low + i / 3.0, chirp / 5.0);
        }
      }
    }
    return new Finding(
        best,
        total > 0 && persists(rest, best.waves(t)) ? most / total : 0,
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
        double amount = Matrices.dot(spectrum, wave);
        for (int part = 0; part < PARTS; part++) {
          parts[part] +=
              amount
                  * Matrices.dot(
                      spectrum, wave, part * length / PARTS, (part + 1) * length / PARTS);
        }
      }
    }
    Arrays.sort(parts);
    return parts[0] + parts[1] > 0.18 * Matrices.sum(parts);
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
  private static double[] leftOver(BandFit fit, int spectrum, int[] real, Bins bins, double low) {
    double[] rest = fit.spectra()[spectrum].clone();
    for (int i : real) {
      Rows.addScaled(-fit.heights()[spectrum][i], fit.shapes()[i], rest, rest.length);
    }
    double[] binned = bins.of(rest);
    double[][] trend =
        Polynomials.orthonormal(bins.of(fit.backdrop().x()), (int) Math.min(20, 2 * low));
    Matrices.orthogonalize(binned, Arrays.asList(trend));
    Rows.multiply(binned, bins.of(fit.weights()), binned, binned.length);
    return binned;
  }

  /** The periodogram, summed over the spectra, from {@code low} cycles up in thirds of a cycle. */
  private static double[] powers(double[][] byBin, double[] t, double low, double chirp) {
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
    double[][] rest = Transpose.of(byBin, byBin[0].length);
    double[] powers = new double[count];
    for (double[][] waves : List.of(cosines, sines)) {
      for (double[] sums : Matrices.times(rest, waves, count)) {
        Rows.addProduct(sums, sums, powers, count);
      }
    }
    return powers;
  }
}
