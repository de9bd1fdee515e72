package org.spectraprep.bench;

import java.util.function.DoubleSupplier;
import org.spectraprep.numerics.stats.Robust;

/**
 * The median rates of two contestants, and the median of their ratio. They take turns, so that a
 * busy spell on the machine slows both.
 */
record Duel(double first, double second, double ratio) {
  /** Each runs once more beforehand, to warm up. */
  static Duel of(int rounds, DoubleSupplier first, DoubleSupplier second) {
    double[][] rates = new double[3][rounds];
    first.getAsDouble();
    second.getAsDouble();
    for (int round = 0; round < rounds; round++) {
      rates[0][round] = first.getAsDouble();
      rates[1][round] = second.getAsDouble();
      rates[2][round] = rates[0][round] / rates[1][round];
    }
    return new Duel(Robust.median(rates[0]), Robust.median(rates[1]), Robust.median(rates[2]));
  }
}
