package org.spectraprep.methods.analyze.peaks;

import org.jspecify.annotations.Nullable;
import org.spectraprep.numerics.linalg.SubsetCholesky;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;

/** Weighted least squares of a peak model within its limits. It serves one thread. */
final class LevenbergMarquardt {
  private static final int MAX_ITERATIONS = 200;

  /** A step that gains this share of one channel's variance moves a parameter by 0.05 sd. */
  private static final double TOLERANCE = 0.0025;

  /** The relative precision of float32, below which no misfit is real. */
  private static final double ROUNDING = 1e-7;

  private static final double FIRST_DAMPING = 1e-4;

  /** Above this, a step is short for its damping, not for being near the minimum. */
  private static final double LIGHT_DAMPING = 0.1;

  /** Where not even a step this damped goes downhill, rounding hides the slope. */
  private static final double MAX_DAMPING = 1e8;

  private final PeakModel model;
  private final int size;
  private final SubsetCholesky cholesky;

  /** The derivative by each parameter, then the residual. */
  private final double[][] columns;

  private double[] values = new double[0];
  private double @Nullable [] rootWeights;
  private double roundingSquares;

  /**
   * The model at some parameters.
   *
   * @param normal the products of the weighted derivatives, and in the last row the residual's
   */
  record Solution(double[] parameters, double[][] normal, double squares, boolean converged) {
    double[] gradient() {
      return normal[parameters.length];
    }
  }

  LevenbergMarquardt(PeakModel model) {
    this.model = model;
    size = model.size();
    cholesky = new SubsetCholesky(size);
    columns = new double[GramMatrix.padded(size + 1)][model.x.length];
  }

  /** The data of the fits that follow. A missing channel has any finite value and no weight. */
  void load(double[] data, double @Nullable [] roots) {
    values = data;
    rootWeights = roots;
    double[] weighted = columns[size];
    System.arraycopy(data, 0, weighted, 0, data.length);
    weigh(weighted);
    roundingSquares = ROUNDING * ROUNDING * Vectors.dot(weighted, weighted);
    for (int i = 0; i < model.terms.length; i++) {
      System.arraycopy(model.terms[i], 0, columns[i], 0, data.length);
      weigh(columns[i]);
    }
  }

  /** Sets the background and the heights to their best for the other parameters, then fits all. */
  Solution fitFromShapes(double[] start, boolean[] free) {
    Solution first = evaluate(start);
    boolean[] linear = new boolean[size];
    for (int i = 0; i < size; i++) {
      linear[i] = free[i] && model.isLinear(i);
    }
    return fit(step(first, linear, 0), free);
  }

  Solution fit(double[] start, boolean[] free) {
    Solution best = evaluate(start);
    double damping = FIRST_DAMPING;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double[] next = step(best, movable(best, free), damping);
      double negligible = TOLERANCE * best.squares() / values.length;
      if (damping > MAX_DAMPING
          || (damping <= LIGHT_DAMPING && cholesky.inverseForm(best.gradient()) <= negligible)) {
        return new Solution(best.parameters(), best.normal(), best.squares(), true);
      }
      Solution trial = evaluate(next);
      double gain = best.squares() - trial.squares();
      if (gain > 0) {
        // A step that gains far less than the linear model promised has overshot.
        damping *= gain > 0.25 * cholesky.inverseForm(best.gradient()) ? 0.2 : 3;
        best = trial;
        if (gain < negligible / 10) {
          return new Solution(best.parameters(), best.normal(), best.squares(), true);
        }
      } else {
        damping = Math.max(damping, 10 * FIRST_DAMPING) * 10;
      }
    }
    return best;
  }

  /** The data less the model, without weights. The array is overwritten by the next call. */
  double[] residual(double[] parameters) {
    double[] residual = columns[size];
    lessLine(values, model.terms[1], parameters[0], parameters[1], residual);
    for (int i = 2; i < model.terms.length; i++) {
      Rows.addScaled(-parameters[i], model.terms[i], residual, residual.length);
    }
    for (int k = 0; k < model.peaks.size(); k++) {
      int at = model.at(k);
      model.shape.differentiate(model.x, parameters, at, columns);
      Rows.addScaled(-parameters[at], columns[at], residual, residual.length);
    }
    return residual;
  }

  void weigh(double[] column) {
    if (rootWeights != null) {
      Rows.multiply(column, rootWeights, column, column.length);
    }
  }

  private Solution evaluate(double[] parameters) {
    residual(parameters);
    for (int i = model.at(0); i <= size; i++) {
      weigh(columns[i]);
    }
    double[][] normal = GramMatrix.of(columns);
    return new Solution(parameters, normal, normal[size][size] + roundingSquares, false);
  }

  /** A parameter stays at its limit for as long as the fit presses it there. */
  private boolean[] movable(Solution now, boolean[] free) {
    boolean[] movable = new boolean[size];
    for (int i = 0; i < size; i++) {
      double limit = now.gradient()[i] > 0 ? model.upper[i] : model.lower[i];
      movable[i] = free[i] && now.parameters()[i] != limit;
    }
    return movable;
  }

  private double[] step(Solution now, boolean[] movable, double damping) {
    cholesky.decompose(now.normal(), movable, damping);
    double[] next = cholesky.solve(now.gradient());
    for (int i = 0; i < size; i++) {
      next[i] = Math.max(model.lower[i], Math.min(model.upper[i], now.parameters()[i] + next[i]));
    }
    return next;
  }

  private static void lessLine(
      double[] y, double[] ramp, double offset, double slope, double[] out) {
    for (int c = 0; c < out.length; c++) {
      out[c] = y[c] - offset - slope * ramp[c];
    }
  }
}
