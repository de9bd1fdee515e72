package org.spectraprep.methods.clean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spectraprep.numerics.fit.Polynomials;
import org.spectraprep.numerics.linalg.Eigenpairs;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Transpose;

/**
 * Looks for a mixture of a set's shapes in which the bands cancel and a wave is left. Fringes vary
 * with the fluorescence and bands with their compounds, so this finds a ripple that lies hidden
 * under the bands of every single spectrum.
 */
final class BareRipple {
  /** The share of a mixture's power, beyond its trend, that the wave must hold. */
  private static final double LEAST_PURITY = 0.9;

  /**
   * A few broad bands in a row, or many smooth shapes, can be mixed into a wave too, but as well
   * into one of this many more cycles. A true ripple leaves far less unexplained than that rival.
   */
  private static final double RIVAL_CYCLES = 3;

  private static final double LEAST_CONTRAST = 8;

  /** A ripple runs the whole axis: each part holds this many times all that is left unexplained. */
  private static final double LEAST_PART = 3;

  private static final int PARTS = 4;
  private static final int ENVELOPE_ORDER = 2;

  /** Powers, as shares of the mixture's; {@code leastPart} is the wave's in its faintest part. */
  private record Finding(Ripple ripple, double purity, double rivalPurity, double leastPart) {
    boolean isRipple() {
      return purity > LEAST_PURITY
          && 1 - rivalPurity > LEAST_CONTRAST * (1 - purity)
          && leastPart > LEAST_PART * (1 - purity)
          && ripple.cycles() > Periodogram.FEWEST_CYCLES;
    }
  }

  private BareRipple() {}

  /** The weights are one over the noise at each position. */
  static Optional<Ripple> in(double[][] shapes, double[] x, double[] weights) {
    return Periodogram.octaves(x.length)
        .mapToObj(low -> inOctave(shapes, x, weights, low))
        .filter(Finding::isRipple)
        .max(Comparator.comparingDouble(Finding::purity))
        .map(Finding::ripple);
  }

  private static Finding inOctave(double[][] shapes, double[] x, double[] weights, double low) {
    List<double[]> trends = Arrays.asList(beyond(List.of(), Periodogram.trends(x, low), weights));
    double[][] mixtures = beyond(trends, shapes, weights);
    Binning bins = Periodogram.bins(low, x.length);
    double[][] binned =
        Arrays.stream(mixtures)
            .map(mixture -> bins.of(Column.weighted(mixture, weights).values()))
            .toArray(double[][]::new);
    Ripple ripple = Periodogram.strongest(binned, bins.of(Polynomials.scaled(x)), low).ripple();
    double[][] envelopes = Polynomials.orthonormal(x, ENVELOPE_ORDER);
    Ripple rival = new Ripple(ripple.cycles() + RIVAL_CYCLES, ripple.chirp());
    double[] nearest =
        nearest(mixtures, beyond(trends, ripple.under(envelopes, x), weights), x.length);
    double[] nearRival =
        nearest(mixtures, beyond(trends, rival.under(envelopes, x), weights), x.length);
    double purity = Vectors.dot(nearest, nearest);
    double leastPart =
        IntStream.range(0, PARTS)
            .mapToDouble(
                part ->
                    Vectors.dot(
                        nearest, nearest, part * x.length / PARTS, (part + 1) * x.length / PARTS))
            .min()
            .orElseThrow();
    return new Finding(ripple, purity, Vectors.dot(nearRival, nearRival), leastPart);
  }

  /**
   * The longest mixture that is the projection of a wave of length 1. Both bases are orthonormal.
   */
  private static double[] nearest(double[][] mixtures, double[][] waves, int length) {
    if (mixtures.length == 0 || waves.length == 0) {
      return new double[length];
    }
    double[][] overlaps = Matrices.times(waves, Transpose.of(mixtures, length), mixtures.length);
    double[][] wave = {
      Eigenpairs.of(Matrices.times(overlaps, Transpose.of(overlaps, mixtures.length), waves.length))
          .vectors()[0]
    };
    return Matrices.times(Matrices.times(wave, overlaps, mixtures.length), mixtures, length)[0];
  }

  /** An orthonormal basis of what the weighted curves add to one that is known. */
  private static double[][] beyond(List<double[]> known, double[][] curves, double[] weights) {
    List<double[]> basis = new ArrayList<>(known);
    for (double[] curve : curves) {
      double[] vector = Column.weighted(curve, weights).values();
      double whole = Math.sqrt(Vectors.dot(vector, vector));
      double rest = Vectors.orthogonalize(vector, basis);
      if (rest > 1e-6 * whole) {
        Rows.scale(1 / rest, vector, vector, vector.length);
        basis.add(vector);
      }
    }
    return basis.stream().skip(known.size()).toArray(double[][]::new);
  }
}
