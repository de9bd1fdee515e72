package org.spectraprep.numerics.stats;

/** Orders indices by their values. A radix sort has no branches for noise to mispredict. */
public final class Ranks {
  /** The counts of 256 digits stay in the fastest cache. */
  private static final int DIGIT_BITS = 8;

  private static final int DIGITS = 1 << DIGIT_BITS;

  private Ranks() {}

  /** Values are compared as float32, and equal ones keep their order. */
  public static int[] ascending(double[] values) {
    long[] entries = new long[values.length];
    for (int i = 0; i < values.length; i++) {
      int bits = Float.floatToIntBits((float) values[i]);
      // Flipped so that the bits, read without a sign, rise with the value.
      entries[i] = (long) (bits ^ (bits >> 31 | Integer.MIN_VALUE)) << Integer.SIZE | i;
    }
    long[] spare = new long[values.length];
    for (int shift = Integer.SIZE; shift < Long.SIZE; shift += 2 * DIGIT_BITS) {
      sortByDigit(entries, shift, spare);
      sortByDigit(spare, shift + DIGIT_BITS, entries);
    }
    int[] order = new int[values.length];
    for (int i = 0; i < order.length; i++) {
      order[i] = (int) entries[i];
    }
    return order;
  }

  private static void sortByDigit(long[] entries, int shift, long[] sorted) {
    int[] starts = new int[DIGITS + 1];
    for (long entry : entries) {
      starts[digit(entry, shift) + 1]++;
    }
    for (int digit = 1; digit < DIGITS; digit++) {
      starts[digit] += starts[digit - 1];
    }
    for (long entry : entries) {
      sorted[starts[digit(entry, shift)]++] = entry;
    }
  }

  private static int digit(long entry, int shift) {
    return (int) (entry >>> shift) & (DIGITS - 1);
  }
}
