package org.spectraprep.methods.clean;

import java.util.Arrays;

/**
 * The pseudo-Voigt shape of a band, of height 1.
 *
 * @param width the full width at half height, in axis units
 * @param lorentzian the Lorentzian share, from 0 to 1, which decides how far the tails reach
 */
record Profile(double center, double width, double lorentzian) {
  static final int PARAMETERS = 3;
  private static final double LN2 = Math.log(2);

  /** Beyond this many half widths the Gaussian part is nothing. */
  private static final double GAUSSIAN_REACH = 5;

  double[] at(double[] x) {
    double[] values = new double[x.length];
    double scale = 2 / width;
    for (int c = 0; c < x.length; c++) {
      double u = (x[c] - center) * scale;
      values[c] = lorentzian / (1 + u * u);
    }
    for (int c = firstWithin(x, GAUSSIAN_REACH);
        c < x.length && (x[c] - center) * scale < GAUSSIAN_REACH;
        c++) {
      double u = (x[c] - center) * scale;
      values[c] += (1 - lorentzian) * Math.exp(-LN2 * u * u);
    }
    return values;
  }

  /** The derivatives by the three steps of {@link #moved}. */
  double[][] slopes(double[] x) {
    double[][] slopes = new double[PARAMETERS][x.length];
    for (int c = 0; c < x.length; c++) {
      double u = 2 * (x[c] - center) / width;
      double tailed = 1 / (1 + u * u);
      double gaussian = Math.abs(u) < GAUSSIAN_REACH ? Math.exp(-LN2 * u * u) : 0;
      double fall = 2 * u * (lorentzian * tailed * tailed + (1 - lorentzian) * LN2 * gaussian);
      slopes[0][c] = 2 * fall;
      slopes[1][c] = u * fall;
      slopes[2][c] = tailed - gaussian;
    }
    return slopes;
  }

  /** Shifted by some widths, widened by a log factor, and with more of a Lorentzian share. */
  Profile moved(double shift, double widening, double share) {
    return new Profile(
        center + shift * width,
        width * Math.exp(widening),
        Math.max(0, Math.min(1, lorentzian + share)));
  }

  /** A column cut off some half widths from the center, which is much quicker to multiply. */
  Column near(double[] x, Column column, double halfWidths) {
    return new Column(column.values(), firstWithin(x, halfWidths), firstWithin(x, -halfWidths));
  }

  /** The first channel at or above this many half widths below the center. */
  int firstWithin(double[] x, double halfWidths) {
    int found = Arrays.binarySearch(x, center - halfWidths * width / 2);
    return found >= 0 ? found : -found - 1;
  }
}
