package org.spectraprep.methods.analyze.peaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spectraprep.methods.analyze.peaks.Estimate.Status;
import org.spectraprep.methods.analyze.peaks.LevenbergMarquardt.Solution;
import org.spectraprep.numerics.linalg.SubsetCholesky;

/** Reads estimates and their errors off a fit's normal equations. It serves one thread. */
final class PeakErrors {
  /** Keeps parameters that depend on each other in the inverse, with the vast error they have. */
  private static final double RIDGE = 1e-11;

  private final PeakModel model;
  private final SubsetCholesky cholesky;

  PeakErrors(PeakModel model) {
    this.model = model;
    cholesky = new SubsetCholesky(model.size());
  }

  /** Whether the position or the width ended at a limit that does not fix it. */
  boolean isAtLimit(Solution fit, int peak) {
    return isHeld(fit, model.at(peak) + PeakShape.POSITION)
        || isHeld(fit, model.at(peak) + PeakShape.WIDTH);
  }

  /** For noise of variance 1. */
  double heightVariance(Solution fit, boolean[] free, int peak) {
    cholesky.decompose(fit.normal(), free, RIDGE);
    return variance(model.at(peak));
  }

  /** A peak whose height is not free is absent. The variance is that of the weighted noise. */
  List<Estimate> estimates(Solution fit, boolean[] free, double variance) {
    List<Estimate> estimates = new ArrayList<>();
    for (int k = 0; k < model.peaks.size(); k++) {
      boolean there = free[model.at(k)] && fit.parameters()[model.at(k)] > 0;
      estimates.add(there ? found(fit, free, k, variance) : absent(fit, free, k, variance));
    }
    return estimates;
  }

  private Estimate found(Solution fit, boolean[] free, int peak, double variance) {
    int at = model.at(peak);
    boolean widthHeld = isHeld(fit, at + PeakShape.WIDTH);
    if (isHeld(fit, at + PeakShape.POSITION)
        || (widthHeld && !model.peaks.get(peak).widthsGiven())) {
      return Estimate.blank(Status.AT_LIMIT);
    }
    cholesky.decompose(fit.normal(), free, RIDGE);
    double[] p = fit.parameters();
    boolean hasForm = model.shape.parameters() > PeakShape.FORM;
    double form = hasForm ? p[at + PeakShape.FORM] : 0;
    double height = p[at + PeakShape.HEIGHT];
    double width = p[at + PeakShape.WIDTH];
    double factor = model.shape.areaFactor(form);
    double[] areaGradient = new double[model.size()];
    areaGradient[at + PeakShape.HEIGHT] = factor * width;
    areaGradient[at + PeakShape.WIDTH] = factor * height;
    if (hasForm) {
      // The factor is at most quadratic, so a central difference is exact.
      areaGradient[at + PeakShape.FORM] =
          height
              * width
              * (model.shape.areaFactor(form + 1) - model.shape.areaFactor(form - 1))
              / 2;
    }
    double[] values = {p[at + PeakShape.POSITION], width, height, factor * height * width, form};
    double[] deviations = {
      variance(at + PeakShape.POSITION),
      widthHeld ? Double.NaN : variance(at + PeakShape.WIDTH),
      variance(at + PeakShape.HEIGHT),
      cholesky.inverseForm(areaGradient),
      hasForm ? variance(at + PeakShape.FORM) : 0
    };
    Arrays.setAll(deviations, i -> Math.sqrt(variance * deviations[i]));
    return new Estimate(widthHeld ? Status.AT_GIVEN_WIDTH : Status.FOUND, values, deviations);
  }

  /** The height and area that the peak would have in its typical shape: 0, give or take noise. */
  private Estimate absent(Solution fit, boolean[] free, int peak, double variance) {
    int at = model.at(peak);
    boolean[] withHeight = free.clone();
    withHeight[at] = true;
    Estimate estimate = Estimate.blank(Status.ABSENT);
    cholesky.decompose(fit.normal(), withHeight, RIDGE);
    double[] p = fit.parameters();
    double form = model.shape.parameters() > PeakShape.FORM ? p[at + PeakShape.FORM] : 0;
    double areaPerHeight = model.shape.areaFactor(form) * p[at + PeakShape.WIDTH];
    double height = cholesky.solve(fit.gradient())[at];
    double deviation = Math.sqrt(variance * variance(at));
    estimate.values()[Estimate.HEIGHT] = height;
    estimate.values()[Estimate.AREA] = height * areaPerHeight;
    estimate.deviations()[Estimate.HEIGHT] = deviation;
    estimate.deviations()[Estimate.AREA] = deviation * areaPerHeight;
    return estimate;
  }

  private boolean isHeld(Solution fit, int parameter) {
    double value = fit.parameters()[parameter];
    return (value == model.lower[parameter]) != (value == model.upper[parameter]);
  }

  private double variance(int parameter) {
    double[] unit = new double[model.size()];
    unit[parameter] = 1;
    return cholesky.inverseForm(unit);
  }
}
