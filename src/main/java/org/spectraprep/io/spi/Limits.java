package org.spectraprep.io.spi;

import org.spectraprep.spectra.DataException;

/** Bounds on what a file may make a reader hold or unpack. Each refusal names its limit. */
public final class Limits {
  /** Measured spectra pack to a tenth at best, and maps that are mostly empty to a hundredth. */
  private static final int MAX_EXPANSION = 200;

  /** Up to this size, any expansion is harmless. */
  private static final long HARMLESS_BYTES = 32 << 20;

  private Limits() {}

  /** The most, or fewer if the heap lacks room for that many at this many bytes each. */
  public static int inMemory(int most, int bytesEach) {
    return (int) Math.min(most, Runtime.getRuntime().maxMemory() / bytesEach);
  }

  /** Refuses a part that has to be held whole, and would take over a quarter of the heap. */
  public static void requireRoom(String part, double bytes) {
    int limit = inMemory(1 << 30, 4);
    if (bytes > limit) {
      throw new DataException(
          part
              + " takes "
              + megabytes(bytes)
              + ", above the limit of "
              + megabytes(limit)
              + " (a quarter of Java's memory, and at most 1 GB). Give Java more, or save it as ENVI.");
    }
  }

  public static void checkExpansion(long packed, long unpacked) {
    if (unpacked > HARMLESS_BYTES && unpacked / MAX_EXPANSION > packed) {
      throw new DataException(
          "It unpacks to more than "
              + megabytes((double) HARMLESS_BYTES)
              + " and "
              + MAX_EXPANSION
              + " times its packed size, which is the limit. If it is sound, unpack it first.");
    }
  }

  public static String outOfMemory() {
    return "Out of memory: reading it takes more than Java's limit of "
        + megabytes((double) Runtime.getRuntime().maxMemory())
        + ". Give Java more, as in java -Xmx4g -jar, or in ImageJ's Edit > Options > Memory & Threads.";
  }

  private static String megabytes(double bytes) {
    return Math.round(bytes / (1 << 20)) + " MB";
  }
}
