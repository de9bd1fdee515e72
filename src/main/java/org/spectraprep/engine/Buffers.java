package org.spectraprep.engine;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.spectraprep.spectra.WorkRows;

/**
 * The arrays that one thread reuses from block to block. New ones would have to be cleared and
 * brought in from main memory, which takes as long as a simple step.
 */
final class Buffers {
  /** With more, a small heap would have no room left for what steps allocate themselves. */
  private static final int WORK_TILES = 8;

  private final Map<Integer, float[][]> strips = new HashMap<>();
  private double[][] tile = new double[0][];
  private float[][] results = new float[0][];
  private @Nullable WorkRows work;

  /** For the pixels this many map rows away from the block. The rows may be longer than asked. */
  float[][] strip(int dy, int channels, int count) {
    return strips.compute(
        dy,
        (key, kept) ->
            kept != null && fits(kept, channels, count) ? kept : new float[channels][count]);
  }

  /** The rows may be longer than asked. */
  float[][] results(int channels, int count) {
    if (!fits(results, channels, count)) {
      results = new float[channels][count];
    }
    return results;
  }

  double[][] tile(int channels, int width) {
    if (tile.length != channels || tile[0].length != width) {
      tile = new double[channels][width];
    }
    return tile;
  }

  /** For steps to borrow from. */
  WorkRows work(long tileValues) {
    if (work == null) {
      work = new WorkRows(WORK_TILES * tileValues);
    }
    return work;
  }

  private static boolean fits(float[][] rows, int channels, int count) {
    return rows.length == channels && rows[0].length >= count;
  }
}
