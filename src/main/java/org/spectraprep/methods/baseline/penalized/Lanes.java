package org.spectraprep.methods.baseline.penalized;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.spectraprep.numerics.linalg.Penalty;
import org.spectraprep.numerics.simd.Braid;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.WorkRows;

/** The spectra being fitted side by side. When one has settled, the next takes over its lane. */
public final class Lanes {
  private static final int IDLE = -1;

  /**
   * {@code D2'D2 y}. Solving for the residual with this on the right keeps stiff systems accurate,
   * flat spectra exact, and the values out of the loop.
   */
  public final Braid roughness;

  public final Braid weights;

  /** The values less the latest fit. */
  public final Braid residuals;

  private final double[][] spectra;
  private final int[] indices = new int[Braid.LANES];
  private final int[] passes = new int[Braid.LANES];
  private final double[][] copies;
  private final double[][] curvatures;
  private int latestBend;
  private int started;

  /** The spectra are of one length, and are only read. */
  Lanes(double[][] spectra) {
    this.spectra = spectra;
    int channels = spectra[0].length;
    roughness = new Braid(channels);
    weights = new Braid(channels);
    residuals = new Braid(channels);
    copies = WorkRows.borrow(Math.min(Braid.LANES, spectra.length), channels);
    curvatures = WorkRows.borrow(copies.length, channels);
    Arrays.fill(indices, IDLE);
  }

  public boolean isBusy(int lane) {
    return indices[lane] != IDLE;
  }

  boolean allIdle() {
    for (int index : indices) {
      if (index != IDLE) {
        return false;
      }
    }
    return true;
  }

  /** Which spectrum a busy lane holds: the key to any state kept per spectrum. */
  public int index(int lane) {
    return indices[lane];
  }

  /** The number of a lane's current fit, from 1. */
  public int pass(int lane) {
    return passes[lane];
  }

  public double[] spectrum(int lane) {
    return spectra[indices[lane]];
  }

  /** The latest fits of these lanes, in arrays that the next call reuses. */
  double[][] fits(int[] lanes) {
    residuals.copyLanes(lanes, copies);
    for (int i = 0; i < lanes.length; i++) {
      Rows.subtract(spectrum(lanes[i]), copies[i], copies[i], copies[i].length);
    }
    return copies;
  }

  /** Stores a copy of each fit that has just made this pass, under its spectrum's index. */
  void copyFitsAt(int pass, double[][] byIndex) {
    for (int lane = 0; lane < Braid.LANES; lane++) {
      if (isBusy(lane) && passes[lane] == pass) {
        byIndex[index(lane)] = fits(new int[] {lane})[0].clone();
      }
    }
  }

  /** The same function, never called for an idle lane. */
  IntToDoubleFunction whereBusy(IntToDoubleFunction value) {
    return lane -> isBusy(lane) ? value.applyAsDouble(lane) : 1;
  }

  /** A segment with each lane's own value. */
  public double[] perLane(IntToDoubleFunction value) {
    return Braid.perLane(whereBusy(value));
  }

  /** The same in a segment that the caller reuses. */
  public void perLane(IntToDoubleFunction value, double[] segment) {
    Braid.perLane(whereBusy(value), segment);
  }

  /**
   * Gives these lanes the next spectra, with equal weights, and returns the lanes that got one. The
   * others fall idle.
   */
  int[] start(int[] lanes) {
    int[] taken = Arrays.copyOf(lanes, Math.min(lanes.length, spectra.length - started));
    for (int i = 0; i < lanes.length; i++) {
      indices[lanes[i]] = i < taken.length ? started++ : IDLE;
      passes[lanes[i]] = 1;
    }
    double[][] bends = new double[taken.length][];
    for (int i = 0; i < taken.length; i++) {
      // A search for lambda fits one spectrum many times in a row.
      int index = index(taken[i]);
      if (index == 0 || spectra[index] != spectra[index - 1]) {
        latestBend = (latestBend + 1) % curvatures.length;
        Penalty.timesCurvature(spectra[index], curvatures[latestBend]);
      }
      bends[i] = curvatures[latestBend];
    }
    roughness.setLanes(taken, bends);
    weights.fillLanes(taken, 1);
    return taken;
  }

  void nextPass(int lane) {
    passes[lane]++;
  }
}
