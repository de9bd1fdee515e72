package org.spectraprep.methods.clean;

import org.spectraprep.spectra.Axis;

/**
 * What counts as a band on an axis. Anything broader is background.
 *
 * @param x the ascending positions of the fit
 * @param hasWing whether they start on the wing of the Rayleigh line, which no band may stand in
 *     for
 */
record BandLimits(double[] x, double widest, boolean hasWing) {
  /** Wide enough for the D band of carbon and the OH stretch of water. */
  private static final double WIDEST_IN_WAVENUMBERS = 280;

  static BandLimits of(double[] x, String unit, boolean hasWing) {
    double span = x[x.length - 1] - x[0];
    return new BandLimits(
        x,
        unit.equals(Axis.WAVENUMBER) ? Math.min(WIDEST_IN_WAVENUMBERS, span / 4) : span / 6,
        hasWing);
  }

  /** Whether a bend of the background could pass for this band. */
  boolean isBroad(Profile band) {
    return band.width() > widest / 4;
  }

  /**
   * How many times the usual price a band costs. Broad ones can mimic anything, so must earn more.
   */
  double surcharge(Profile band) {
    return 1 + 3 * Math.min(1, Math.pow(3 * band.width() / widest, 3));
  }

  /** A little over a channel. */
  double narrowest(double position) {
    int c = Math.max(1, Math.min(x.length - 2, new Profile(position, 0, 0).firstWithin(x, 0)));
    return Math.max(widest / x.length / 10, 1.2 * Math.min(x[c] - x[c - 1], x[c + 1] - x[c]));
  }

  Profile confine(Profile band) {
    double center = Math.max(x[0], Math.min(x[x.length - 1], band.center()));
    return new Profile(
        center,
        Math.max(
            narrowest(center),
            Math.min(hasWing ? Math.min(widest, center - x[0]) : widest, band.width())),
        band.lorentzian());
  }
}
