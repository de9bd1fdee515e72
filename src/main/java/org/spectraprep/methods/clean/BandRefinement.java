package org.spectraprep.methods.clean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.spectra.Transpose;

/**
 * Moves, widens and reshapes all bands at once, by a Levenberg-Marquardt step with the heights and
 * the background projected out. Shapes are drawn towards the set's usual one.
 */
final class BandRefinement {

  /** Added to each curvature for the damping, so that a faint band takes small steps too. */
  private static final double CAUTION = 300;

  private static final double LEAST_DAMPING = 1e-6;

  private static final int TRIES = 3;
  private static final int SHARE = 2;

  /** How far a band's Lorentzian share is expected to lie from the usual one. */
  private static final double SHARE_SD = 0.25;

  private static final double LIKELY_SHARE = 0.65;

  private final BandLimits limits;
  private double damping = 0.01;
  private double usualShare = LIKELY_SHARE;

  BandRefinement(BandLimits limits) {
    this.limits = limits;
  }

  double usualShare() {
    return usualShare;
  }

  /** A better fit, or the same one. */
  BandFit step(BandFit fit, double scatter) {
    int count = Profile.PARAMETERS * fit.bands().size();
    double pull = scatter / (SHARE_SD * SHARE_SD);
    Normals system = system(fit);
    learnUsualShare(fit, system, pull);
    for (int i = 0; i < fit.bands().size(); i++) {
      restrain(system, i, fit.bands().get(i), pull, count);
    }
    for (int attempt = 0; attempt < TRIES && count > 0; attempt++) {
      Normals damped = system.select(IntStream.rangeClosed(0, count).toArray());
      for (int i = 0; i < count; i++) {
        damped.add(i, i, damping * (system.get(i, i) + CAUTION * scatter));
      }
      BandFit trial = fit.with(moved(fit.bands(), damped.eliminate(count).solve(count)));
      if (cost(trial, pull) < cost(fit, pull)) {
        damping = Math.max(LEAST_DAMPING, damping / 5);
        return trial;
      }
      damping = Math.min(10, damping * 8);
    }
    return fit;
  }

  /** Kaufman's approximation to the curvature, with the gradient as the last column. */
  private Normals system(BandFit fit) {
    double[] x = limits.x();
    int count = Profile.PARAMETERS * fit.bands().size();
    double[][] heights = Transpose.of(fit.heights(), fit.bands().size());
    double[][] upper = new double[count + 1][count + 1];
    List<Column> slopes = new ArrayList<>();
    for (int i = 0; i < heights.length; i++) {
      Profile band = fit.bands().get(i);
      double[] residual = new double[x.length];

      Matrices.addCombination(heights[i], fit.residuals(), residual);
      for (Column slope : fit.weighted(Arrays.stream(band.slopes(x)))) {
        upper[slopes.size()][count] = Vectors.dot(slope.values(), residual);
        slopes.add(
            band.near(
                x,
                slope,
                limits.isBroad(band)
                    ? x.length
                    : slopes.size() % Profile.PARAMETERS == 0 ? 6 : 12));
      }
    }
    Normals projected = fit.beside(slopes);
    double[][] together = Matrices.times(heights, fit.heights(), heights.length);
    int first = fit.terms().size();
    for (int i = 0; i < count; i++) {
      for (int j = i; j < count; j++) {
        upper[i][j] =
            projected.get(first + i, first + j)
                * together[i / Profile.PARAMETERS][j / Profile.PARAMETERS];
      }
    }
    return new Normals(upper);
  }

  /** Bands count as far as the data, rather than the pull, decide their shape. */
  private void learnUsualShare(BandFit fit, Normals system, double pull) {
    double total = 2;
    double sum = total * LIKELY_SHARE;
    for (int i = 0; i < fit.bands().size(); i++) {
      double certainty = system.get(Profile.PARAMETERS * i + SHARE, Profile.PARAMETERS * i + SHARE);
      double weight = certainty / (certainty + 10 * pull);
      sum += weight * fit.bands().get(i).lorentzian();
      total += weight;
    }
    usualShare = sum / total;
  }

  /** Adds the pull on the shape, and holds what presses against a limit. */
  private void restrain(Normals system, int index, Profile band, double pull, int gradient) {
    int first = Profile.PARAMETERS * index;
    system.add(first + SHARE, first + SHARE, pull);
    system.add(first + SHARE, gradient, pull * (usualShare - band.lorentzian()));
    for (int k = 0; k < Profile.PARAMETERS; k++) {
      double[] nudge = new double[Profile.PARAMETERS];
      nudge[k] = 1e-3 * Math.signum(system.get(first + k, gradient));
      if (limits.confine(band.moved(nudge[0], nudge[1], nudge[SHARE])).equals(band)) {
        system.add(first + k, first + k, 1e6 * (system.get(first + k, first + k) + pull));
      }
    }
  }

  private List<Profile> moved(List<Profile> bands, double[] steps) {
    double[] safe = Arrays.stream(steps).map(step -> Math.max(-0.5, Math.min(0.5, step))).toArray();
    return IntStream.range(0, bands.size())
        .mapToObj(
            i ->
                limits.confine(
                    bands.get(i).moved(safe[3 * i], safe[3 * i + 1], safe[3 * i + SHARE])))
        .toList();
  }

  private double cost(BandFit fit, double pull) {
    return fit.misfit()
        + pull
            * fit.bands().stream()
                .mapToDouble(band -> Math.pow(band.lorentzian() - usualShare, 2))
                .sum();
  }
}
