package org.spectraprep.numerics.linalg;

/** The terms in use in a least-squares fit, with a Cholesky factor that follows each change. */
final class ActiveSet {
  /** A term whose own part is under this share of its square is a mixture of the others. */
  private static final double DEPENDENT = 1e-10;

  private final int[] terms;

  /** The lower factor by columns, so that the inner loops run along arrays and are vectorized. */
  private final double[][] factor;

  /** The right-hand side after forward substitution. */
  private final double[] reduced;

  private int size;

  ActiveSet(int capacity) {
    terms = new int[capacity];
    factor = new double[capacity][];
    reduced = new double[capacity];
  }

  int size() {
    return size;
  }

  int term(int position) {
    return terms[position];
  }

  /**
   * Adds a term at the end, unless the others already span it.
   *
   * @param products of the term with those in use, in their order; overwritten
   * @param square its product with itself, plus its ridge
   * @param right its product with the data, less its cost
   * @param onlyPositive whether to refuse it too if its amount would not be positive
   */
  boolean add(int term, double[] products, double square, double right, boolean onlyPositive) {
    if (size == terms.length) {
      return false;
    }
    for (int i = 0; i < size; i++) {
      products[i] /= factor[i][i];
      subtractScaled(products[i], factor[i], products, i + 1, size);
    }
    double own = square * (1 + 10 * DEPENDENT) - Vectors.dot(products, products, 0, size);
    double rest = right - Vectors.dot(products, reduced, 0, size);
    if (!(own > DEPENDENT * square) || (onlyPositive && rest <= 0)) {
      return false;
    }
    for (int i = 0; i < size; i++) {
      factor[i][size] = products[i];
    }
    if (factor[size] == null) {
      factor[size] = new double[terms.length];
    }
    factor[size][size] = Math.sqrt(own);
    reduced[size] = rest / factor[size][size];
    terms[size++] = term;
    return true;
  }

  /** Givens rotations make the factor triangular again. */
  void remove(int position) {
    size--;
    System.arraycopy(terms, position + 1, terms, position, size - position);
    for (int i = 0; i <= size; i++) {
      int from = Math.max(position + 1, i);
      System.arraycopy(factor[i], from, factor[i], from - 1, size + 1 - from);
    }
    for (int i = position; i < size; i++) {
      double length = Math.sqrt(factor[i][i] * factor[i][i] + factor[i + 1][i] * factor[i + 1][i]);
      double cosine = factor[i][i] / length;
      double sine = factor[i + 1][i] / length;
      rotate(factor[i], factor[i + 1], i, size, cosine, sine);
      double first = reduced[i];
      reduced[i] = cosine * first + sine * reduced[i + 1];
      reduced[i + 1] = cosine * reduced[i + 1] - sine * first;
    }
  }

  /** The best amounts of the terms, in their order, with no bounds. */
  double[] solve() {
    double[] amounts = new double[size];
    for (int i = size - 1; i >= 0; i--) {
      amounts[i] = (reduced[i] - Vectors.dot(factor[i], amounts, i + 1, size)) / factor[i][i];
    }
    return amounts;
  }

  private static void subtractScaled(double scale, double[] a, double[] sum, int from, int to) {
    for (int k = from; k < to; k++) {
      sum[k] -= scale * a[k];
    }
  }

  private static void rotate(double[] a, double[] b, int from, int to, double cosine, double sine) {
    for (int k = from; k < to; k++) {
      double first = a[k];
      double second = b[k];
      a[k] = cosine * first + sine * second;
      b[k] = cosine * second - sine * first;
    }
  }
}
