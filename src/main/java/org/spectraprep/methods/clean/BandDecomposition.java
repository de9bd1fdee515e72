package org.spectraprep.methods.clean;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.simd.Rows;

/**
 * Splits spectra of little noise into bands and background. It starts from a stiff background and
 * adds bands, the strongest first; the background bends only as far as the evidence asks once the
 * bands, with their tails, are accounted for. A broad feature may be a bend of the background, a
 * ripple or a band. No path of small steps leads from one reading to another, so each is fitted and
 * the most probable is kept.
 */
final class BandDecomposition {
  private static final double FIRST_STIFFNESS = 3e-3;

  /** The share of its height by which a real band may depart from a pseudo-Voigt. */
  private static final double SHAPE_ERROR = 0.01;

  private static final int MOST_INTERVALS = 24;
  private static final int MOST_ROUNDS = 14;

  /** The limits of the stiffness, per channel. */
  private static final double SOFTEST = 1e-6;

  private static final double STIFFEST = 0.1;

  /** A ripple must do away with this many bands, or else gain this much for each term. */
  private static final int FEWEST_CRESTS = 3;

  private static final double CLEAR_GAIN = 8;

  /** A background softer than this may have swallowed a broad band. */
  private static final double BENT = 1e-4;

  private static final int OPENING_ROUNDS = 3;

  /** What is held back in the first rounds, which decides who gets the broad features. */
  private enum Opening {
    /** Only narrow bands are added, so the background takes them. */
    NARROW,
    /** The background does not bend, so bands take them. */
    STIFF
  }

  private final double[][] spectra;
  private final double[] sd;
  private final BandLimits limits;
  private final StepContext context;
  private final Floor floor;

  /** The noise of the spectra is {@code sd}, which is about 1. */
  BandDecomposition(double[][] spectra, double[] sd, BandLimits limits, StepContext context) {
    this.spectra = spectra;
    this.sd = sd;
    this.limits = limits;
    this.context = context;
    floor = Floor.under(spectra, limits, context);
  }

  /** The shapes span the whole set, and may show a ripple that these spectra hide. */
  BandFit fit(double[][] shapes) {
    int intervals = Math.max(1, Math.min(MOST_INTERVALS, sd.length / 8));
    Backdrop start =
        Backdrop.of(limits.x(), intervals, FIRST_STIFFNESS * sd.length, limits.hasWing());
    double[] weights = Arrays.stream(sd).map(value -> 1 / value).toArray();
    BandFit plain = settle(weights, start, List.of(), Opening.NARROW);
    // Starting afresh leaves no band behind that stood for a crest.
    return BareRipple.in(shapes, limits.x(), weights)
        .map(
            ripple -> orBroad(settle(weights, start.withRipple(ripple), List.of(), Opening.NARROW)))
        .filter(rippled -> RippleSearch.isEven(rippled) && gain(rippled, orBroad(plain)) > 0)
        .orElseGet(() -> likeliestFrom(plain, start));
  }

  private BandFit likeliestFrom(BandFit plain, Backdrop start) {
    BandFit best = orBroad(orRippled(plain, start, Opening.NARROW));
    // Broad bands that the background had taken may have hidden a ripple.
    boolean changed = best.backdrop().ripple() == null && !best.bands().equals(plain.bands());
    return changed
        ? orRippled(best, start.withStiffness(STIFFEST * sd.length), Opening.STIFF)
        : best;
  }

  private BandFit orRippled(BandFit plain, Backdrop start, Opening opening) {
    return RippleSearch.likeliest(plain)
        .map(
            found ->
                settle(
                    plain.weights(), start.withRipple(found.ripple()), found.otherBands(), opening))
        .filter(rippled -> isRippled(rippled, plain))
        .orElse(plain);
  }

  private BandFit orBroad(BandFit fit) {
    Backdrop backdrop = fit.backdrop();
    if (fit.bands().stream().noneMatch(limits::isBroad)
        && backdrop.stiffness() > BENT * sd.length) {
      return fit;
    }
    List<Profile> narrow =
        fit.bands().stream().filter(band -> band.width() < limits.widest() / 7).toList();
    BandFit broad =
        settle(fit.weights(), backdrop.withStiffness(STIFFEST * sd.length), narrow, Opening.STIFF);
    return gain(broad, fit) > 0 ? broad : fit;
  }

  private BandFit settle(double[] weights, Backdrop start, List<Profile> known, Opening opening) {
    BandRefinement refinement = new BandRefinement(limits);
    BandFit fit = new BandFit(spectra, weights, floor, start, known);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double scatter = fit.scatter();
      BandFit refined =
          fit.with(
              BandSelection.grown(
                  fit,
                  limits,
                  refinement.usualShare(),
                  opening == Opening.STIFF || round >= OPENING_ROUNDS));
      for (int step = 0; step < stepsPerRound(refined); step++) {
        context.stopIfCancelled();
        double before = refined.misfit();
        refined = refinement.step(refined, scatter);
        if (before - refined.misfit() < scatter) {
          break;
        }
      }
      double progress = (fit.misfit() - refined.misfit()) / scatter;
      double[][] covariance = refined.solved().inverse();
      Backdrop backdrop =
          round < (opening == Opening.STIFF ? OPENING_ROUNDS : 1)
              ? start
              : bent(refined, covariance);
      boolean steady =
          round > OPENING_ROUNDS
              && Math.abs(Math.log(backdrop.stiffness() / refined.backdrop().stiffness())) < 0.7;
      fit =
          new BandFit(
              spectra,
              weights(refined),
              refined.floor().against(refined.trends(), refined.weights()),
              backdrop,
              BandSelection.pruned(refined, limits, covariance));
      if (steady && progress < BandSelection.price(fit) * (1 + fit.bands().size() / 50.0)) {
        break;
      }
    }
    return fit;
  }

  /** Few bands are cheap to refine, and when broad they need the most steps. */
  private static int stepsPerRound(BandFit fit) {
    return fit.bands().size() < 40 ? 5 : 2;
  }

  /** MacKay's step towards the stiffness under which the data are most probable. */
  private Backdrop bent(BandFit fit, double[][] covariance) {
    Backdrop backdrop = fit.backdrop();
    double factor =
        fit.scatter()
            * spectra.length
            * backdrop.freedom(covariance)
            / Math.max(1e-9, fit.roughness());
    double stiffness = backdrop.stiffness() * Math.max(0.1, Math.min(10, factor));
    return backdrop.withStiffness(
        Math.max(SOFTEST * sd.length, Math.min(STIFFEST * sd.length, stiffness)));
  }

  /** No real band has exactly the model's shape, so the error grows with the signal. */
  private double[] weights(BandFit fit) {
    double[] squares = new double[sd.length];
    for (int m = 0; m < spectra.length; m++) {
      double[] signal = Arrays.stream(fit.aboveBackground(m)).map(v -> Math.max(0, v)).toArray();
      Rows.addProduct(signal, signal, squares, sd.length);
    }
    double share = Math.pow(SHAPE_ERROR, 2) / spectra.length;
    return IntStream.range(0, sd.length)
        .mapToDouble(c -> 1 / Math.sqrt(sd[c] * sd[c] + share * squares[c]))
        .toArray();
  }

  /** Any further terms fit real bands a little better. A true ripple does away with its crests. */
  private boolean isRippled(BandFit rippled, BandFit plain) {
    int added = spectra.length * (rippled.backdrop().terms() - plain.backdrop().terms());
    boolean simpler =
        plain.bands().size() - rippled.bands().size()
            >= Math.max(FEWEST_CRESTS, 0.1 * plain.bands().size());
    return RippleSearch.isEven(rippled)
        && gain(rippled, plain) > added * (simpler ? 2 : CLEAR_GAIN);
  }

  /** Twice the log of the odds for one fit against another, both under the same weights. */
  private double gain(BandFit fit, BandFit other) {
    double[] weights =
        IntStream.range(0, sd.length)
            .mapToDouble(c -> Math.min(fit.weights()[c], other.weights()[c]))
            .toArray();
    BandFit one = new BandFit(spectra, weights, fit.floor(), fit.backdrop(), fit.bands());
    BandFit two = new BandFit(spectra, weights, other.floor(), other.backdrop(), other.bands());
    return (two.misfit() - one.misfit()) / Math.min(one.scatter(), two.scatter())
        + complexity(two)
        - complexity(one);
  }

  /** A price on each band, and the spline's Occam factor. */
  private double complexity(BandFit fit) {
    Backdrop backdrop = fit.backdrop();
    double spline =
        fit.solved().logDeterminant(backdrop.splineTerms())
            - backdrop.restrained() * Math.log(backdrop.stiffness());
    return BandSelection.price(fit) * fit.bands().stream().mapToDouble(limits::surcharge).sum()
        + spectra.length * spline;
  }
}
