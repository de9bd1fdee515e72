package org.spectraprep.methods.baseline;

import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.penalized.MissedBackground;
import org.spectraprep.methods.baseline.penalized.Reweighting;
import org.spectraprep.methods.baseline.support.BandRadius;
import org.spectraprep.methods.baseline.support.EndPoints;
import org.spectraprep.numerics.filter.Morphology;
import org.spectraprep.spectra.Tile;

/**
 * Morphological weighted penalized least squares (Li et al. 2013): a smooth curve through the
 * lowest point between each two level stretches of the spectrum's opening.
 *
 * @param lambda the smoothness; larger is stiffer
 * @param radius half the window of the opening, in channels; 0 to choose it from the axis
 */
public record Mpls(double lambda, int radius) implements Baseline {
  /** A window that fits inside a cluster of bands would anchor the fit on it. */
  private static final double DEFAULT_MULTIPLE = 1.25;

  private static final String FEW_ANCHORS =
      "had too few minima, so the baseline follows their opening";

  public Mpls {
    Reweighting.requireLambda(lambda);
    BandRadius.require(radius);
  }

  @Override
  public int minimumChannels() {
    return BandRadius.minimumChannels(radius);
  }

  @Override
  public Tile estimate(Tile input, StepContext context) {
    Tile spectra = EndPoints.tamed(input);
    double[][] y = spectra.rows();
    int reach = BandRadius.choose(radius, DEFAULT_MULTIPLE, spectra.axis(), context);
    double[][] opened = Morphology.open(y, reach);
    double[][] weights = spectra.blank().rows();
    Walk walk = new Walk(weights);
    for (int c = 0; c < y.length; c++) {
      walk.visit(
          c, y[c], opened[Math.max(0, c - 1)], opened[c], opened[Math.min(y.length - 1, c + 1)]);
    }
    for (int p = 0; p < spectra.width(); p++) {
      if (walk.found[p] < 2) {
        context.flag(FEW_ANCHORS, spectra.pixels()[p]);
        for (int c = 0; c < y.length; c++) {
          weights[c][p] = y[c][p] == opened[c][p] || c == 0 || c == y.length - 1 ? 1 : 0;
        }
      }
    }
    Tile fit = Wpls.through(spectra, weights, lambda);
    for (int p = 0; p < spectra.width(); p++) {
      holdEnd(fit.rows(), opened, weights, p, 0, 1);
      holdEnd(fit.rows(), opened, weights, p, y.length - 1, -1);
    }
    return MissedBackground.reported(spectra, fit, context);
  }

  /** Past the last anchor the fit runs on straight; this keeps it from diving under the opening. */
  private static void holdEnd(
      double[][] fit, double[][] opened, double[][] weights, int p, int end, int inward) {
    int anchor = end;
    while (weights[anchor][p] == 0) {
      anchor += inward;
    }
    double gap = Math.max(0, opened[anchor][p] - fit[anchor][p]);
    for (int c = end; c != anchor; c += inward) {
      fit[c][p] = Math.max(fit[c][p], opened[c][p] - gap);
    }
  }

  /** Walks all columns along the spectrum at once, and gives each anchor a weight of 1. */
  private static final class Walk {
    private final double[][] weights;
    private final int[] found;
    private final int[] edges;
    private final int[] lowestAt;
    private final double[] lowest;

    Walk(double[][] weights) {
      this.weights = weights;
      int width = weights[0].length;
      found = new int[width];
      edges = new int[width];
      lowestAt = new int[width];
      lowest = new double[width];
    }

    /** An edge is where the opening turns level or stops being so; a search spans two of them. */
    void visit(int channel, double[] values, double[] before, double[] opened, double[] after) {
      for (int p = 0; p < values.length; p++) {
        if (values[p] < lowest[p]) {
          lowest[p] = values[p];
          lowestAt[p] = channel;
        }
        if ((before[p] == opened[p]) != (opened[p] == after[p])) {
          passEdge(channel, p, values[p]);
        }
      }
    }

    private void passEdge(int channel, int p, double value) {
      edges[p]++;
      if (edges[p] % 2 == 0) {
        lowest[p] = value;
        lowestAt[p] = channel;
      } else if (edges[p] > 1) {
        weights[lowestAt[p]][p] = 1;
        found[p]++;
      }
    }
  }
}
