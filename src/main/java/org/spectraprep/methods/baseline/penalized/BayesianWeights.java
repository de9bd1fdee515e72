package org.spectraprep.methods.baseline.penalized;

import org.spectraprep.methods.baseline.support.StoppingRule;
import org.spectraprep.numerics.simd.Braid;
import org.spectraprep.numerics.simd.NegativeMoments;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.simd.ScaledErrorFunction;

/**
 * The rule of {@code BrPls}, for normal noise and exponentially distributed signal. The prior share
 * of signal is estimated anew whenever the fit has settled under the last one.
 */
public final class BayesianWeights implements Reweighting.Rule {
  private final StoppingRule convergence;
  private final ScaledErrorFunction likelihood =
      new ScaledErrorFunction(Braid.blankSegment().length);
  private final double[] totals = Braid.blankSegment();
  private final double[] fit = Braid.blankSegment();

  // These are by lane.
  private final double[] shares = new double[Braid.LANES];
  private final int[] passesAtShare = new int[Braid.LANES];
  private double[] moving = Braid.blankSegment();
  private double[] weightSums = new double[Braid.LANES];

  private final Braid values;

  /** Small steps add up, as each fit is compared with the last one that moved by the tolerance. */
  private final Braid lastMoved;

  public BayesianWeights(int channels, StoppingRule convergence) {
    this.convergence = convergence;
    values = new Braid(channels);
    lastMoved = new Braid(channels);
  }

  @Override
  public Reweighting.Weights weightsAfter(Reweighting.Pass pass) {
    Lanes lanes = pass.lanes();
    for (int lane = 0; lane < Braid.LANES; lane++) {
      if (lanes.isBusy(lane) && lanes.pass(lane) == 1) {
        shares[lane] = 0.5;
        passesAtShare[lane] = 0;
        values.setLane(lane, lanes.spectrum(lane));
        lastMoved.setLane(lane, lanes.spectrum(lane));
      }
    }
    compareWithLastFit(lanes.residuals);
    double[] noise = lanes.perLane(lane -> rootMeanSquare(pass.below(), lane));
    double[] ratio = noiseOverSignal(pass, noise);
    double[] middle = lanes.perLane(lane -> noise[lane] * ratio[lane]);
    double[] steepness = lanes.perLane(lane -> Math.sqrt(0.5) / noise[lane]);
    double[] odds = lanes.perLane(lane -> priorOdds(lane) * Math.sqrt(Math.PI / 2) * ratio[lane]);
    return (segment, residuals, weights, count) -> {
      Rows.standardize(residuals, middle, steepness, weights, count);
      likelihood.apply(weights, count);
      posterior(odds, weights, count);
      Rows.add(weights, totals, count);
      if (segment == values.segments() - 1) {
        weightSums = Braid.drain(totals);
      }
    };
  }

  @Override
  public boolean watchesWeights() {
    return false;
  }

  @Override
  public boolean hasSettled(Reweighting.Pass pass, int lane, boolean weightsSettled) {
    passesAtShare[lane]++;
    if (moving[lane] > 0 && passesAtShare[lane] <= convergence.iterations()) {
      return false;
    }
    double previous = shares[lane];
    shares[lane] = 1 - weightSums[lane] / values.channels();
    passesAtShare[lane] = 0;
    return Math.abs(shares[lane] - previous) < convergence.tolerance();
  }

  private double priorOdds(int lane) {
    return shares[lane] / Math.max(1e-12, 1 - shares[lane]);
  }

  private void compareWithLastFit(Braid residuals) {
    double tolerated = convergence.tolerance() * convergence.tolerance();
    for (int s = 0; s < values.segments(); s++) {
      Rows.subtract(values.segment(s), residuals.segment(s), fit, values.length(s));
      Rows.addExcessChange(tolerated, lastMoved.segment(s), fit, totals, values.length(s));
    }
    double[] excess = Braid.drain(totals);
    moving = Braid.perLane(lane -> excess[lane] < 0 ? 0 : 1);
    for (int s = 0; s < values.segments(); s++) {
      keepWhere(
          moving, values.segment(s), residuals.segment(s), lastMoved.segment(s), values.length(s));
    }
  }

  private static void keepWhere(
      double[] mask, double[] values, double[] residuals, double[] fits, int count) {
    for (int p = 0; p < count; p++) {
      fits[p] += mask[p] * (values[p] - residuals[p] - fits[p]);
    }
  }

  private static double rootMeanSquare(NegativeMoments below, int lane) {
    double count = Math.max(2, below.count(lane));
    return Math.hypot(below.mean(lane), below.deviation(lane) * Math.sqrt((count - 1) / count));
  }

  /** The size of the signal is the mean of the residuals above the fit. */
  private double[] noiseOverSignal(Reweighting.Pass pass, double[] noise) {
    Braid residuals = pass.lanes().residuals;
    for (int s = 0; s < residuals.segments(); s++) {
      Rows.add(residuals.segment(s), totals, residuals.length(s));
    }
    double[] sums = Braid.drain(totals);
    return pass.lanes()
        .perLane(
            lane -> {
              double above = Math.max(1, residuals.channels() - pass.below().count(lane));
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
