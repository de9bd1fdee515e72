package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.polynomial.MaskedPolynomial;
import org.spectraprep.numerics.linalg.Eigenpairs;
import org.spectraprep.numerics.stats.NoiseEstimates;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Tile;
import org.spectraprep.spectra.Transpose;

/** Finds the channels where neither the mean of a set nor its singular vectors have a band. */
final class BandFreeChannels {
  /** At least this share of the channels is taken to be background. */
  private static final double FLOOR = 0.3;

  /** A channel holds a band if it varies about the fits this many times more than most do. */
  private static final double VARIES = 4;

  private BandFreeChannels() {}

  static boolean[] find(Tile sample, Eigenpairs terms, int order, StepContext context) {
    boolean[] free = underTheMean(sample, order, context);
    int count = terms.values().length;
    if (count < 3) {
      return free;
    }
    double[][] vectors = Transpose.of(terms.vectors(), free.length);
    double[][] fits = new MaskedPolynomial(sample.axis(), free, order).fit(vectors);
    double[] energy = new double[free.length];
    for (int c = 0; c < free.length; c++) {
      for (int k = 1; k < count; k++) {
        energy[c] += terms.values()[k] * Math.pow(vectors[c][k] - fits[c][k], 2);
      }
    }
    double typical =
        Robust.median(
            IntStream.range(0, free.length)
                .filter(c -> free[c])
                .mapToDouble(c -> energy[c])
                .toArray());
    for (int c = 0; c < free.length; c++) {
      free[c] &= energy[c] <= VARIES * VARIES * typical;
    }
    return free;
  }

  /** Bands point up in the mean, so its lowest channels above a fit from below are background. */
  private static boolean[] underTheMean(Tile sample, int order, StepContext context) {
    double[] mean =
        Arrays.stream(sample.rows())
            .mapToDouble(row -> Arrays.stream(row).sum() / row.length)
            .toArray();
    double[] bands =
        new IModPoly(order, IModPoly.CONVERGENCE)
            .apply(Tile.of(sample.axis(), mean), context.quiet())
            .spectrum(0);
    double ceiling =
        Math.max(0, Robust.quantile(bands, FLOOR)) + 3 * NoiseEstimates.fromFirstDifferences(bands);
    boolean[] free = new boolean[bands.length];
    for (int c = 0; c < free.length; c++) {
      free[c] = bands[c] <= ceiling;
    }
    return free;
  }
}
