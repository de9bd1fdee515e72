package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.spectraprep.numerics.Braid;
import org.spectraprep.numerics.Penalty;
import org.spectraprep.numerics.Rows;

/** The spectra being fitted side by side. When one has settled, the next takes over its lane. */
final class Lanes {
  private static final int IDLE = -1;

  /**
   * {@code D2'D2 y}. Solving for the residual with this on the right keeps stiff systems accurate,
   * flat spectra exact, and the values out of the loop.
   */
  final Braid roughness;

  final Braid weights;

  /** The values less the latest fit. */
  final Braid residuals;

  private final double[][] spectra;
  private final int[] indices = new int[Braid.LANES];
  private final int[] passes = new int[Braid.LANES];
  private final double[] bends;
  private final double[] fit;
  private int started;

  /** The spectra are of one length, and are only read. */
  Lanes(double[][] spectra) {
    this.spectra = spectra;
    int channels = spectra[0].length;
    roughness = new Braid(channels);
    weights = new Braid(channels);
    residuals = new Braid(channels);
    bends = new double[channels];
    fit = new double[channels];
    Arrays.fill(indices, IDLE);
  }

  boolean isBusy(int lane) {
    return indices[lane] != IDLE;
  }

  boolean allIdle() {
    return Arrays.stream(indices).allMatch(index -> index == IDLE);
  }

  /** Which spectrum a busy lane holds: the key to any state kept per spectrum. */
  int index(int lane) {
    return indices[lane];
  }

  /** The number of a lane's current fit, from 1. */
  int pass(int lane) {
    return passes[lane];
  }

  double[] spectrum(int lane) {
    return spectra[indices[lane]];
  }

  /** The latest fit, in an array that the next call reuses. */
  double[] fit(int lane) {
    residuals.lane(lane, fit);
    Rows.subtract(spectrum(lane), fit, fit, fit.length);
    return fit;
  }

  /** The same function, never called for an idle lane. */
  IntToDoubleFunction whereBusy(IntToDoubleFunction value) {
    return lane -> isBusy(lane) ? value.applyAsDouble(lane) : 1;
  }

  /** A segment with each lane's own value. */
  double[] perLane(IntToDoubleFunction value) {
    return Braid.perLane(whereBusy(value));
  }

  /** Gives an idle lane the next spectrum, with equal weights; false if there is none. */
  boolean start(int lane) {
    if (started == spectra.length) {
      return false;
    }
    indices[lane] = started++;
    passes[lane] = 1;
    Penalty.timesCurvature(spectrum(lane), bends);
    roughness.setLane(lane, bends);
    weights.fillLane(lane, 1);
    return true;
  }

  void nextPass(int lane) {
    passes[lane]++;
  }

  void release(int lane) {
    indices[lane] = IDLE;
  }
}
