package org.spectraprep.methods.baseline;

import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.Exponentials;
import org.spectraprep.numerics.NegativeMoments;
import org.spectraprep.numerics.Penalty;
import org.spectraprep.numerics.Rows;
import org.spectraprep.numerics.Whittaker;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/** The loop that all penalized least-squares baselines share: fit, weigh the residuals, refit. */
final class Reweighting {
  private Reweighting() {}

  /** Fits the lanes' values under their weights, into {@code lanes.residuals}. */
  @FunctionalInterface
  interface Solver {
    void solve(Lanes lanes);
  }

  /** What a rule knows after a fit; passes count from 1. */
  record Pass(int number, Lanes lanes, NegativeMoments below) {}

  /** Turns the residuals of one channel into its next weights. */
  @FunctionalInterface
  interface RowWeights {
    void weigh(int channel, double[] residuals, double[] weights, int count);
  }

  /** What tells the members of the family apart. */
  @FunctionalInterface
  interface Rule {
    RowWeights weightsAfter(Pass pass);

    /** The figure that must fall below the tolerance, given the weights' relative change. */
    default double change(Pass pass, int lane, double weightChange) {
      return weightChange;
    }
  }

  /** Beyond this, double precision loses the data beside the penalty. */
  static void requireLambda(double lambda) {
    Require.that(lambda > 0 && lambda <= 1e14, "lambda", "greater than 0 and at most 1e14", lambda);
  }

  static Solver whittaker(Tile spectra, double lambda) {
    Whittaker whittaker =
        new Whittaker(Penalty.ofCurvature(lambda), spectra.channels(), spectra.width());
    return lanes -> whittaker.solve(lanes.weights, lanes.values, lanes.residuals, lanes.count());
  }

  /** Weights that fall from 1 to 0 as {@code (residual - middle) * steepness} passes zero. */
  static RowWeights logistic(double[] middle, double[] steepness) {
    return (channel, residuals, weights, count) ->
        Exponentials.fallingLogistic(residuals, middle, steepness, weights, count);
  }

  static Tile fit(
      Tile spectra, Solver solver, Rule rule, Convergence convergence, StepContext context) {
    Lanes lanes = new Lanes(spectra);
    for (int number = 1; lanes.count() > 0; number++) {
      context.stopIfCancelled();
      solver.solve(lanes);
      Pass pass = new Pass(number, lanes, subtractFit(lanes));
      double[] weightChange = reweigh(lanes, rule.weightsAfter(pass));
      IntStream.Builder finished = IntStream.builder();
      for (int lane = 0; lane < lanes.count(); lane++) {
        // With fewer than two points under the fit, the next system could be singular.
        boolean settled =
            pass.below().count(lane) < 2
                || rule.change(pass, lane, weightChange[lane]) < convergence.tolerance();
        if (settled || number > convergence.iterations()) {
          finished.add(lane);
          if (!settled) {
            context.flag(StepContext.NOT_CONVERGED, spectra.pixels()[lanes.column(lane)]);
          }
        }
      }
      lanes.retire(finished.build().toArray());
    }
    return lanes.finish();
  }

  private static NegativeMoments subtractFit(Lanes lanes) {
    NegativeMoments below = new NegativeMoments(lanes.count());
    for (int c = 0; c < lanes.values.length; c++) {
      Rows.subtract(lanes.values[c], lanes.residuals[c], lanes.residuals[c], lanes.count());
      below.add(lanes.residuals[c], lanes.count());
    }
    return below;
  }

  /** Sets the next weights and returns each lane's relative change in them. */
  private static double[] reweigh(Lanes lanes, RowWeights rule) {
    int count = lanes.count();
    double[] moved = new double[count];
    double[] size = new double[count];
    double[] next = new double[lanes.weights[0].length];
    for (int c = 0; c < lanes.weights.length; c++) {
      double[] previous = lanes.weights[c];
      rule.weigh(c, lanes.residuals[c], next, count);
      addChange(previous, next, moved, size, count);
      lanes.weights[c] = next;
      next = previous;
    }
    return lanes.perLane(lane -> Math.sqrt(moved[lane] / size[lane]));
  }

  private static void addChange(
      double[] previous, double[] next, double[] moved, double[] size, int count) {
    for (int p = 0; p < count; p++) {
      double step = next[p] - previous[p];
      moved[p] += step * step;
      size[p] += previous[p] * previous[p];
    }
  }
}
