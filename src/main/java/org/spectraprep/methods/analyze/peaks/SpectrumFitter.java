package org.spectraprep.methods.analyze.peaks;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.methods.analyze.peaks.LevenbergMarquardt.Solution;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;

/** Fits one model to one spectrum after another, and drops the peaks that are not there. */
final class SpectrumFitter {
  /**
   * How many variances a peak must take off the squared residual. Noise gains as much in about one
   * spectrum of 200, given its choice of position and width.
   */
  private static final double LIKELIHOOD_RATIO = 15;

  /** A height of this many sd is beyond doubt, and spares the fit without that peak. */
  private static final double CLEAR = 7;

  /** The squared residual, over the noise's, from which a bias is likely to exceed the sd. */
  private static final double MISSHAPEN = 2;

  /** A residual below this share of the data is the solver's tolerance, on data without noise. */
  private static final double EXACT = 1e-4;

  private final PeakModel model;
  private final MatchedFilter filter;
  private final FitNoise noise;
  private final LevenbergMarquardt solver;
  private final PeakErrors errors;
  private final double[] typical;
  private final boolean[] free;
  private int channels;

  /**
   * A fit with an estimate for each peak of the model.
   *
   * @param residual without weights, and 0 at missing channels
   * @param channels how many were measured
   * @param misshapen whether the residual is well above the noise
   */
  record Outcome(
      double[] parameters,
      List<Estimate> estimates,
      double[] residual,
      int channels,
      boolean misshapen) {
    boolean isFitted() {
      return parameters.length > 0;
    }
  }

  SpectrumFitter(MatchedFilter filter, FitNoise noise) {
    model = filter.model;
    this.filter = filter;
    this.noise = noise;
    solver = new LevenbergMarquardt(model);
    errors = new PeakErrors(model);
    typical = model.start();
    free = new boolean[model.size()];
  }

  /** Both are the model's channels, with their gaps bridged and as measured. */
  Outcome fit(double[] bridged, double[] measured) {
    double[] present = new double[measured.length];
    channels = 0;
    for (int c = 0; c < present.length; c++) {
      boolean isMeasured = Double.isFinite(measured[c]);
      present[c] = isMeasured ? 1 : 0;
      channels += isMeasured ? 1 : 0;
    }
    if (channels < model.size() + FitPlan.SPARE_CHANNELS) {
      return failure(Estimate.Status.TOO_FEW_CHANNELS);
    }
    for (int i = 0; i < free.length; i++) {
      free[i] = model.lower[i] < model.upper[i];
    }
    solver.load(bridged, channels < present.length ? present : null);
    Solution fit = withSecondTries(solver.fitFromShapes(filter.start(bridged), free));
    if (noise.gain() > 0) {
      double[] residual = residual(fit, present);
      double[] signal = model.signal(fit.parameters(), bridged, residual);
      solver.load(bridged, noise.rootWeights(signal, noise.squares(residual), present, freedom()));
      fit = solver.fit(fit.parameters(), free);
    }
    double[] residual = residual(fit, present);
    double correlation = noise.inflation(weighted(residual));
    Solution kept = withoutAbsentPeaks(fit, correlation);
    if (!kept.converged()) {
      return failure(Estimate.Status.NOT_CONVERGED);
    }
    if (!Arrays.equals(kept.parameters(), fit.parameters())) {
      residual = residual(kept, present);
    }
    double squares = noise.denoised() ? Double.NaN : Vectors.sum(noise.squares(weighted(residual)));
    return new Outcome(
        kept.parameters(),
        blankWhereUnseen(
            errors.estimates(kept, free, noise.correlation() * squares / freedom()), present),
        residual,
        channels,
        kept.squares() > MISSHAPEN * squares
            && Vectors.norm(residual) > EXACT * Vectors.norm(bridged));
  }

  /** A peak is not known to be absent if its top would lie in a gap. */
  private List<Estimate> blankWhereUnseen(List<Estimate> estimates, double[] present) {
    for (int k = 0; k < estimates.size(); k++) {
      Peak peak = model.peaks.get(k);
      if (estimates.get(k).status() == Estimate.Status.ABSENT
          && IntStream.range(0, present.length)
              .noneMatch(
                  c -> present[c] > 0 && Math.abs(model.x[c] - peak.position()) <= peak.width())) {
        estimates.set(k, Estimate.blank(Estimate.Status.TOO_FEW_CHANNELS));
      }
    }
    return estimates;
  }

  /** A doubtful peak may only have started in the wrong place. */
  private Solution withSecondTries(Solution first) {
    Solution best = first;
    for (int k = 0; k < model.peaks.size(); k++) {
      if (significance(best, k, 1) >= CLEAR) {
        continue;
      }
      int at = model.at(k);
      double[] start = best.parameters().clone();
      System.arraycopy(typical, at, start, at, model.shape.parameters());
      double position = filter.position(k, solver.residual(start));
      start[at + PeakShape.POSITION] = position;
      boolean isElsewhere =
          Math.abs(position - best.parameters()[at + PeakShape.POSITION])
              > model.peaks.get(k).width() / 2;
      if (isElsewhere || best.parameters()[at] == 0 || errors.isAtLimit(best, k)) {
        Solution second = solver.fitFromShapes(start, free);
        best = second.squares() < best.squares() ? second : best;
      }
    }
    return best;
  }

  /** Backward elimination, from the most doubtful peak on. */
  private Solution withoutAbsentPeaks(Solution full, double correlation) {
    Solution fit = full;
    boolean[] tested = new boolean[model.peaks.size()];
    for (int round = 0; round < tested.length; round++) {
      int weakest = -1;
      double least = CLEAR;
      for (int k = 0; k < tested.length; k++) {
        double significance =
            tested[k] ? CLEAR : isFaint(fit, k) ? 0 : significance(fit, k, correlation);
        if (significance < least) {
          least = significance;
          weakest = k;
        }
      }
      if (weakest < 0) {
        break;
      }
      tested[weakest] = true;
      fit = withoutUnlessNeeded(fit, weakest, correlation);
    }
    return fit;
  }

  private Solution withoutUnlessNeeded(Solution fit, int peak, double correlation) {
    int at = model.at(peak);
    double[] start = fit.parameters().clone();
    System.arraycopy(typical, at, start, at, model.shape.parameters());
    boolean[] fewer = free.clone();
    Arrays.fill(fewer, at, model.at(peak + 1), false);
    Solution reduced = solver.fit(start, fewer);
    // With few channels the variance is itself uncertain, and the F distribution's tail is longer.
    double needed = LIKELIHOOD_RATIO * (1 + LIKELIHOOD_RATIO / 2 / freedom());
    double variance = correlation * fit.squares() / freedom();
    if (!isFaint(fit, peak) && reduced.squares() - fit.squares() > needed * variance) {
      return fit;
    }
    System.arraycopy(fewer, 0, free, 0, free.length);
    return reduced;
  }

  /** A height in units of its sd; 0 at a limit, where that says nothing. */
  private double significance(Solution fit, int peak, double correlation) {
    double height = fit.parameters()[model.at(peak)];
    if (height == 0 || errors.isAtLimit(fit, peak)) {
      return 0;
    }
    double variance =
        errors.heightVariance(fit, free, peak) * correlation * fit.squares() / freedom();
    return variance > 0 ? height / Math.sqrt(variance) : 0;
  }

  /** Noise makes a narrow peak taller, by the root of its narrowness. */
  private boolean isFaint(Solution fit, int peak) {
    int at = model.at(peak);
    double narrowness =
        Math.min(1, fit.parameters()[at + PeakShape.WIDTH] / typical[at + PeakShape.WIDTH]);
    return fit.parameters()[at] * Math.sqrt(narrowness) < noise.minHeight(peak);
  }

  private double[] residual(Solution fit, double[] present) {
    double[] residual = new double[present.length];
    Rows.multiply(solver.residual(fit.parameters()), present, residual, residual.length);
    return residual;
  }

  private double[] weighted(double[] residual) {
    double[] weighted = residual.clone();
    solver.weigh(weighted);
    return weighted;
  }

  private int freedom() {
    int freedom = channels;
    for (boolean isFree : free) {
      freedom -= isFree ? 1 : 0;
    }
    return freedom;
  }

  private Outcome failure(Estimate.Status status) {
    return new Outcome(
        new double[0],
        Collections.nCopies(model.peaks.size(), Estimate.blank(status)),
        new double[0],
        0,
        false);
  }
}
