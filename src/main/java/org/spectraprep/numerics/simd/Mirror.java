package org.spectraprep.numerics.simd;

/** Continues a signal past its ends by reflection: c b a | a b c | c b a. */
public final class Mirror {
  private Mirror() {}

  /** The index within 0 to size - 1 that stands in for any other. */
  public static int index(int position, int size) {
    int folded = Math.floorMod(position, 2 * size);
    return folded < size ? folded : 2 * size - 1 - folded;
  }

  public static double[] pad(double[] values, int before, int after) {
    double[] padded = new double[before + values.length + after];
    System.arraycopy(values, 0, padded, before, values.length);
    for (int i = 1; i <= before; i++) {
      padded[before - i] = values[index(-i, values.length)];
    }
    for (int i = values.length; i < values.length + after; i++) {
      padded[before + i] = values[index(i, values.length)];
    }
    return padded;
  }
}
