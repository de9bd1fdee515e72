package org.spectraprep.methods.analyze.peaks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.analyze.peaks.SpectrumFitter.Outcome;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.stats.Robust;

/** One model fitted to each of some spectra, as if their noise were white. */
record TrialFits(PeakModel model, double[][] spectra, List<Outcome> outcomes) {
  /** A peak found in fewer spectra of a sample keeps the start that the mean gave. */
  private static final int ENOUGH = 5;

  /** A parabola frees the width from a curved background, and a cubic the position too. */
  private static final int MAX_DEGREE = 3;

  /** A curve that leaves more than this share of the misfit only patches a wrong shape. */
  private static final double LEFT_BY_A_CURVE = 0.25;

  /** A bias of this many sd adds 4% to the error. */
  private static final double TOLERATED_BIAS = 0.3;

  static TrialFits of(PeakModel model, double[][] spectra, StepContext context) {
    SpectrumFitter fitter = new SpectrumFitter(new MatchedFilter(model), FitNoise.WHITE);
    List<Outcome> outcomes = new ArrayList<>();
    for (double[] spectrum : spectra) {
      context.stopIfCancelled();
      double[] values = model.cut(spectrum);
      outcomes.add(fitter.fit(values, values));
    }
    return new TrialFits(model, spectra, outcomes);
  }

  /** The model with each peak starting at its median position and width. */
  PeakModel typical() {
    List<Peak> peaks = new ArrayList<>(model.peaks);
    for (int k = 0; k < peaks.size(); k++) {
      double[] positions = found(k, Estimate.POSITION);
      if (positions.length >= Math.min(ENOUGH, spectra.length)) {
        peaks.set(
            k,
            peaks
                .get(k)
                .startingAt(Robust.median(positions), Robust.median(found(k, Estimate.WIDTH))));
      }
    }
    return model.with(peaks);
  }

  /** These fits, or ones on a curve, if it removes their misfit and changes their results. */
  TrialFits orOnACurve(StepContext context) {
    TrialFits best = this;
    double chance = 2 / Math.sqrt((double) model.x.length * spectra.length);
    for (int degree = 2; degree <= MAX_DEGREE && model.x.length >= 3 * model.size(); degree++) {
      TrialFits curved = of(typical().onPolynomial(degree), spectra, context);
      if (curved.misfit() < LEFT_BY_A_CURVE * best.misfit() + chance && curved.differFrom(best)) {
        best = curved;
      }
    }
    return best;
  }

  List<Outcome> fitted() {
    return outcomes.stream().filter(Outcome::isFitted).toList();
  }

  /** The peaks of each of {@link #fitted}, without their background. */
  List<double[]> signals() {
    return IntStream.range(0, spectra.length)
        .filter(p -> outcomes.get(p).isFitted())
        .mapToObj(
            p ->
                model.signal(
                    outcomes.get(p).parameters(),
                    model.cut(spectra[p]),
                    outcomes.get(p).residual()))
        .toList();
  }

  /** By what share the squared residual exceeds the noise that its second differences show. */
  private double misfit() {
    double[] shares =
        fitted().stream()
            .map(Outcome::residual)
            .mapToDouble(this::misfit)
            .filter(Double::isFinite)
            .toArray();
    return shares.length == 0 ? Double.NaN : Robust.median(shares);
  }

  private double misfit(double[] residual) {
    double[] bends = Vectors.differences(Vectors.differences(residual));
    double noise = Vectors.dot(bends, bends) / (6 * bends.length);
    return Vectors.dot(residual, residual) / (residual.length - model.size()) / noise - 1;
  }

  private boolean differFrom(TrialFits other) {
    return IntStream.range(0, model.peaks.size())
        .filter(k -> model.peaks.get(k).isAsked())
        .anyMatch(
            k -> differFrom(other, k, Estimate.POSITION) || differFrom(other, k, Estimate.WIDTH));
  }

  private boolean differFrom(TrialFits other, int peak, int quantity) {
    double[] differences =
        IntStream.range(0, spectra.length)
            .mapToDouble(
                p -> {
                  Estimate own = outcomes.get(p).estimates().get(peak);
                  Estimate others = other.outcomes.get(p).estimates().get(peak);
                  return (own.values()[quantity] - others.values()[quantity])
                      / others.deviations()[quantity];
                })
            .filter(Double::isFinite)
            .toArray();
    // The second term is what chance gives the median, as a difference has an sd of up to 1.
    return differences.length > 0
        && Math.abs(Robust.median(differences))
            > TOLERATED_BIAS + 3 / Math.sqrt(differences.length);
  }

  private double[] found(int peak, int quantity) {
    return outcomes.stream()
        .mapToDouble(fit -> fit.estimates().get(peak).values()[quantity])
        .filter(Double::isFinite)
        .toArray();
  }
}
