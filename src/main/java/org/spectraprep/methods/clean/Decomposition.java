package org.spectraprep.methods.clean;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.Rows;

/**
 * Splits spectra of little noise into bands and background. It starts from a stiff background and
 * adds bands, the strongest first; the background bends only as far as the evidence asks once the
 * bands, with their tails, are accounted for.
 */
final class Decomposition {
  private final double[][] spectra;
  private final double[] sd;
  private final BandLimits limits;
  private final StepContext context;
  private final double stiffest;

  /** The noise of the spectra is {@code sd}, which is about 1. */
  Decomposition(double[][] spectra, double[] sd, BandLimits limits, StepContext context) {
    this.spectra = spectra;
    this.sd = sd;
    this.limits = limits;
    this.context = context;
    stiffest = 1e-4 * sd.length;
  }

  BandFit fit() {
    int intervals = Math.max(1, Math.min(24, sd.length / 8));
    double[] weights = Arrays.stream(sd).map(value -> 1 / value).toArray();
    BandFit plain =
        settle(
            new BandFit(
                spectra, weights, new Backdrop(limits.x(), intervals, stiffest, null), List.of()));
    return RippleSearch.trial(plain)
        .map(this::settle)
        .filter(rippled -> isBetter(rippled, plain))
        .orElse(plain);
  }

  private BandFit settle(BandFit start) {
    BandRefinement refinement = new BandRefinement(limits);
    BandFit fit = start;
    int calm = 0;
    for (int round = 0; round < 16.0 && calm < 2; round++) {
      context.stopIfCancelled();
      double scatter = fit.scatter();
      BandFit grown = fit.with(BandSelection.grown(fit, limits, refinement.usualShare(), scatter));
      BandFit refined = grown;
      for (int step = 0; step < 2.0; step++) {
        context.stopIfCancelled();
        refined = refinement.step(refined, scatter);
      }
      double price = BandSelection.price(fit);
      double progress = (fit.misfit() - refined.misfit()) / scatter;
      int before = fit.bands().size();
      double[][] covariance = covariance(refined);
      scatter = refined.scatter();
      Backdrop backdrop = round < 2.0 ? refined.backdrop() : bent(refined, covariance, scatter);
      boolean steady =
          round >= 2
              && Math.abs(Math.log(backdrop.stiffness() / refined.backdrop().stiffness())) < 0.7;
      fit =
          new BandFit(
              spectra,
              weights(refined),
              backdrop,
              BandSelection.pruned(refined, covariance, scatter));
      calm = steady && progress < price * (1 + 0.05 * before) ? calm + 1 : 0;
    }
    return fit;
  }

  /** MacKay's step towards the stiffness under which the data are most probable. */
  private Backdrop bent(BandFit fit, double[][] covariance, double scatter) {
    Backdrop backdrop = fit.backdrop();
    double factor =
        1.0
            * scatter
            * spectra.length
            * backdrop.freedom(covariance)
            / Math.max(1e-9, fit.roughness());
    double stiffness = backdrop.stiffness() * Math.max(1 / 10.0, Math.min(10, factor));
    return backdrop.withStiffness(
        Math.max(1e-6 * sd.length, Math.min(1e-2 * sd.length, stiffness)));
  }

  /** No real band has exactly the model's shape, so the error grows with the signal. */
  private double[] weights(BandFit fit) {
    double[] squares = new double[sd.length];
    for (int m = 0; m < spectra.length; m++) {
      double[] signal = Arrays.stream(fit.aboveBackground(m)).map(v -> Math.max(0, v)).toArray();
      Rows.addProduct(signal, signal, squares, sd.length);
    }
    double share = Math.pow(0.01, 2) / spectra.length;
    return IntStream.range(0, sd.length)
        .mapToDouble(c -> 1 / Math.sqrt(sd[c] * sd[c] + share * squares[c]))
        .toArray();
  }

  private boolean isBetter(BandFit rippled, BandFit plain) {
    BandFit rival = new BandFit(spectra, rippled.weights(), plain.backdrop(), plain.bands());
    double scatter = Math.min(rippled.scatter(), rival.scatter());
    return cost(rippled, scatter) < cost(rival, scatter);
  }

  /** An information criterion: the misfit, and a price on every term. */
  private double cost(BandFit fit, double scatter) {
    Backdrop backdrop = fit.backdrop();
    double terms =
        4.0 * backdrop.freedom(covariance(fit)) + 2 * (backdrop.terms() - backdrop.splineTerms());
    return fit.misfit() / scatter
        + BandSelection.price(fit) * fit.bands().size()
        + spectra.length * terms;
  }

  private static double[][] covariance(BandFit fit) {
    return fit.equations().eliminate(fit.terms().size()).inverse();
  }
}
