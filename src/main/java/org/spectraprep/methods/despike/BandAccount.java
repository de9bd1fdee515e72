package org.spectraprep.methods.despike;

import org.spectraprep.numerics.Matrices;

/** A stretch of spectrum explained by one pseudo-Voigt band that the set does not have. */
record BandAccount(double evidence, double noiseScale) {
  /** The odds against a band at one given channel, less what its loosely known shape gives back. */
  private static final double COST = 2;

  private static final double NARROWNESS_COST = 4;
  private static final double LEAST_WIDTH = 1.8;
  private static final int MOST_SWEEPS = 16;
  private static final double FINEST_STEP = 1.0 / 64;

  /** The first steps in the centre, the logarithm of the width and the Lorentzian share. */
  private static final double[] STEPS = {1, 0.4, 0.5};

  private static final BandAccount NONE =
      new BandAccount(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /**
   * The likeliest band near a channel, by pattern search.
   *
   * @param narrowest the width at half height, in channels, below which bands grow improbable
   */
  static BandAccount near(Conditional values, double center, double narrowest) {
    double[] shape = {center, Math.log(narrowest + 1), 0.5};
    BandAccount best = of(values, shape, narrowest);
    double step = 1;
    for (int sweep = 0; sweep < MOST_SWEEPS && step >= FINEST_STEP; sweep++) {
      BandAccount before = best;
      for (int move = 0; move < 2 * shape.length; move++) {
        double[] moved = shape.clone();
        moved[move / 2] += (move % 2 == 0 ? step : -step) * STEPS[move / 2];
        BandAccount tried = of(values, moved, narrowest);
        if (tried.evidence > best.evidence) {
          best = tried;
          shape = moved;
        }
      }
      step /= best.evidence > before.evidence + 0.5 ? 1 : 2;
    }
    return best;
  }

  private static BandAccount of(Conditional values, double[] shape, double narrowest) {
    double width = Math.exp(shape[1]);
    if (width < LEAST_WIDTH || shape[2] < 0 || shape[2] > 1) {
      return NONE;
    }
    double[] band = new double[values.size()];
    for (int i = 0; i < band.length; i++) {
      double distance = 2 * (i - shape[0]) / width;
      double square = distance * distance;
      band[i] =
          shape[2] / (1 + square)
              + (square < 16 ? (1 - shape[2]) * Math.exp(-Math.log(2) * square) : 0);
    }
    double norm = Matrices.dot(band, values.solve(band));
    double overlap = values.alongValues(band);
    if (!(overlap > 0 && norm > 0)) {
      return NONE;
    }
    double chiSquare = Math.max(0, values.chiSquare() - overlap * overlap / norm);
    double scale = Evidence.noiseScale(values, chiSquare);
    // Each of the four parameters is pinned down to about the height's relative error.
    double pinned = 4 * Math.log(Math.max(5, overlap / Math.sqrt(norm) / scale));
    double narrowness = NARROWNESS_COST * Math.pow(Math.max(0, narrowest - width), 2);
    return new BandAccount(Evidence.of(values, chiSquare) - pinned - narrowness - COST, scale);
  }
}
