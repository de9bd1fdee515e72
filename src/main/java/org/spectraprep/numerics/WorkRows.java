package org.spectraprep.numerics;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Work arrays that a thread reuses from tile to tile. New ones would have to be zeroed and brought
 * in from main memory, which costs as much as a pass of the solver.
 */
public final class WorkRows {
  private static final int MOST_KEPT = 6;
  private static final ThreadLocal<Deque<double[][]>> KEPT =
      ThreadLocal.withInitial(ArrayDeque::new);

  private WorkRows() {}

  /** Rows of this exact size, holding whatever was last left in them. */
  public static double[][] borrow(int count, int length) {
    Deque<double[][]> kept = KEPT.get();
    kept.removeIf(rows -> rows.length != count || rows[0].length != length);
    return kept.isEmpty() ? new double[count][length] : kept.pop();
  }

  /** The caller must not use the rows afterwards. */
  public static void giveBack(double[][] rows) {
    Deque<double[][]> kept = KEPT.get();
    if (kept.size() < MOST_KEPT) {
      kept.push(rows);
    }
  }
}
