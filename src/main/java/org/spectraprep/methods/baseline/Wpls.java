package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.methods.RegionStep;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.penalized.Reweighting;
import org.spectraprep.methods.baseline.support.EndPoints;
import org.spectraprep.numerics.linalg.Penalty;
import org.spectraprep.numerics.linalg.Whittaker;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Range;
import org.spectraprep.spectra.Tile;

/**
 * Weighted penalized least squares: one smooth curve through the ranges known to hold no band.
 *
 * @param lambda the smoothness; larger is stiffer
 * @param regions the ranges that hold no band, in axis units
 */
public record Wpls(double lambda, List<Range> regions) implements Baseline, RegionStep {
  public Wpls {
    Reweighting.requireLambda(lambda);
    regions = List.copyOf(regions);
    if (regions.isEmpty()) {
      throw new ParameterException(
          "regions is missing. Give the ranges that hold no band, such as regions=400-600,1750-1800.");
    }
  }

  @Override
  public Step withRegions(List<Range> others) {
    return new Wpls(lambda, others);
  }

  @Override
  public Tile estimate(Tile input, StepContext context) {
    Tile spectra = EndPoints.tamed(input);
    boolean[] free = Range.mask("regions", regions, spectra.axis());
    if (IntStream.range(0, free.length).filter(c -> free[c]).count() < 2) {
      throw new DataException(
          "regions holds one channel, and a baseline needs two or more. Widen it or add a range.");
    }
    double[] ones = new double[spectra.width()];
    Arrays.fill(ones, 1);
    double[] zeros = new double[spectra.width()];
    double[][] weights = new double[free.length][];
    Arrays.setAll(weights, c -> free[c] ? ones : zeros);
    return through(spectra, weights, lambda);
  }

  /** One fit under fixed weights. Taking out the mean keeps a stiff system accurate. */
  static Tile through(Tile spectra, double[][] weights, double lambda) {
    int width = spectra.width();
    double[] means = Rows.columnMeans(spectra.rows(), width);
    Tile fit = spectra.blank();
    for (int c = 0; c < spectra.channels(); c++) {
      Rows.subtract(spectra.row(c), means, fit.row(c), width);
    }
    new Whittaker(Penalty.ofCurvature(lambda), spectra.channels())
        .solve(weights, fit.rows(), fit.rows(), width);
    for (double[] row : fit.rows()) {
      Rows.add(means, row, width);
    }
    return fit;
  }
}
