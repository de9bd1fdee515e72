package org.spectraprep.methods.clean;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.fit.BSplines;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Tile;
import org.spectraprep.spectra.Transpose;

/**
 * Gives each spectrum the background that goes with its scores. A spectrum that the set's shapes do
 * not describe is fitted again on its own, with weights that pass over its unknown bands.
 */
final class Backgrounds {
  private static final int MOST_INTERVALS = 12;
  private static final double STIFFNESS = 0.1;

  /** A mean misfit above this, in noise sd, could move the background. */
  private static final double MOST_MISFIT = 0.03;

  /** The residual, in units of the scatter, that gets half the weight. */
  private static final double HALF_TRUST = 1.8;

  static final String UNUSUAL =
      "differed from the rest of the set, and had a background fitted of their own";
  private static final int FEW_SHAPES = 12;
  private static final int MOST_BINS = 256;
  private static final int MOST_REFITS = 30;

  /** The share of a band by which the model may miss it. */
  private static final double SLACK = 0.03;

  private final Subspace subspace;
  private final Binning bins;
  private final double[] sd;
  private final double[][] backgroundsByChannel;
  private final double[][] explained;
  private final double[][] explainedByBin;
  private final double[][] backgroundsByBin;
  private final double[][] backgrounds;
  private final Backdrop spline;
  private final double[][] terms;
  private final BSplines fullSpline;

  private Backgrounds(Axis axis, Subspace subspace, Split split) {
    this.subspace = subspace;
    bins = Binning.atMost(MOST_BINS, split.usable().from(), split.usable().to());
    sd = bins.noise(subspace.channelSd(), subspace.noise().correlation());
    backgrounds = split.backgrounds();
    backgroundsByChannel = Transpose.of(backgrounds, axis.size());
    explained = Arrays.stream(split.explained()).map(bins::of).toArray(double[][]::new);
    explainedByBin = Transpose.of(explained, bins.count());
    backgroundsByBin =
        Transpose.of(
            Arrays.stream(backgrounds).map(bins::of).toArray(double[][]::new), bins.count());
    int intervals = Math.max(1, Math.min(MOST_INTERVALS, bins.count() / 8));
    spline = Backdrop.of(axis.values(), intervals, STIFFNESS, false);
    fullSpline = new BSplines(axis.values(), intervals);
    terms =
        Stream.concat(Arrays.stream(spline.basis()).map(bins::of), Arrays.stream(explained))
            .toArray(double[][]::new);
  }

  /** Says what it learned. A collection of unlike spectra has no bands in common to go by. */
  static Backgrounds of(
      Axis axis, ScaledSample sample, Subspace subspace, Split split, StepContext context) {
    Backgrounds shared = new Backgrounds(axis, subspace, split);
    Tile some = Tile.of(axis, Noise.thinned(sample.spectra()));
    double[] misfit =
        shared.misfit(shared.bins.ofRows(some.rows()), subspace.scores(some), some.width());
    if (subspace.rank() <= FEW_SHAPES || Robust.quantile(misfit, 0.7) <= MOST_MISFIT) {
      context.note(split.summary());
      return shared;
    }
    context.note(
        "The spectra have too little in common, so each background is fitted alone, and may cut into broad bands.");
    return new Backgrounds(
        axis, subspace, new Split(new double[0][], new double[0][], split.usable(), ""));
  }

  Tile estimate(Tile spectra, double[][] allScores, StepContext context) {
    int width = spectra.width();
    double[][] scores = Arrays.copyOf(allScores, backgrounds.length);
    Tile result = spectra.withRows(Matrices.times(backgroundsByChannel, scores, width));
    double[][] binned = bins.ofRows(spectra.rows());
    double[] misfit = misfit(binned, scores, width);
    for (int column : Subspace.blankColumns(spectra)) {
      result.setSpectrum(column, spectra.spectrum(column));
      misfit[column] = 0;
    }
    for (int p = 0; p < width; p++) {
      if (misfit[p] > MOST_MISFIT) {
        context.stopIfCancelled();
        int column = p;
        int pixel = spectra.pixels()[p];
        result.setSpectrum(
            p,
            refit(
                Arrays.stream(binned).mapToDouble(row -> row[column]).toArray(),
                () -> context.flag(StepContext.NOT_CONVERGED, pixel)));
        context.flag(UNUSUAL, pixel);
      }
    }

    return result;
  }

  /** The mean of what neither noise nor slack accounts for, in noise sd of a bin. */
  private double[] misfit(double[][] binned, double[][] scores, int width) {
    double[][] fit = Matrices.times(explainedByBin, scores, width);
    double[][] under = Matrices.times(backgroundsByBin, scores, width);
    double[] sums = new double[width];
    double[] noise = new double[width];
    double[] slack = new double[width];
    for (int bin = 0; bin < binned.length; bin++) {
      Rows.subtract(fit[bin], under[bin], under[bin], width);
      Rows.addAbsolute(under[bin], slack, width);
    }
    // Spectra that were smoothed before have no noise to be judged by.
    Rows.multiply(slack, slack, slack, width);
    Rows.scale(Math.pow(SLACK / binned.length, 2), slack, slack, width);
    for (int bin = 0; bin < binned.length; bin++) {
      subspace.noise().model().variances(fit[bin], noise, width);
      int channel = bins.from() + bin * bins.length();
      double scale =
          subspace.noise().channelFactors()[channel]
              * Math.pow(sd[bin] / subspace.channelSd()[channel], 2);
      Rows.scale(scale, noise, noise, width);
      Rows.add(slack, noise, width);
      addMisfit(binned[bin], fit[bin], under[bin], noise, sums);
    }
    Rows.scale(1.0 / binned.length, sums, sums, width);
    return sums;
  }

  private static void addMisfit(
      double[] values, double[] fit, double[] bands, double[] variances, double[] sums) {
    for (int p = 0; p < sums.length; p++) {
      double miss = Math.abs(values[p] - fit[p]) - SLACK * Math.abs(bands[p]);
      sums[p] += Math.max(0, miss / Math.sqrt(variances[p]) - 2.5);
    }
  }

  /** Least squares on the shapes and a spline, reweighted as in arPLS. */
  private double[] refit(double[] values, Runnable unsettled) {
    double unit = Robust.median(sd);
    int free = spline.terms();
    double[] trust = new double[values.length];
    Arrays.fill(trust, 1);
    double[] amounts = new double[terms.length];
    List<Column> columns =
        Stream.concat(Arrays.stream(terms), Stream.of(values)).map(Column::of).toList();
    double[][] byBin = Normals.byChannel(columns);
    double[] weights = new double[values.length];
    boolean settled = false;
    for (int refit = 0; refit < MOST_REFITS && !settled; refit++) {
      Arrays.setAll(weights, c -> trust[c] * (unit / sd[c]) * (unit / sd[c]));
      Normals normals = spline.penalize(Normals.weighted(columns, byBin, weights));
      for (int k = 0; k < explained.length; k++) {
        normals.add(free + k, free + k, unit * unit / subspace.powers()[k]);
      }
      amounts = normals.eliminate(terms.length).solve(terms.length);
      double[] fit = new double[values.length];
      Matrices.addCombination(amounts, terms, fit);
      Arrays.setAll(fit, c -> (values[c] - fit[c]) / sd[c]);
      settled = reweigh(fit, trust) < 0.01;
    }
    if (!settled) {
      unsettled.run();
    }
    double[] background = fullSpline.evaluate(Arrays.copyOf(amounts, free));
    Matrices.addCombination(
        Arrays.copyOfRange(amounts, free, amounts.length), backgrounds, background);
    return background;
  }

  /**
   * Distrusts what lies well above the scatter of the points below the fit; returns the mean
   * change.
   */
  private static double reweigh(double[] residuals, double[] trust) {
    double scatter =
        Math.sqrt(Arrays.stream(residuals).filter(r -> r < 0).map(r -> r * r).average().orElse(0))
            + 1e-9;
    double change = 0;
    for (int c = 0; c < trust.length; c++) {
      double next = 1 / (1 + Math.exp(Math.min(30, 3 * (residuals[c] / scatter - HALF_TRUST))));
      change += Math.abs(next - trust[c]);
      trust[c] = next;
    }
    return change / trust.length;
  }
}
