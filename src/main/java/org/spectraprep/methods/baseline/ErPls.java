package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.numerics.Robust;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Curve;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Extended range penalized least squares (Zhang et al. 2020, doi:10.3390/s20072015): asPLS with the
 * lambda that best recovers a known line under a known peak, both appended to the spectrum.
 */
public record ErPls(double k, Convergence convergence) implements Baseline {
  private static final double[] EXPONENTS = Axis.even(3, 12, 37, "").values();
  private static final double[] LAMBDAS =
      Arrays.stream(EXPONENTS).map(e -> Math.pow(10, e)).toArray();
  private static final int SAMPLE = 32;

  public ErPls {
    Require.positive("k", k);
  }

  @Override
  public int minimumChannels() {
    return ExtendedRange.MINIMUM_CHANNELS;
  }

  @Override
  public Tile estimate(Tile spectra, StepContext context) {
    double[] lambdas = new double[spectra.width()];
    for (int p = 0; p < lambdas.length; p++) {
      double[] errors = errors(spectra.spectrum(p), context);
      lambdas[p] = context.isSingleSpectrum() ? announce(errors, context) : LAMBDAS[best(errors)];
      context.measure("lambda", spectra.pixels()[p], lambdas[p]);
    }
    return AsPls.fit(spectra, lambdas, k, convergence, context);
  }

  /** The variant that chooses one lambda for a whole map, from a sample of its spectra. */
  public LearningStep withOneLambda() {
    return new LearningStep() {
      @Override
      public int minimumChannels() {
        return ExtendedRange.MINIMUM_CHANNELS;
      }

      @Override
      public Step learn(Survey spectra, StepContext context) {
        Tile sample = spectra.sample(SAMPLE);
        List<double[]> curves =
            spectra.inParallel(sample.width(), p -> errors(sample.spectrum(p), context));
        double[] pooled = new double[LAMBDAS.length];
        Arrays.setAll(
            pooled,
            i ->
                Robust.median(
                    curves.stream()
                        .filter(e -> e[0] > 0 || curves.size() == 1)
                        .mapToDouble(e -> e[i])
                        .boxed()
                        .collect(
                            Collectors.collectingAndThen(Collectors.toList(), ErPls::orZero))));
        return new AsPls(announce(pooled, context), k, convergence);
      }
    };
  }

  private static double[] orZero(List<Double> errors) {
    return errors.isEmpty()
        ? new double[1]
        : errors.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** The error on the extension for each lambda; the candidates are the columns of one tile. */
  private double[] errors(double[] spectrum, StepContext context) {
    ExtendedRange extended = ExtendedRange.of(spectrum);
    Tile candidates =
        Tile.of(Axis.channels(extended.values().length), extended.values())
            .columns(new int[LAMBDAS.length]);
    Tile fits = AsPls.fit(candidates, LAMBDAS, k, convergence, context.quiet());
    return IntStream.range(0, LAMBDAS.length)
        .mapToDouble(i -> extended.error(fits.spectrum(i)))
        .toArray();
  }

  private static double announce(double[] errors, StepContext context) {
    double lambda = LAMBDAS[best(errors)];
    context.note("Chose lambda=" + Numbers.rounded(lambda, 3) + ".");
    context.curve(
        new Curve(
            "erPLS error", "log10 lambda", "RMSE on the extension", EXPONENTS.clone(), errors));
    return lambda;
  }

  private static int best(double[] errors) {
    return IntStream.range(0, errors.length)
        .boxed()
        .min(Comparator.comparingDouble(i -> errors[i]))
        .orElseThrow();
  }
}
