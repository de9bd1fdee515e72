package org.spectraprep.methods.baseline.penalized;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.support.EndPoints;
import org.spectraprep.methods.baseline.support.LateChange;
import org.spectraprep.methods.baseline.support.StoppingRule;
import org.spectraprep.numerics.linalg.BraidedWhittaker;
import org.spectraprep.numerics.simd.Braid;
import org.spectraprep.numerics.simd.Logistic;
import org.spectraprep.numerics.simd.NegativeMoments;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/** The loop that all penalized least-squares baselines share: fit, weigh the residuals, refit. */
public final class Reweighting {
  private final Solver solver;
  private final Rule rule;
  private final StoppingRule convergence;
  private final double tolerated;
  private final NegativeMoments below = new NegativeMoments();
  private final double[] excess = Braid.blankSegment();
  private final double[] changes = new double[Braid.LANES];
  private final double[] laterChanges = new double[Braid.LANES];
  private double[] spare = Braid.blankSegment();

  /** Fits the lanes' spectra under their weights, and leaves what remains in the residuals. */
  @FunctionalInterface
  public interface Solver {
    void solve(Lanes lanes);

    /** Called when these lanes have taken new spectra. */
    default void start(Lanes lanes, int[] started) {}
  }

  /**
   * What a rule knows after a fit.
   *
   * @param lanes the spectra being fitted, with their residuals
   * @param below the statistics of the residuals under each fit
   * @param curve a logistic function that the rule may shape
   */
  public record Pass(Lanes lanes, NegativeMoments below, Logistic curve) {
    /** Weights that fall from 1 to 0 as {@code (residual - middle) * steepness} passes zero. */
    public Weights logistic(IntToDoubleFunction middle, IntToDoubleFunction steepness) {
      curve.shape(lanes.whereBusy(middle), lanes.whereBusy(steepness));
      return (segment, residuals, weights, count) -> curve.apply(residuals, weights, count);
    }
  }

  /** Turns the residuals of one segment into its next weights. */
  @FunctionalInterface
  public interface Weights {
    void weigh(int segment, double[] residuals, double[] weights, int count);
  }

  /** What tells the members of the family apart. */
  @FunctionalInterface
  public interface Rule {
    Weights weightsAfter(Pass pass);

    /**
     * False spares the work of comparing the weights, which then never count as settled. Weights
     * that can pass 1 must not be watched.
     */
    default boolean watchesWeights() {
      return true;
    }

    /** Asked once a pass for each busy lane. */
    default boolean hasSettled(Pass pass, int lane, boolean weightsSettled) {
      return weightsSettled;
    }
  }

  /**
   * Receives each baseline as it is finished, in no particular order, in an array that is reused.
   */
  @FunctionalInterface
  public interface Sink {
    void accept(int index, double[] baseline, boolean settled);
  }

  /** An instance holds work arrays and serves one thread. */
  public Reweighting(Solver solver, Rule rule, StoppingRule convergence) {
    this.solver = solver;
    this.rule = rule;
    this.convergence = convergence;
    tolerated = convergence.tolerance() * convergence.tolerance();
  }

  /** Beyond this, double precision loses the data beside the penalty. */
  public static void requireLambda(double lambda) {
    Require.that(lambda > 0 && lambda <= 1e14, "lambda", "greater than 0 and at most 1e14", lambda);
  }

  /** The solver of {@code (W + lambda D'D) z = W y}. */
  public static Solver whittaker(Tile spectra, double lambda) {
    BraidedWhittaker whittaker = new BraidedWhittaker(0, spectra.channels());
    return lanes ->
        whittaker.solve(1 / lambda, lanes.weights::segment, lanes.roughness, lanes.residuals);
  }

  /** The baselines of a tile, fitted with its outlying end points set aside. */
  public Tile fit(Tile spectra, StepContext context) {
    double[][] columns = EndPoints.tamed(spectra).spectra();
    double[][] earlier = new double[columns.length][];
    fit(
        columns,
        (index, baseline, settled) -> {
          if (!settled
              && (earlier[index] == null
                  || !LateChange.isSlight(columns[index], earlier[index], baseline))) {
            context.flag(StepContext.NOT_CONVERGED, spectra.pixels()[index]);
          }
          MissedBackground.reportDecay(columns[index], baseline, context, spectra.pixels()[index]);
          System.arraycopy(baseline, 0, columns[index], 0, baseline.length);
        },
        lanes -> lanes.copyFitsAt(LateChange.checkpoint(convergence.iterations() + 1), earlier),
        context);
    return spectra.withSpectra(columns);
  }

  /** Fits spectra of one length as they are. */
  public void fit(double[][] spectra, Sink sink, StepContext context) {
    fit(spectra, sink, lanes -> {}, context);
  }

  private void fit(double[][] spectra, Sink sink, Consumer<Lanes> afterSolve, StepContext context) {
    Lanes lanes = new Lanes(spectra);
    Pass pass = new Pass(lanes, below, new Logistic());
    solver.start(lanes, lanes.start(IntStream.range(0, Braid.LANES).toArray()));
    while (!lanes.allIdle()) {
      context.stopIfCancelled();
      solver.solve(lanes);
      afterSolve.accept(lanes);
      below.measure(lanes.residuals);
      advance(pass, reweigh(lanes, rule.weightsAfter(pass)), sink);
    }
  }

  /** Hands over the fits that are finished, and gives their lanes the next spectra. */
  private void advance(Pass pass, double[] excessChange, Sink sink) {
    Lanes lanes = pass.lanes();
    boolean[] settled = new boolean[Braid.LANES];
    int[] finished = new int[Braid.LANES];
    int count = 0;
    for (int lane = 0; lane < Braid.LANES; lane++) {
      if (lanes.isBusy(lane)) {
        // With fewer than two points under the fit, the next system could be singular.
        settled[lane] =
            below.count(lane) < 2 || rule.hasSettled(pass, lane, excessChange[lane] < 0);
        if (settled[lane] || lanes.pass(lane) > convergence.iterations()) {
          finished[count++] = lane;
        }
        lanes.nextPass(lane);
      }
    }
    if (count > 0) {
      int[] free = Arrays.copyOf(finished, count);
      double[][] fits = lanes.fits(free);
      for (int i = 0; i < count; i++) {
        sink.accept(lanes.index(free[i]), fits[i], settled[free[i]]);
      }
      solver.start(lanes, lanes.start(free));
    }
  }

  /**
   * Sets the next weights. Returns a figure for each lane that is negative if they have settled.
   */
  private double[] reweigh(Lanes lanes, Weights next) {
    int early = lanes.weights.segments() / 3;
    reweigh(lanes, next, 0, early, rule.watchesWeights());
    Braid.drain(excess, changes);
    // Watched weights are at most 1, so beyond this no lane can settle, whatever the rest hold.
    boolean undecided = false;
    for (int lane = 0; lane < Braid.LANES; lane++) {
      undecided |= lanes.isBusy(lane) && changes[lane] <= tolerated * lanes.weights.channels();
    }
    reweigh(lanes, next, early, lanes.weights.segments(), undecided && rule.watchesWeights());
    Rows.add(Braid.drain(excess, laterChanges), changes, Braid.LANES);
    return changes;
  }

  private void reweigh(Lanes lanes, Weights next, int from, int to, boolean comparing) {
    for (int s = from; s < to; s++) {
      int count = lanes.weights.length(s);
      next.weigh(s, lanes.residuals.segment(s), spare, count);
      if (comparing) {
        Rows.addExcessChange(tolerated, lanes.weights.segment(s), spare, excess, count);
      }
      spare = lanes.weights.swap(s, spare);
    }
  }
}
