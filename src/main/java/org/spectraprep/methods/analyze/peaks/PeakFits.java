package org.spectraprep.methods.analyze.peaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spectraprep.methods.Measurement;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.analyze.peaks.SpectrumFitter.Outcome;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Curve;
import org.spectraprep.spectra.Legend;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Range;
import org.spectraprep.spectra.Tile;

/** Fits each spectrum with the models that were learned from the whole set. */
public final class PeakFits implements Measurement {
  /** Enough to tell the noise and the typical peaks, and few enough to cost little. */
  private static final int SAMPLE = 128;

  private static final int SAMPLE_VALUES = 1 << 18;

  private static final String MISSHAPEN =
      "are fitted worse than their noise allows, which may bias the values by more than their sd; try another shape, or more peaks";

  private final Axis axis;
  private final List<LearnedFit> fits;
  private final int peaks;
  private final List<String> quantities;

  private PeakFits(Axis axis, PeakShape shape, List<LearnedFit> fits, int peaks) {
    this.axis = axis;
    this.fits = fits;
    this.peaks = peaks;
    quantities =
        Stream.concat(Estimate.NAMES.stream(), Stream.of(shape.formName))
            .filter(name -> !name.isEmpty())
            .toList();
  }

  /**
   * Places the peaks by the mean, and learns their typical shapes and the noise from a sample.
   *
   * @param requests makes the peaks to fit of the positions of the mean's strongest bands
   * @param ranges one for each fit; none to choose them
   * @param denoised whether the history says that the noise was taken out
   */
  public static PeakFits learn(
      Survey spectra,
      PeakShape shape,
      Function<double[], List<PeakRequest>> requests,
      List<Range> ranges,
      boolean denoised,
      StepContext context) {
    Axis axis = spectra.axis();
    double[] mean = spectra.mean();
    Tile sample = spectra.sample(Math.max(16, Math.min(SAMPLE, SAMPLE_VALUES / axis.size())));
    PeakPlacement placement = new PeakPlacement(mean, sample);
    List<PeakRequest> asked = requests.apply(placement.notable());
    FitPlan plan = new FitPlan(shape, axis, placement.place(asked));
    List<PeakModel> models =
        ranges.isEmpty() ? plan.automatic() : plan.over(ranges, asked, context::note);
    NoiseSurvey noise = new NoiseSurvey(sample, denoised, context::stopIfCancelled);
    double[][] rows = sample.spectra();

    List<LearnedFit> fits =
        spectra.inParallel(
            models.size(),
            i -> {
              PeakModel start =
                  TrialFits.of(models.get(i), new double[][] {mean}, context).typical();
              TrialFits trials = TrialFits.of(start, rows, context);
              return LearnedFit.of(ranges.isEmpty() ? trials.orOnACurve(context) : trials, noise);
            });
    fits.forEach(fit -> describe(fit, context));
    return new PeakFits(axis, shape, fits, asked.size());
  }

  @Override
  public Legend legend() {
    List<String> names = new ArrayList<>();
    for (int k = 1; k <= peaks; k++) {
      for (String quantity : quantities) {
        names.add(quantity + "_" + k);
        names.add(quantity + "_" + k + "_sd");
      }
    }
    names.add("misfit");
    return new Legend("peaks", names, Legend.Display.SEPARATE, null);
  }

  @Override
  public double[][] measure(Tile bridged, Tile measured, StepContext context) {
    double[][] filled = bridged.spectra();
    double[][] gapped = Objects.equals(bridged, measured) ? filled : measured.spectra();
    double[][] results = new double[2 * quantities.size() * peaks + 1][bridged.width()];
    List<BiFunction<double[], double[], Outcome>> fitters =
        fits.stream().map(LearnedFit::fitter).toList();
    for (int p = 0; p < filled.length; p++) {
      context.stopIfCancelled();
      double squares = 0;
      int channels = 0;
      for (int i = 0; i < fits.size(); i++) {
        PeakModel model = fits.get(i).model();
        Outcome fit = fitters.get(i).apply(filled[p], gapped[p]);
        if (fit.misshapen()) {
          context.flag(MISSHAPEN, bridged.pixels()[p]);
        }
        squares += fit.isFitted() ? Vectors.dot(fit.residual(), fit.residual()) : Double.NaN;
        channels += fit.channels();
        write(model, fit, results, p, bridged.pixels()[p], context);
      }
      results[results.length - 1][p] = Math.sqrt(squares / channels);
    }
    return results;
  }

  @Override
  public List<Curve> fitOf(double[] measured) {
    double[] filled = Holes.bridged(axis.values(), measured);
    double[] whole = new double[measured.length];
    Arrays.fill(whole, Double.NaN);
    List<Curve> curves = new ArrayList<>(List.of(new Curve("fit", "", "", axis.values(), whole)));
    for (LearnedFit learned : fits) {
      PeakModel model = learned.model();
      Outcome fit = learned.fitter().apply(filled, measured);
      if (!fit.isFitted()) {
        continue;
      }
      double[] total = model.background(fit.parameters());
      for (int k = 0; k < model.peaks.size(); k++) {
        double[] part =
            Vectors.times(fit.parameters()[model.at(k)], model.profile(fit.parameters(), k));
        Rows.add(part, total, total.length);
        if (model.peaks.get(k).isAsked()
            && Double.isFinite(fit.estimates().get(k).values()[Estimate.POSITION])) {
          Rows.add(model.background(fit.parameters()), part, part.length);
          curves.add(new Curve("peak " + (model.peaks.get(k).number() + 1), "", "", model.x, part));
        }
      }
      System.arraycopy(total, 0, whole, axis.nearestChannel(model.x[0]), total.length);
    }
    return curves;
  }

  private void write(
      PeakModel model,
      Outcome fit,
      double[][] results,
      int column,
      int pixel,
      StepContext context) {
    for (int k = 0; k < model.peaks.size(); k++) {
      int number = model.peaks.get(k).number();
      if (number == Peak.NEIGHBOR) {
        continue;
      }
      Estimate estimate = fit.estimates().get(k);
      for (int q = 0; q < quantities.size(); q++) {
        int row = 2 * (number * quantities.size() + q);
        results[row][column] = estimate.values()[q];
        results[row + 1][column] = estimate.deviations()[q];
      }
      if (estimate.status() != Estimate.Status.FOUND) {
        context.flag(
            estimate.status().condition.replace("%d", Integer.toString(number + 1)), pixel);
      }
    }
  }

  private static void describe(LearnedFit fit, StepContext context) {
    PeakModel model = fit.model();
    String asked =
        model.peaks.stream()
            .filter(Peak::isAsked)
            .map(
                peak ->
                    "peak " + (peak.number() + 1) + " near " + Numbers.rounded(peak.position(), 5))
            .collect(Collectors.joining(", "));
    String others =
        model.peaks.stream()
            .filter(peak -> !peak.isAsked())
            .map(peak -> Numbers.rounded(peak.position(), 5))
            .collect(Collectors.joining(", "));
    context.note(
        "Fitted "
            + asked
            + " on a "
            + List.of("line", "parabola", "cubic").get(model.terms.length - 2)
            + " from "
            + Numbers.rounded(model.x[0], 5)
            + " to "
            + Numbers.rounded(model.x[model.x.length - 1], 5)
            + (others.isEmpty() ? "." : ", together with the unnamed bands at " + others + "."));
    if (fit.noise().denoised()) {
      context.note(
          "These spectra were denoised or smoothed, so their residual does not show their error. No sd can be given, and each is NaN. For an sd, fit spectra that still have their noise.");
    } else if (fit.noise().correlation() > 1) {
      context.note(
          "Neighbouring channels share noise, as after resampling. Each sd allows for it.");
    }
  }
}
