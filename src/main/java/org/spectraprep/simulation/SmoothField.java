package org.spectraprep.simulation;

import java.util.Arrays;
import java.util.Random;

/** A random quantity that varies gently over a map, within about -1 to 1. */
final class SmoothField {
  private final double[][] waves = new double[3][];

  SmoothField(Random random) {
    Arrays.setAll(
        waves,
        i ->
            new double[] {
              6 * random.nextGaussian(),
              6 * random.nextGaussian(),
              2 * Math.PI * random.nextDouble()
            });
  }

  /** The position runs from 0 to 1 each way. */
  double at(double x, double y) {
    double sum = 0;
    for (double[] wave : waves) {
      sum += Math.sin(wave[0] * x + wave[1] * y + wave[2]);
    }
    return sum / waves.length;
  }
}
