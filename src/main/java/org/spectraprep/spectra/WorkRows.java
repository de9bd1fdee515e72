package org.spectraprep.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Arrays that one thread reuses from tile to tile. New ones must be brought in from main memory,
 * and in a young process from the operating system, which can cost more than the step itself.
 *
 * <p>Rows taken during {@link #lendTo} are good until it returns, so a step must not keep them from
 * one tile to the next. At any other time they are new, and the caller's own.
 */
public final class WorkRows {
  private static final ThreadLocal<WorkRows> LENDING = new ThreadLocal<>();

  /** Smaller sets would only use up the room. */
  private static final int MIN_VALUES = 1 << 11;

  /** 2 MB of rows at a time: many braids, yet little to waste when only one is needed. */
  private static final int ALIGNED_BATCH = 1 << 18;

  private final Map<Integer, List<double[]>> shelves = new HashMap<>();

  /** How many rows of each length are out. */
  private final Map<Integer, Integer> lent = new HashMap<>();

  private long room;

  /** Keeps no more than this many values. */
  public WorkRows(long mostValues) {
    room = mostValues;
  }

  /** Rows that hold whatever was last left in them. */
  public static double[][] borrow(int count, int length) {
    return take(count, length, false);
  }

  public static double[][] zeros(int count, int length) {
    return take(count, length, true);
  }

  /** Zeros from a batch that was made end to end, so that rows of whole cache lines align alike. */
  public static double[][] alignedZeros(int count, int length) {
    WorkRows lender = LENDING.get();
    return lender == null
        ? new double[count][length]
        : lender.lend(count, length, true, ALIGNED_BATCH / length);
  }

  /** Runs part of the work on a tile, and takes back what that part borrowed. */
  public static void briefly(Runnable part) {
    WorkRows lender = LENDING.get();
    if (lender == null) {
      part.run();
      return;
    }
    Map<Integer, Integer> before = new HashMap<>(lender.lent);
    part.run();
    lender.lent.replaceAll((length, count) -> before.getOrDefault(length, 0));
  }

  /** Runs the work on one tile. It then takes back all rows, and drops those of unused lengths. */
  public void lendTo(Runnable work) {
    LENDING.set(this);
    try {
      work.run();
    } finally {
      LENDING.remove();
      shelves.forEach(
          (length, rows) -> room += lent.containsKey(length) ? 0 : (long) length * rows.size());
      shelves.keySet().retainAll(lent.keySet());
      lent.clear();
    }
  }

  private static double[][] take(int count, int length, boolean cleared) {
    WorkRows lender = LENDING.get();
    return lender == null || (long) count * length < MIN_VALUES
        ? new double[count][length]
        : lender.lend(count, length, cleared, 0);
  }

  private double[][] lend(int count, int length, boolean cleared, int batch) {
    List<double[]> shelf = shelves.computeIfAbsent(length, key -> new ArrayList<>());
    int first = lent.computeIfAbsent(length, key -> 0);
    int old = shelf.size();
    if (first + count > old) {
      int more = Math.max(first + count - old, batch);
      if ((long) more * length > room) {
        return new double[count][length];
      }
      room -= (long) more * length;
      Collections.addAll(shelf, new double[more][length]);
    }
    lent.put(length, first + count);
    double[][] rows = shelf.subList(first, first + count).toArray(double[][]::new);
    for (int r = 0; cleared && r < Math.min(count, old - first); r++) {
      Arrays.fill(rows[r], 0);
    }
    return rows;
  }
}
