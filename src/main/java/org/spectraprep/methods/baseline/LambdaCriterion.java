package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.RegionStep;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.baseline.penalized.DecayGuard;
import org.spectraprep.methods.baseline.penalized.LambdaTrials;
import org.spectraprep.methods.baseline.region.Region;
import org.spectraprep.methods.baseline.support.BandRadius;
import org.spectraprep.methods.baseline.support.EndPoints;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Curve;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Range;
import org.spectraprep.spectra.Tile;

/** A way to choose the smoothness of a penalized fit from the data. */
public enum LambdaCriterion {
  /** The lambda that best predicts channels left out of the fit. */
  CROSS_VALIDATION,
  /** The corner of misfit against roughness (Hansen and O'Leary 1993, doi:10.1137/0914086). */
  L_CURVE;

  /** Enough spectra for a steady choice, and few enough to try every lambda on. */
  private static final int SAMPLE = 24;

  /** The fewest channels that leave something to fit when some are held out. */
  private static final int MIN_CHANNELS = 16;

  /**
   * A step that chooses one lambda for smoothing a set, and then applies the method built with it.
   */
  public LearningStep forSmoothing(DoubleFunction<SpectrumStep> method) {
    return new Choosing(this, false, List.of(), (lambda, regions) -> method.apply(lambda));
  }

  /**
   * The same for a baseline, which is judged on the channels that hold no band.
   *
   * @param bandFree those channels; with no ranges, they are found in each spectrum
   * @param method builds the baseline from a lambda and those of the ranges that concern it
   */
  public LearningStep forBaseline(
      List<Range> bandFree, BiFunction<Double, List<Range>, SpectrumStep> method) {
    return new Choosing(this, true, bandFree, method);
  }

  private record Choosing(
      LambdaCriterion criterion,
      boolean isBaseline,
      List<Range> regions,
      BiFunction<Double, List<Range>, SpectrumStep> method)
      implements LearningStep, AlongSpectrum, RegionStep {
    @Override
    public int minimumChannels() {
      return MIN_CHANNELS;
    }

    @Override
    public Step withRegions(List<Range> others) {
      return new Choosing(criterion, isBaseline, others, method);
    }

    @Override
    public Step learn(Survey spectra, StepContext context) {
      Tile sample = spectra.sample(SAMPLE);
      List<LambdaTrials> trials =
          isBaseline
              ? betweenBands(EndPoints.tamed(sample), context)
              : Arrays.stream(sample.spectra()).map(LambdaTrials::ofSmoothing).toList();
      double lambda = criterion.choose(trials, spectra, context);
      if (isBaseline && regions.isEmpty()) {
        double supplest = Math.pow(10, trials.get(0).exponents()[0]);
        lambda = followingDecays(EndPoints.tamed(sample), lambda, supplest, context);
      }
      return method.apply(lambda, regions);
    }

    /** The trials are symmetric fits, which follow a decay at a lambda too stiff for the method. */
    private double followingDecays(
        Tile sample, double found, double supplest, StepContext context) {
      double lambda =
          DecayGuard.lambdaForAll(
              sample,
              found,
              supplest,
              trial ->
                  WrappedBaseline.difference(
                      sample, method.apply(trial, regions).apply(sample, context.quiet())));
      if (lambda < found) {
        context.note(
            "That is too stiff to follow the background to its end, so lambda="
                + Numbers.rounded(lambda, 3)
                + " was used.");
      }
      return lambda;
    }

    private List<LambdaTrials> betweenBands(Tile sample, StepContext context) {
      int stretch = BandRadius.scaled(1, sample.axis());
      if (!regions.isEmpty()) {
        boolean[] given = Range.mask("regions", regions, sample.axis());
        return Arrays.stream(sample.spectra())
            .map(values -> LambdaTrials.ofBaseline(values, c -> given[c], stretch))
            .toList();
      }
      Tile rough = RoughBaseline.of(sample, context);
      return IntStream.range(0, sample.width())
          .mapToObj(
              p -> {
                double[] values = sample.spectrum(p);
                boolean[] bands =
                    Region.bands(values, rough.spectrum(p), width -> Math.min(width, stretch) / 2);
                return LambdaTrials.ofBaseline(values, c -> !bands[c], stretch);
              })
          .toList();
    }
  }

  private double choose(List<LambdaTrials> trials, Survey spectra, StepContext context) {
    // A flat spectrum, or one that is all bands, has no finite score and no say.
    List<double[]> scores =
        spectra
            .inParallel(
                trials.size(),
                p ->
                    this == L_CURVE
                        ? trials.get(p).corners(context)
                        : trials.get(p).logErrors(context))
            .stream()
            .filter(score -> Arrays.stream(score).allMatch(Double::isFinite))
            .toList();
    if (scores.isEmpty()) {
      throw new DataException(
          "The spectra are flat, or have too few channels without bands, to choose lambda by. Set choose=given and give lambda.");
    }
    double[] exponents = trials.get(0).exponents();
    double[] pooled = new double[exponents.length];
    scores.forEach(score -> Rows.addScaled(1.0 / scores.size(), score, pooled, pooled.length));
    int sign = this == L_CURVE ? -1 : 1;
    int best =
        IntStream.range(0, pooled.length)
            .reduce(0, (a, b) -> sign * pooled[b] < sign * pooled[a] ? b : a);
    double lambda = Math.pow(10, exponents[best]);
    context.note(
        "Chose lambda="
            + Numbers.rounded(lambda, 3)
            + (best == 0 || best == pooled.length - 1
                ? ", at the end of the range tried. Check the result."
                : "."));
    context.curve(
        new Curve(
            "Choice of lambda",
            "log10 lambda",
            this == L_CURVE ? "Curvature of the L-curve" : "log10 RMS error of prediction",
            exponents,
            pooled));
    return lambda;
  }
}
