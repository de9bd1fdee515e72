package org.spectraprep.methods.despike.auto;

import org.spectraprep.methods.despike.support.ConditionalNormal;
import org.spectraprep.numerics.fit.PseudoVoigt;
import org.spectraprep.numerics.linalg.Vectors;

/** A stretch of spectrum explained by one pseudo-Voigt band that the set does not have. */
record BandHypothesis(double evidence, double noiseScale) {
  /** The odds against a band at one given channel, less what its loosely known shape gives back. */
  private static final double COST = 2;

  /** Log odds per squared channel below the usual width: one channel narrower is 1 in 50. */
  private static final double NARROWNESS_COST = 4;

  /** In channels. Anything narrower is a single raised channel, whatever its formula. */
  private static final double MIN_WIDTH = 1.8;

  /** Room for the seven halvings of the step, and as many sweeps that move. */
  private static final int MAX_SWEEPS = 16;

  /** A 64th of a channel, which fits a strong band to about 1% of its height. */
  private static final double FINEST_STEP = 1.0 / 64;

  /** In half widths. The Gaussian is 2e-5 there, which no spectrum resolves. */
  private static final double GAUSSIAN_REACH = 4;

  /** The first steps in the centre, the logarithm of the width and the Lorentzian share. */
  private static final double[] STEPS = {1, 0.4, 0.5};

  private static final BandHypothesis NONE =
      new BandHypothesis(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /**
   * The likeliest band near a channel, by pattern search.
   *
   * @param narrowest the width at half height, in channels, below which bands grow improbable
   */
  static BandHypothesis near(ConditionalNormal values, double center, double narrowest) {
    double[] shape = {center, Math.log(narrowest + 1), 0.5};
    BandHypothesis best = of(values, shape, narrowest);
    double step = 1;
    for (int sweep = 0; sweep < MAX_SWEEPS && step >= FINEST_STEP; sweep++) {
      BandHypothesis before = best;
      for (int move = 0; move < 2 * shape.length; move++) {
        double[] moved = shape.clone();
        moved[move / 2] += (move % 2 == 0 ? step : -step) * STEPS[move / 2];
        BandHypothesis tried = of(values, moved, narrowest);
        if (tried.evidence > best.evidence) {
          best = tried;
          shape = moved;
        }
      }
      step /= best.evidence > before.evidence + 0.5 ? 1 : 2;
    }
    return best;
  }

  private static BandHypothesis of(ConditionalNormal values, double[] shape, double narrowest) {
    double width = Math.exp(shape[1]);
    if (width < MIN_WIDTH || shape[2] < 0 || shape[2] > 1) {
      return NONE;
    }
    double[] band = new double[values.size()];
    PseudoVoigt profile = new PseudoVoigt(shape[0], width, shape[2]);
    for (int i = 0; i < band.length; i++) {
      band[i] = profile.truncatedAt(i, GAUSSIAN_REACH);
    }
    double norm = Vectors.dot(band, values.solve(band));
    double overlap = values.alongValues(band);
    if (!(overlap > 0 && norm > 0)) {
      return NONE;
    }
    double chiSquare = Math.max(0, values.chiSquare() - overlap * overlap / norm);
    double scale = Evidence.noiseScale(values, chiSquare);
    // Each of the four parameters is pinned down to about the height's relative error.
    double pinned = 4 * Math.log(Math.max(5, overlap / Math.sqrt(norm) / scale));
    double narrowness = NARROWNESS_COST * Math.pow(Math.max(0, narrowest - width), 2);
    return new BandHypothesis(Evidence.of(values, chiSquare) - pinned - narrowness - COST, scale);
  }
}
