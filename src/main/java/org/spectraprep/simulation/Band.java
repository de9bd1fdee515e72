package org.spectraprep.simulation;

import java.util.List;
import org.spectraprep.numerics.fit.PseudoVoigt;

/**
 * A pseudo-Voigt band.
 *
 * @param width the full width at half height
 * @param lorentzian the Lorentzian share of the shape, from 0 to 1
 */
public record Band(double center, double width, double height, double lorentzian) {
  private static final double WIDTH_PER_SD = 2 * Math.sqrt(2 * Math.log(2));

  public static Band gaussian(double center, double sd, double height) {
    return new Band(center, sd * WIDTH_PER_SD, height, 0);
  }

  public double at(double position) {
    return height * new PseudoVoigt(center, width, lorentzian).at(position);
  }

  public static double[] sum(List<Band> bands, double[] positions) {
    double[] sum = new double[positions.length];
    for (Band band : bands) {
      for (int c = 0; c < sum.length; c++) {
        sum[c] += band.at(positions[c]);
      }
    }
    return sum;
  }
}
