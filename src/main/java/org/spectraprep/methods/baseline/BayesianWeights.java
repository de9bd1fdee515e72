package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectraprep.numerics.NegativeMoments;
import org.spectraprep.numerics.Rows;
import org.spectraprep.numerics.ScaledErrorFunction;
import org.spectraprep.spectra.Tile;

/**
 * The rule of {@link BrPls}, for normal noise and exponentially distributed signal. The prior share
 * of signal is estimated anew whenever the fit has settled under the last one.
 */
final class BayesianWeights implements Reweighting.Rule {
  private final Tile spectra;
  private final Convergence convergence;
  // These are kept by column of the tile.
  private final double[] shares;
  private final int[] passesAtShare;
  private final double[][] lastMoved;
  // These are of the latest pass, by lane.
  private double[] weightSums = new double[0];
  private boolean[] fitSettled = new boolean[0];

  BayesianWeights(Tile spectra, Convergence convergence) {
    this.spectra = spectra;
    this.convergence = convergence;
    shares = new double[spectra.width()];
    Arrays.fill(shares, 0.5);
    passesAtShare = new int[spectra.width()];
    lastMoved = spectra.copy().rows();
  }

  @Override
  public Reweighting.RowWeights weightsAfter(Reweighting.Pass pass) {
    Lanes lanes = pass.lanes();
    compareWithLastFit(lanes);
    double[] noise = lanes.perLane(lane -> rootMeanSquare(pass.below(), lane));
    double[] ratio = noiseOverSignal(pass, noise);
    double[] middle = lanes.perLane(lane -> noise[lane] * ratio[lane]);
    double[] steepness = lanes.perLane(lane -> Math.sqrt(0.5) / noise[lane]);
    double[] odds =
        lanes.perLane(lane -> priorOdds(lanes.column(lane)) * Math.sqrt(Math.PI / 2) * ratio[lane]);
    ScaledErrorFunction likelihood = new ScaledErrorFunction(lanes.count());
    weightSums = new double[lanes.count()];
    return (channel, residuals, weights, count) -> {
      Rows.standardize(residuals, middle, steepness, weights, count);
      likelihood.apply(weights, count);
      posterior(odds, weights, count);
      Rows.add(weights, weightSums, count);
    };
  }

  @Override
  public double change(Reweighting.Pass pass, int lane, double weightChange) {
    int column = pass.lanes().column(lane);
    passesAtShare[column]++;
    if (!fitSettled[lane] && passesAtShare[column] <= convergence.iterations()) {
      return Double.POSITIVE_INFINITY;
    }
    double previous = shares[column];
    shares[column] = 1 - weightSums[lane] / spectra.channels();
    passesAtShare[column] = 0;
    return Math.abs(shares[column] - previous);
  }

  private double priorOdds(int column) {
    return shares[column] / Math.max(1e-12, 1 - shares[column]);
  }

  /** Small steps add up, as each fit is compared with the last one that moved by the tolerance. */
  private void compareWithLastFit(Lanes lanes) {
    int count = lanes.count();
    double[] moved = new double[count];
    double[] size = new double[count];
    for (int c = 0; c < lastMoved.length; c++) {
      double[] values = spectra.row(c);
      for (int lane = 0; lane < count; lane++) {
        double last = lastMoved[c][lanes.column(lane)];
        double step = values[lanes.column(lane)] - lanes.residuals[c][lane] - last;
        moved[lane] += step * step;
        size[lane] += last * last;
      }
    }
    fitSettled = new boolean[count];
    for (int lane = 0; lane < count; lane++) {
      fitSettled[lane] = Math.sqrt(moved[lane]) < convergence.tolerance() * Math.sqrt(size[lane]);
    }
    int[] moving = IntStream.range(0, count).filter(lane -> !fitSettled[lane]).toArray();
    for (int c = 0; c < lastMoved.length; c++) {
      for (int lane : moving) {
        lastMoved[c][lanes.column(lane)] =
            spectra.row(c)[lanes.column(lane)] - lanes.residuals[c][lane];
      }
    }
  }

  private static double rootMeanSquare(NegativeMoments below, int lane) {
    double count = Math.max(2, below.count(lane));
    return Math.hypot(below.mean(lane), below.deviation(lane) * Math.sqrt((count - 1) / count));
  }

  /** The size of the signal is the mean of the residuals above the fit. */
  private double[] noiseOverSignal(Reweighting.Pass pass, double[] noise) {
    double[] sums = new double[noise.length];
    for (double[] residuals : pass.lanes().residuals) {
      Rows.add(residuals, sums, sums.length);
    }
    return pass.lanes()
        .perLane(
            lane -> {
              double above = Math.max(1, spectra.channels() - pass.below().count(lane));
              return noise[lane]
                  * above
                  / Math.max(1e-6 * noise[lane], sums[lane] - pass.below().sum(lane));
            });
  }

  private static void posterior(double[] odds, double[] likelihood, int count) {
    for (int p = 0; p < count; p++) {
      likelihood[p] = 1 / (1 + odds[p] * likelihood[p]);
    }
  }
}
