package org.spectraprep.numerics.fit;

/**
 * A band of height 1 that is part Lorentzian and part Gaussian, both of the same width.
 *
 * @param width the full width at half height
 * @param lorentzian the Lorentzian share, from 0 to 1
 */
public record PseudoVoigt(double center, double width, double lorentzian) {
  private static final double LN2 = Math.log(2);

  /** In half widths. The Gaussian is 5e-20 there, below the rounding of the band's top. */
  private static final double GAUSSIAN_REACH = 8;

  public double at(double position) {
    double u = 2 * (position - center) / width;
    double gaussian = Math.abs(u) < GAUSSIAN_REACH ? Math.exp(-LN2 * u * u) : 0;
    return lorentzian / (1 + u * u) + (1 - lorentzian) * gaussian;
  }

  /** Quicker, for a search: the Gaussian part ends so many half widths from the centre. */
  public double truncatedAt(double position, double halfWidths) {
    double u = 2 * (position - center) / width;
    double square = u * u;
    double gaussian = square < halfWidths * halfWidths ? Math.exp(-LN2 * square) : 0;
    return lorentzian / (1 + square) + (1 - lorentzian) * gaussian;
  }
}
