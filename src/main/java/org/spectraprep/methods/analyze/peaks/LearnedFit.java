package org.spectraprep.methods.analyze.peaks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.analyze.peaks.SpectrumFitter.Outcome;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Range;

/** A model with the typical peaks and the noise of a set of spectra. Threads may share it. */
record LearnedFit(MatchedFilter bordered, MatchedFilter unbordered, FitNoise noise) {
  /** A peak found in fewer spectra of the sample keeps the start that the mean gave. */
  private static final int ENOUGH = 5;

  /** Fits the sample once, as if its noise were white. */
  static LearnedFit of(
      PeakModel model, double[][] sample, NoiseSurvey survey, StepContext context) {
    SpectrumFitter fitter = white(model);
    List<Outcome> fits = new ArrayList<>();
    List<double[]> signals = new ArrayList<>();
    for (double[] spectrum : sample) {
      context.stopIfCancelled();
      double[] values = model.cut(spectrum);
      Outcome fit = fitter.fit(values, values);
      if (fit.isFitted()) {
        fits.add(fit);
        signals.add(model.signal(fit.parameters(), values, fit.residual()));
      }
    }
    PeakModel typical = model.with(typicalPeaks(model, fits, ENOUGH));
    return new LearnedFit(
        new MatchedFilter(typical),
        new MatchedFilter(typical.with(typical.peaks.stream().map(Peak::withoutBorders).toList())),
        survey.of(fits, signals, model.peaks.size()));
  }

  /** The model's peaks as they are in one spectrum, where it shows them. */
  static List<Peak> peaksIn(PeakModel model, double[] spectrum) {
    double[] values = model.cut(spectrum);
    return typicalPeaks(model, List.of(white(model).fit(values, values)), 1);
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
      return farther.isFitted()
              && Vectors.norm(farther.residual()) < Vectors.norm(fit.residual())
              && keepsOrder(farther)
          ? farther
          : fit;
    };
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

  private static SpectrumFitter white(PeakModel model) {
    return new SpectrumFitter(new MatchedFilter(model), FitNoise.WHITE);
  }

  private static List<Peak> typicalPeaks(PeakModel model, List<Outcome> fits, int enough) {
    List<Peak> peaks = new ArrayList<>(model.peaks);
    for (int k = 0; k < peaks.size(); k++) {
      double[] positions = found(fits, k, Estimate.POSITION);
      if (positions.length >= enough) {
        peaks.set(
            k,
            peaks
                .get(k)
                .startingAt(
                    Robust.median(positions), Robust.median(found(fits, k, Estimate.WIDTH))));
      }
    }
    return peaks;
  }

  private static double[] found(List<Outcome> fits, int peak, int quantity) {
    return fits.stream()
        .mapToDouble(fit -> fit.estimates().get(peak).values()[quantity])
        .filter(Double::isFinite)
        .toArray();
  }
}
