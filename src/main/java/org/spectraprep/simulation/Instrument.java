package org.spectraprep.simulation;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** What a spectrometer does to all the light that it records. */
public enum Instrument {
  /** A flat response, and bands that are exact pseudo-Voigts. */
  IDEAL,
  /** Irregular fringes, a gain for each channel, and lopsided bands with tails of their own. */
  REAL;

  /**
   * Measured lamps and luminescent standards show 0.3 to 3% of fringes, and 0.1 to 0.5% of gain.
   */
  private static final double FRINGES = 0.008;

  private static final double GAIN = 0.002;

  private static final int WAVES = 6;

  /** The factor on each channel. */
  double[] response(double[] positions, Random random) {
    double[] response = new double[positions.length];
    Arrays.fill(response, 1);
    if (this == IDEAL) {
      return response;
    }
    for (int wave = 0; wave < WAVES; wave++) {
      double period = 30 * Math.pow(10, random.nextDouble());
      double chirp = random.nextDouble(-1e-4, 1e-4);
      double phase = random.nextDouble(2 * Math.PI);
      double depth = FRINGES * Math.sqrt(2.0 / WAVES) * random.nextGaussian();
      for (int c = 0; c < response.length; c++) {
        double x = positions[c];
        response[c] += depth * Math.sin(2 * Math.PI * x * (1 + chirp * x) / period + phase);
      }
    }
    Arrays.setAll(response, c -> response[c] * (1 + GAIN * random.nextGaussian()));
    return response;
  }

  /** A band as it is recorded, by position. */
  DoubleUnaryOperator profile(Band band, Random random) {
    if (this == IDEAL) {
      return band::at;
    }
    // Pearson VII, with a width that changes across the band (Stancik and Brauns 2008).
    double exponent = 1 / band.lorentzian();
    double scale = 4 * (Math.pow(2, 1 / exponent) - 1);
    double skew = random.nextDouble(-0.3, 0.3);
    return position -> {
      double offset = (position - band.center()) / band.width();
      double u = offset / (1 + skew * Math.tanh(offset));
      return band.height() * Math.pow(1 + scale * u * u, -exponent);
    };
  }
}
