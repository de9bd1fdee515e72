package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.baseline.penalized.DecayGuard;
import org.spectraprep.methods.baseline.penalized.Reweighting;
import org.spectraprep.methods.baseline.support.EndPoints;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Curve;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Tile;
import org.spectraprep.spectra.WorkRows;

/**
 * Finds the lambda with which a method best recovers the line of an {@link ExtendedRange}, among 37
 * candidates a quarter of a decade apart. Trials of several spectra share the lanes of a fit.
 *
 * @param lowest the exponent of the first candidate for a spectrum of the paper's length
 * @param fitter makes the trial fits
 * @param finalFitter makes the fits that are subtracted
 * @param guarded whether a lambda whose fit misses a decay is lowered
 */
record LambdaSearch(
    ExtendedRange range, int lowest, Fitter fitter, Fitter finalFitter, boolean guarded) {
  /** A quarter of a decade changes a fit's reach by 15%, which hardly shows. */
  private static final int PER_DECADE = 4;

  /** The paper's nine decades, with both ends. */
  private static final int CANDIDATES = 9 * PER_DECADE + 1;

  /** The length of the paper's simulated spectra. */
  private static final int PAPER_CHANNELS = 1200;

  /** Enough spectra for a steady choice, and few enough to try every candidate on. */
  private static final int SAMPLE = 48;

  /** The candidates of this many spectra keep the lanes full. */
  private static final int TOGETHER = 3;

  /** Makes the method's loop, with a lambda for each spectrum. */
  @FunctionalInterface
  interface Fitter {
    Reweighting loop(int channels, IntToDoubleFunction lambdas);
  }

  private record Candidate(int spectrum, int index) {}

  /** The baselines under a lambda for each spectrum. */
  Tile fitEach(Tile input, StepContext context) {
    Tile spectra = EndPoints.tamed(input);
    double[] found = forEach(spectra, context);
    Tile fits = fit(input, found, context);
    double[] lambdas =
        guarded ? guard(spectra.axis()).lambdasFor(spectra, found, fits, context) : found;
    for (int p = 0; p < lambdas.length; p++) {
      context.measure("lambda", spectra.pixels()[p], lambdas[p]);
    }
    if (context.isSingleSpectrum()) {
      announce(found[0], lambdas[0], context);
    }
    return DecayGuard.reported(
        input, Arrays.equals(found, lambdas) ? fits : fit(input, lambdas, context), context);
  }

  private Tile fit(Tile spectra, double[] lambdas, StepContext context) {
    return finalFitter.loop(spectra.channels(), p -> lambdas[p]).fit(spectra, context.quiet());
  }

  /** In the first decade of candidates, a fit climbs into ordinary bands. */
  private DecayGuard guard(Axis axis) {
    return new DecayGuard(finalFitter::loop, lambda(PER_DECADE, axis));
  }

  /** Tries every decade, then half and a quarter to each side of the best. */
  private double[] forEach(Tile spectra, StepContext context) {
    List<ExtendedRange.Trial> trials = range.extend(spectra);
    double[][] errors = untried(trials.size());
    tryOut(
        trials,
        p -> IntStream.iterate(0, i -> i < CANDIDATES, i -> i + PER_DECADE),
        spectra.axis(),
        errors,
        context);
    for (int step : new int[] {2, 1}) {
      tryOut(
          trials,
          p -> IntStream.of(best(errors[p]) - step, best(errors[p]) + step),
          spectra.axis(),
          errors,
          context);
    }
    double[] lambdas = new double[spectra.width()];
    for (int p = 0; p < lambdas.length; p++) {
      lambdas[p] = lambda(best(errors[p]), spectra.axis());
    }
    if (context.isSingleSpectrum()) {
      plot(errors[0], spectra.axis(), context);
    }
    return lambdas;
  }

  /** A step that chooses one lambda for a set, and then applies the method built with it. */
  LearningStep learning(DoubleFunction<Baseline> method) {
    return new ForWholeSet(this, method);
  }

  private record ForWholeSet(LambdaSearch search, DoubleFunction<Baseline> method)
      implements LearningStep, AlongSpectrum {
    @Override
    public int minimumChannels() {
      return ExtendedRange.MINIMUM_CHANNELS;
    }

    @Override
    public Step learn(Survey spectra, StepContext context) {
      Tile sample = EndPoints.tamed(spectra.sample(SAMPLE));
      double found = search.forAll(spectra, sample, context);
      double lambda = search.guarded ? search.lowered(sample, found, context) : found;
      announce(found, lambda, context);
      Baseline chosen = method.apply(lambda);
      return (Baseline)
          (tile, applying) -> DecayGuard.reported(tile, chosen.estimate(tile, applying), applying);
    }
  }

  private double lowered(Tile sample, double lambda, StepContext context) {
    double[] same = new double[sample.width()];
    Arrays.fill(same, lambda);
    double[] needed =
        guard(sample.axis()).lambdasFor(sample, same, fit(sample, same, context), context);
    Arrays.sort(needed);
    return needed[(int) (DecayGuard.OUTLIERS * needed.length)];
  }

  /** Tries every candidate on a sample of the spectra. */
  private double forAll(Survey spectra, Tile sample, StepContext context) {
    // A flat spectrum says nothing about lambda.
    List<ExtendedRange.Trial> trials =
        range.extend(sample).stream().filter(trial -> !trial.isFlat()).toList();
    List<double[]> curves =
        spectra
            .inParallel(
                (trials.size() + TOGETHER - 1) / TOGETHER,
                job ->
                    wholeCurves(
                        trials.subList(
                            job * TOGETHER, Math.min(trials.size(), (job + 1) * TOGETHER)),
                        sample.axis(),
                        context))
            .stream()
            .flatMap(Arrays::stream)
            .toList();
    double[] pooled = new double[CANDIDATES];
    // Under a geometric mean, bright and faint spectra count alike.
    Arrays.setAll(
        pooled,
        i ->
            Math.exp(
                curves.stream()
                    .filter(curve -> curve[best(curve)] > 0)
                    .mapToDouble(curve -> Math.log(curve[i]))
                    .average()
                    .orElse(Double.NEGATIVE_INFINITY)));
    plot(pooled, sample.axis(), context);
    return lambda(best(pooled), sample.axis());
  }

  private double[][] wholeCurves(List<ExtendedRange.Trial> trials, Axis axis, StepContext context) {
    double[][] errors = untried(trials.size());
    tryOut(trials, p -> IntStream.range(0, CANDIDATES), axis, errors, context);
    return errors;
  }

  private void tryOut(
      List<ExtendedRange.Trial> trials,
      IntFunction<IntStream> indices,
      Axis axis,
      double[][] errors,
      StepContext context) {
    List<Candidate> candidates =
        IntStream.range(0, trials.size())
            .boxed()
            .flatMap(
                p ->
                    indices
                        .apply(p)
                        .filter(i -> i >= 0 && i < CANDIDATES)
                        .mapToObj(i -> new Candidate(p, i)))
            .toList();
    candidates.stream()
        .collect(Collectors.groupingBy(c -> trials.get(c.spectrum()).values().length))
        .values()
        .forEach(
            ofOneLength ->
                WorkRows.briefly(() -> score(trials, ofOneLength, axis, errors, context)));
  }

  private void score(
      List<ExtendedRange.Trial> trials,
      List<Candidate> candidates,
      Axis axis,
      double[][] errors,
      StepContext context) {
    double[][] spectra =
        candidates.stream().map(c -> trials.get(c.spectrum()).values()).toArray(double[][]::new);
    double[] lambdas = candidates.stream().mapToDouble(c -> lambda(c.index(), axis)).toArray();
    fitter
        .loop(spectra[0].length, index -> lambdas[index])
        .fit(
            spectra,
            (index, baseline, settled) -> {
              Candidate c = candidates.get(index);
              errors[c.spectrum()][c.index()] = trials.get(c.spectrum()).error(baseline);
            },
            context);
  }

  private static void announce(double found, double chosen, StepContext context) {
    context.note(
        "Chose lambda="
            + Numbers.rounded(chosen, 3)
            + (chosen == found
                ? "."
                : ". The added peak gave "
                    + Numbers.rounded(found, 3)
                    + ", which is too stiff to follow the background to its end."));
  }

  private void plot(double[] errors, Axis axis, StepContext context) {
    int[] tried = IntStream.range(0, CANDIDATES).filter(i -> errors[i] < Float.MAX_VALUE).toArray();
    context.curve(
        new Curve(
            "Error against lambda",
            "log10 lambda",
            "RMSE on the extension",
            Arrays.stream(tried).mapToDouble(i -> exponent(i, axis)).toArray(),
            Arrays.stream(tried).mapToDouble(i -> errors[i]).toArray()));
  }

  private double lambda(int index, Axis axis) {
    return Math.pow(10, exponent(index, axis));
  }

  /** The same shape needs a lambda that grows as the fourth power of the number of channels. */
  private double exponent(int index, Axis axis) {
    long shift = Math.round(4 * Math.log10((double) axis.size() / PAPER_CHANNELS));
    return Math.max(0, Math.min(4, lowest + shift)) + (double) index / PER_DECADE;
  }

  private static double[][] untried(int spectra) {
    double[][] errors = new double[spectra][CANDIDATES];
    for (double[] curve : errors) {
      Arrays.fill(curve, Double.POSITIVE_INFINITY);
    }
    return errors;
  }

  private static int best(double[] errors) {
    return IntStream.range(0, errors.length).reduce(0, (a, b) -> errors[b] < errors[a] ? b : a);
  }
}
