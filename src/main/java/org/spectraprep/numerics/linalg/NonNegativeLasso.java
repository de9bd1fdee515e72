package org.spectraprep.numerics.linalg;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Transpose;

/**
 * Least squares on some free terms, each under a ridge, and many terms that cannot be negative,
 * each with a cost in proportion to its amount. The problem is convex, so its solution follows the
 * data without jumps. It is solved by Lawson and Hanson's active-set method.
 */
public final class NonNegativeLasso {
  /** Of more at once, most would be turned away; fewer would need more searches. */
  private static final int MAX_ENTRANTS = 45;

  /** A fit takes up to about thirty sweeps. */
  private static final int MAX_SWEEPS = 160;

  private final double[][] columns;
  private final double[][] rows;
  private final int free;

  /** Each column is 0 outside these rows. */
  private final int[] starts;

  private final int[] ends;

  /** The amount of each term, and whether they settled within the cap. */
  public record Solution(double[] amounts, boolean converged) {}

  /** The first {@code free} columns are the free terms. Like columns should be adjacent. */
  public NonNegativeLasso(double[][] columns, int free) {
    this.columns = columns;
    this.free = free;
    rows = Transpose.of(columns, columns[0].length);
    starts = new int[columns.length];
    ends = new int[columns.length];
    for (int c = 0; c < rows.length; c++) {
      for (int j = 0; j < columns.length; j++) {
        if (rows[c][j] != 0) {
          starts[j] = ends[j] == 0 ? c : starts[j];
          ends[j] = c + 1;
        }
      }
    }
  }

  /**
   * Fits one set of data.
   *
   * @param penalties the ridge of each free term, then the positive cost of each other one
   * @param start amounts to start from, such as an earlier solution
   * @param tolerance a term enters once its pull exceeds its cost by this share
   */
  public Solution solve(double[] data, double[] penalties, double[] start, double tolerance) {
    double[] amounts = new double[columns.length];
    ActiveSet active = new ActiveSet(free + data.length);
    int[] used = IntStream.range(0, columns.length).filter(j -> j < free || start[j] > 0).toArray();
    add(active, used, data, penalties, false);
    for (int i = 0; i < active.size(); i++) {
      amounts[active.term(i)] = start[active.term(i)];
    }
    for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      descend(active, amounts);
      int before = active.size();
      add(active, entrants(active, amounts, data, penalties, tolerance), data, penalties, true);
      if (active.size() == before) {
        return new Solution(amounts, true);
      }
    }
    return new Solution(amounts, false);
  }

  /**
   * The products of a whole batch come from one matrix, which is several times as quick as dots.
   */
  private void add(
      ActiveSet active, int[] entrants, double[] data, double[] penalties, boolean onlyPositive) {
    if (entrants.length == 0) {
      return;
    }
    int old = active.size();
    double[][] batch = new double[old + entrants.length][];
    Arrays.setAll(batch, i -> columns[i < old ? active.term(i) : entrants[i - old]]);
    double[][] byRow = Transpose.of(batch, data.length);
    int[] admitted = new int[entrants.length];
    double[] products = new double[batch.length];
    for (int e = 0; e < entrants.length; e++) {
      int term = entrants[e];
      Arrays.fill(products, 0);
      Matrices.addCombination(columns[term], byRow, starts[term], ends[term], products);
      double square = products[old + e] + (term < free ? penalties[term] : 0);
      double right = Vectors.dot(columns[term], data) - (term < free ? 0 : penalties[term]);
      int count = active.size() - old;
      for (int i = 0; i < count; i++) {
        products[old + i] = products[old + admitted[i]];
      }
      if (active.add(term, products, square, right, onlyPositive)) {
        admitted[count] = e;
      }
    }
  }

  /** Moves towards the unbounded solution, and drops each term that reaches 0 on the way. */
  private void descend(ActiveSet active, double[] amounts) {
    for (int left = active.size(); left >= 0; left--) {
      double[] target = active.solve();
      double step = 1;
      int blocking = -1;
      for (int i = 0; i < active.size(); i++) {
        double amount = amounts[active.term(i)];
        if (active.term(i) >= free && target[i] < 0) {
          double reach = amount / (amount - target[i]);
          if (blocking < 0 || reach < step || (reach == step && target[i] < target[blocking])) {
            step = reach;
            blocking = i;
          }
        }
      }
      for (int i = 0; i < active.size(); i++) {
        int j = active.term(i);
        amounts[j] += step * (target[i] - amounts[j]);
        amounts[j] = j < free ? amounts[j] : Math.max(0, amounts[j]);
      }
      if (blocking < 0) {
        return;
      }
      amounts[active.term(blocking)] = 0;
      active.remove(blocking);
    }
  }

  /**
   * The unused terms that pull harder than their cost and than their neighbours, the best first.
   */
  private int[] entrants(
      ActiveSet active, double[] amounts, double[] data, double[] penalties, double tolerance) {
    double[] residual = data.clone();
    boolean[] used = new boolean[columns.length];
    for (int i = 0; i < active.size(); i++) {
      int j = active.term(i);
      Rows.addScaled(-amounts[j], columns[j], residual, residual.length);
      used[j] = true;
    }
    double[] pulls = new double[columns.length + 1];
    double[] products = new double[columns.length];
    Matrices.addCombination(residual, rows, products);
    for (int j = free; j < columns.length; j++) {
      pulls[j] = used[j] ? 0 : products[j] / penalties[j];
    }
    return IntStream.range(Math.max(1, free), columns.length)
        .filter(
            j -> pulls[j] > 1 + tolerance && pulls[j] >= pulls[j - 1] && pulls[j] > pulls[j + 1])
        .boxed()
        .sorted(Comparator.comparingDouble(j -> -pulls[j]))
        .limit(MAX_ENTRANTS)
        .mapToInt(j -> j)
        .toArray();
  }
}
