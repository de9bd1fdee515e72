package org.spectraprep.methods.baseline.support;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.spectra.Tile;

/** Iterates on all the spectra of a tile together, and drops each from the work once it settles. */
public final class Iteration {
  /** Narrowing copies every row, so it waits until this share of the lanes is left. */
  private static final double WORTH_NARROWING = 0.5;

  private Iteration() {}

  /** The work in progress on some spectra, one to a lane. */
  public interface State {
    /** Makes one pass, and returns for each lane the figure that must fall below the tolerance. */
    double[] advance();

    /** What is kept of a lane when it settles, as rows. */
    double[][] result();

    /** The same work on these lanes only. */
    State narrowedTo(int[] lanes);
  }

  /** Returns each spectrum's result at the pass where it settled, whatever the others did. */
  public static double[][] run(
      State start, Tile spectra, StoppingRule convergence, StepContext context) {
    State state = start;
    double[][] results = new double[state.result().length][spectra.width()];
    int[] columns = IntStream.range(0, spectra.width()).toArray();
    int[] open = columns;
    for (int pass = 0; pass < convergence.iterations() && open.length > 0; pass++) {
      context.stopIfCancelled();
      if (open.length <= WORTH_NARROWING * columns.length) {
        state = state.narrowedTo(open);
        int[] wider = columns;
        columns = Arrays.stream(open).map(lane -> wider[lane]).toArray();
        open = IntStream.range(0, open.length).toArray();
      }
      double[] change = state.advance();
      // A flat spectrum's change is 0/0, which counts as settled.
      IntPredicate moving = lane -> change[lane] >= convergence.tolerance();
      keep(state.result(), Arrays.stream(open).filter(moving.negate()).toArray(), columns, results);
      open = Arrays.stream(open).filter(moving).toArray();
    }
    keep(state.result(), open, columns, results);
    for (int lane : open) {
      context.flag(StepContext.NOT_CONVERGED, spectra.pixels()[columns[lane]]);
    }
    return results;
  }

  public static double[][] select(double[][] rows, int[] lanes) {
    double[][] selected = new double[rows.length][];
    Arrays.setAll(selected, c -> select(rows[c], lanes));
    return selected;
  }

  public static double[] select(double[] row, int[] lanes) {
    double[] selected = new double[lanes.length];
    for (int p = 0; p < lanes.length; p++) {
      selected[p] = row[lanes[p]];
    }
    return selected;
  }

  private static void keep(double[][] rows, int[] lanes, int[] columns, double[][] results) {
    for (int c = 0; c < rows.length; c++) {
      for (int lane : lanes) {
        results[c][columns[lane]] = rows[c][lane];
      }
    }
  }
}
