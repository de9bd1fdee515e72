package org.spectraprep.methods.analyze.peaks;

import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spectraprep.methods.analyze.peaks.SpectrumFitter.Outcome;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.spectra.Range;

/** A model with the typical peaks and the noise of a set of spectra. Threads may share it. */
record LearnedFit(MatchedFilter bordered, MatchedFilter unbordered, FitNoise noise) {
  /** The share of the residual that is left when its squares are halved. */
  private static final double CLEAR_GAIN = 0.7;

  static LearnedFit of(TrialFits trials, NoiseSurvey survey) {
    PeakModel typical = trials.typical();
    return new LearnedFit(
        new MatchedFilter(typical),
        new MatchedFilter(typical.with(typical.peaks.stream().map(Peak::withoutBorders).toList())),
        survey.of(trials.fitted(), trials.signals(), typical.peaks.size()));
  }

  PeakModel model() {
    return bordered.model;
  }

  /** Fits whole spectra, given with their gaps bridged and as measured. It serves one thread. */
  BiFunction<double[], double[], Outcome> fitter() {
    SpectrumFitter first = new SpectrumFitter(bordered, noise);
    SpectrumFitter second = new SpectrumFitter(unbordered, noise);
    return (bridged, measured) -> {
      double[] values = model().cut(bridged);
      double[] gapped = model().cut(measured);
      Outcome fit = first.fit(values, gapped);
      if (fit.estimates().size() == 1
          || fit.estimates().stream()
              .noneMatch(estimate -> estimate.status() == Estimate.Status.AT_LIMIT)) {
        return fit;
      }
      Outcome farther = second.fit(values, gapped);
      return farther.isFitted() && isBetter(farther, fit) && keepsOrder(farther) ? farther : fit;
    };
  }

  /** A slight gain is no reason to jump: one peak could have taken the band of the next. */
  private boolean isBetter(Outcome farther, Outcome fit) {
    boolean jumps =
        IntStream.range(0, model().peaks.size())
            .anyMatch(
                k -> {
                  int at = model().at(k) + PeakShape.POSITION;
                  return Math.abs(farther.parameters()[at] - fit.parameters()[at])
                      > model().peaks.get(k).width();
                });
    return Vectors.norm(farther.residual())
        < (jumps ? CLEAR_GAIN : 1) * Vectors.norm(fit.residual());
  }

  /** A peak may cross a border only with the next one ahead of it, or it could be that one. */
  private boolean keepsOrder(Outcome fit) {
    int count = fit.estimates().size();
    IntToDoubleFunction at = k -> fit.estimates().get(k).values()[Estimate.POSITION];
    for (int k = 0; k < count; k++) {
      Range own = model().peaks.get(k).positions();
      double position = at.applyAsDouble(k);
      if ((position > own.high() && !(k + 1 < count && at.applyAsDouble(k + 1) > position))
          || (position < own.low() && !(k > 0 && at.applyAsDouble(k - 1) < position))) {
        return false;
      }
    }
    return true;
  }
}
