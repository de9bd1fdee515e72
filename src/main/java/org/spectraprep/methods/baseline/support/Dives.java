package org.spectraprep.methods.baseline.support;

import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.filter.Morphology;
import org.spectraprep.spectra.Tile;

/**
 * Deals with a fit that swings under the whole spectrum, as a stiff curve does at an end to reach
 * further into a broad band.
 */
public final class Dives {
  public static final String FLAG =
      "got a baseline that dives far under the whole spectrum; crop off the broad band or hump, or use a penalized baseline";

  /** As a share of the spectrum's range. Polynomials that fit well stay within a third of this. */
  static final double FAR = 0.15;

  /** A smooth fit has nearly its lowest value at one of any so many channels. */
  private static final int STRIDE = 4;

  private Dives() {}

  /** Raises the fits, in place, to the lowest value of their spectra. */
  public static void lift(Tile spectra, Tile fits) {
    double[] lowest = lowest(spectra.rows(), 0, spectra.channels());
    for (double[] row : fits.rows()) {
      Morphology.greatest(row, lowest, row, lowest.length);
    }
  }

  /** Counts the fits that dive far, for the methods whose definition forbids lifting them. */
  public static Tile reported(Tile spectra, Tile fits, StepContext context) {
    double[] lowest = lowest(spectra.rows(), 0, spectra.channels());
    double[] deepest = fits.row(fits.channels() - 1).clone();
    for (int c = 0; c < fits.channels(); c += STRIDE) {
      Morphology.least(fits.row(c), deepest, deepest, deepest.length);
    }
    double[] highest = lowest.clone();
    for (double[] row : spectra.rows()) {
      Morphology.greatest(row, highest, highest, highest.length);
    }
    for (int p = 0; p < lowest.length; p++) {
      if (highest[p] > lowest[p] && lowest[p] - deepest[p] > FAR * (highest[p] - lowest[p])) {
        context.flag(FLAG, spectra.pixels()[p]);
      }
    }
    return fits;
  }

  /** The least value of each column, over the rows from one up to another. */
  public static double[] lowest(double[][] rows, int from, int to) {
    double[] lowest = rows[from].clone();
    for (int c = from + 1; c < to; c++) {
      Morphology.least(rows[c], lowest, lowest, lowest.length);
    }
    return lowest;
  }
}
