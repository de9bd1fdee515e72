package org.spectraprep.methods.clean;

import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;

/** One term of a linear model, zero outside {@code from} up to {@code to}. */
record Column(double[] values, int from, int to) {
  static Column of(double[] values) {
    int from = 0;
    int to = values.length;
    while (from < to && values[from] == 0) {
      from++;
    }
    while (to > from && values[to - 1] == 0) {
      to--;
    }
    return new Column(values, from, to);
  }

  static Column weighted(double[] values, double[] weights) {
    double[] product = new double[values.length];
    Rows.multiply(values, weights, product, product.length);
    return of(product);
  }

  /** The products with the first of some columns, given as {@code others[channel][column]}. */
  double[] dots(double[][] others, int count) {
    double[] sums = new double[count];
    Matrices.addCombination(values, others, from, to, sums);
    return sums;
  }

  double dot(Column other) {
    return Vectors.dot(values, other.values, Math.max(from, other.from), Math.min(to, other.to));
  }
}
