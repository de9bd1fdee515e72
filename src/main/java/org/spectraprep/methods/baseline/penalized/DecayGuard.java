package org.spectraprep.methods.baseline.penalized;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.support.EndPoints;
import org.spectraprep.spectra.Tile;
import org.spectraprep.spectra.WorkRows;

/**
 * Lowers a lambda until its fit follows a decay to the end of the spectrum. A test piece added to
 * an end is straight, so it cannot show that the spectrum itself bends too fast for that lambda.
 *
 * @param fitter makes the method's loop for so many channels, with a lambda for each spectrum
 * @param supplest the least lambda at which the method keeps out of ordinary bands
 */
public record DecayGuard(
    BiFunction<Integer, IntToDoubleFunction, Reweighting> fitter, double supplest) {

  /** Two to a decade, over the nine decades of the search. */
  private static final int MAX_TRIALS = 18;

  /** The first lambda that does not plainly miss still errs by several noise sd at the end. */
  private static final double MARGIN = 10;

  /** One lambda must follow the decays of all but this share of a set, which may be outliers. */
  public static final double OUTLIERS = 0.1;

  /**
   * One lambda for a sample: the given one, unless its fits miss decays that a smaller one follows.
   *
   * @param fits the sample's baselines under a lambda
   */
  public static double lambdaForAll(
      Tile sample, double lambda, double supplest, DoubleFunction<Tile> fits) {
    for (int i = 0; i <= MAX_TRIALS; i++) {
      double trial = lambda * Math.pow(10, -i / 2.0);
      if (trial < supplest) {
        break;
      }
      Tile baselines = fits.apply(trial);
      long missed =
          IntStream.range(0, sample.width())
              .filter(p -> MissedBackground.missesDecay(sample.spectrum(p), baselines.spectrum(p)))
              .count();
      if (missed <= OUTLIERS * sample.width()) {
        return i == 0 ? lambda : Math.max(supplest, trial / MARGIN);
      }
    }
    return lambda;
  }

  /** The given lambda, unless its fit misses a decay. */
  public double lambdaFor(double[] values, double lambda, double[] fit, StepContext context) {
    List<MissedBackground.End> ends = new MissedBackground(values, fit).missedDecays();
    if (ends.isEmpty() || lambda <= supplest) {
      return lambda;
    }
    int count = (int) Math.min(MAX_TRIALS, Math.ceil(2 * Math.log10(lambda / supplest)));
    double[] lambdas =
        IntStream.rangeClosed(1, count).mapToDouble(i -> lambda * Math.pow(10, -i / 2.0)).toArray();
    double[] misses = new double[count];
    WorkRows.briefly(
        () ->
            fitter
                .apply(values.length, i -> lambdas[i])
                .fit(
                    Collections.nCopies(count, values).toArray(double[][]::new),
                    (i, trial, settled) ->
                        misses[i] =
                            ends.stream()
                                .mapToDouble(new MissedBackground(values, trial)::at)
                                .max()
                                .orElseThrow(),
                    context));
    // Where no lambda reaches the end, one that comes nearly as close as any will do.
    double enough = Math.max(1, 2 * Arrays.stream(misses).min().orElseThrow());
    int first =
        IntStream.range(0, count).filter(i -> misses[i] <= enough).findFirst().orElse(count - 1);
    return Math.max(supplest, lambdas[first] / MARGIN);
  }

  /** The same for each spectrum of a tile, whose end points have been tamed. */
  public double[] lambdasFor(Tile spectra, double[] lambdas, Tile fits, StepContext context) {
    double[][] values = spectra.spectra();
    double[][] baselines = fits.spectra();
    return IntStream.range(0, lambdas.length)
        .mapToDouble(p -> lambdaFor(values[p], lambdas[p], baselines[p], context))
        .toArray();
  }

  /** Returns the fits, after counting those that plainly miss. */
  public static Tile reported(Tile spectra, Tile fits, StepContext context) {
    double[][] values = EndPoints.tamed(spectra).spectra();
    double[][] baselines = fits.spectra();
    for (int p = 0; p < values.length; p++) {
      new MissedBackground(values[p], baselines[p]).report(context, spectra.pixels()[p]);
    }
    return fits;
  }
}
