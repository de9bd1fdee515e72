package org.spectraprep.methods.clean;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Transpose;

/**
 * The normal equations of a least-squares problem, with the data as further columns. Eliminating
 * some terms leaves the problem that the others pose once those are fitted. Only the upper triangle
 * is kept, so that elimination runs along rows; EJML's factorizations cannot stop halfway.
 */
final class Normals {
  /** Added to the diagonal, relatively, so that terms that repeat each other stay solvable. */
  private static final double RIDGE = 1e-11;

  private final double[][] upper;
  private int eliminated;

  Normals(double[][] upper) {
    this.upper = upper;
  }

  static Normals of(List<Column> columns) {
    double[] ones = new double[columns.get(0).values().length];
    Arrays.fill(ones, 1);
    return weighted(columns, byChannel(columns), ones);
  }

  /**
   * The same with a weight for each channel, for a caller that reweighs the same columns often.
   *
   * @param byChannel from {@link #byChannel}
   */
  static Normals weighted(List<Column> columns, double[][] byChannel, double[] weights) {
    double[][] upper = new double[columns.size()][columns.size()];
    double[] weighted = new double[weights.length];
    for (int j = 0; j < upper.length; j++) {
      Column column = columns.get(j);
      Rows.multiply(column.values(), weights, weighted, weights.length);
      double[] products = new Column(weighted, column.from(), column.to()).dots(byChannel, j + 1);
      for (int i = 0; i <= j; i++) {
        upper[i][j] = products[i];
      }
      upper[j][j] *= 1 + RIDGE;
    }
    return new Normals(upper);
  }

  /** The equations of the first terms, whose columns are {@code known}, and of some short ones. */
  Normals extended(List<Column> known, List<Column> further) {
    int first = known.size();
    double[][] byChannel = byChannel(known);
    double[][] all = new double[first + further.size()][first + further.size()];
    for (int i = 0; i < first; i++) {
      System.arraycopy(upper[i], 0, all[i], 0, first);
    }
    for (int j = first; j < all.length; j++) {
      Column column = further.get(j - first);
      double[] products = column.dots(byChannel, first);
      for (int i = 0; i <= j; i++) {
        all[i][j] = i < first ? products[i] : further.get(i - first).dot(column);
      }
    }
    return new Normals(all);
  }

  double get(int i, int j) {
    return i <= j ? upper[i][j] : upper[j][i];
  }

  void add(int i, int j, double value) {
    upper[Math.min(i, j)][Math.max(i, j)] += value;
  }

  /** The problem in these terms alone, in this order. */
  Normals select(int[] terms) {
    double[][] picked = new double[terms.length][terms.length];
    for (int i = 0; i < terms.length; i++) {
      for (int j = i; j < terms.length; j++) {
        picked[i][j] = get(terms[i], terms[j]);
      }
    }
    return new Normals(picked);
  }

  /** Fits every term before {@code end}. */
  Normals eliminate(int end) {
    for (; eliminated < end; eliminated++) {
      double[] row = upper[eliminated];
      if (!(row[eliminated] > 0)) {
        row[eliminated] = Double.POSITIVE_INFINITY;
      }
      for (int i = eliminated + 1; i < upper.length; i++) {
        if (row[i] != 0) {
          subtract(row[i] / row[eliminated], row, upper[i], i);
        }
      }
    }
    return this;
  }

  /** The coefficients of the eliminated terms that best fit a later column. */
  double[] solve(int column) {
    double[] solution = new double[eliminated];
    for (int i = eliminated - 1; i >= 0; i--) {
      solution[i] =
          (upper[i][column] - Vectors.dot(upper[i], solution, i + 1, eliminated)) / upper[i][i];
    }
    return solution;
  }

  /** The log of the determinant of the first terms, which must have been eliminated. */
  double logDeterminant(int terms) {
    return IntStream.range(0, terms)
        .mapToDouble(i -> upper[i][i])
        .filter(Double::isFinite)
        .map(Math::log)
        .sum();
  }

  /** The inverse of the eliminated block, in full: the covariance of its coefficients. */
  double[][] inverse() {
    double[][] inverse = new double[eliminated][eliminated];
    for (int i = eliminated - 1; i >= 0; i--) {
      for (int j = eliminated - 1; j >= i; j--) {
        inverse[i][j] =
            ((i == j ? 1 : 0) - Vectors.dot(upper[i], inverse[j], i + 1, eliminated)) / upper[i][i];
        inverse[j][i] = inverse[i][j];
      }
    }
    return inverse;
  }

  static double[][] byChannel(List<Column> columns) {
    return Transpose.of(
        columns.stream().map(Column::values).toArray(double[][]::new),
        columns.get(0).values().length);
  }

  private static void subtract(double factor, double[] row, double[] target, int from) {
    for (int j = from; j < target.length; j++) {
      target[j] -= factor * row[j];
    }
  }
}
