package org.spectraprep.methods.baseline;

import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Extended range penalized least squares (Zhang et al. 2020, doi:10.3390/s20072015): asPLS with the
 * lambda that best recovers a known line under a known peak, both appended to the spectrum. This
 * record chooses a lambda for each spectrum.
 *
 * <p>It reports a fit that plainly misses the background, and not the iteration limit.
 *
 * @param range the line and the peak that are appended
 * @param trials the iteration limit in each trial of a lambda
 * @param k how steeply the weights of asPLS fall above the noise
 * @param convergence when the final fit stops
 * @param guard whether to lower a lambda that is too stiff to follow a decay, unlike the paper
 */
public record ErPls(
    ExtendedRange range, int trials, double k, Convergence convergence, boolean guard)
    implements Baseline {
  /** More make the curve of error ragged, and the choice no better. */
  public static final int DEFAULT_TRIALS = 12;

  /** The paper's candidates start at 1e3. */
  private static final int LOWEST_EXPONENT = 3;

  public ErPls {
    Require.between("trials", trials, 1, 100_000);
    Require.positive("k", k);
  }

  /** With the guard. */
  public ErPls(ExtendedRange range, int trials, double k, Convergence convergence) {
    this(range, trials, k, convergence, true);
  }

  /** With the default range and trials. */
  public ErPls(double k, Convergence convergence) {
    this(ExtendedRange.DEFAULT, DEFAULT_TRIALS, k, convergence);
  }

  @Override
  public int minimumChannels() {
    return ExtendedRange.MINIMUM_CHANNELS;
  }

  @Override
  public Tile estimate(Tile spectra, StepContext context) {
    return search().fitEach(spectra, context);
  }

  /** The variant that chooses one lambda for a whole map, from a sample of its spectra. */
  public LearningStep withOneLambda() {
    return search()
        .learning(
            lambda -> {
              AsPls chosen = new AsPls(lambda, k, convergence);
              return (spectra, context) -> chosen.estimate(spectra, context.quiet());
            });
  }

  private LambdaSearch search() {
    Convergence brief = new Convergence(trials, convergence.tolerance());
    return new LambdaSearch(
        range,
        LOWEST_EXPONENT,
        (channels, lambdas) -> AsPls.loop(channels, lambdas, k, brief),
        (channels, lambdas) -> AsPls.loop(channels, lambdas, k, convergence),
        guard);
  }
}
