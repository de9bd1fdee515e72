package org.spectraprep.methods.clean;

import java.util.Arrays;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Tile;
import org.spectraprep.spectra.Transpose;
import org.spectraprep.spectra.WorkRows;

/**
 * Rebuilds each spectrum from the shapes of its set, and gives back whatever stands out of the
 * noise in the rest: a rare particle's band, or a band that has moved further than any other.
 */
final class Denoiser {

  /** Noise sd beyond the largest sum that noise usually gives. */
  private static final double MARGIN = 0.9;

  static final String NOISE = "noise sd";
  static final String UNUSUAL = "held features that the rest of the set lacks, which were kept";

  /** A score beyond this many noise sd is real, however seldom its shape occurs. */
  private static final double CLEAR_SCORE = 3;

  private static final double LARGEST_STEP = 5;

  private final Subspace subspace;
  private final double[][] shapesByChannel;
  private final NoiseCorrelation correlation;

  Denoiser(Subspace subspace) {
    this.subspace = subspace;
    shapesByChannel = Transpose.of(subspace.shapes(), subspace.channelSd().length);
    correlation = subspace.noise().correlation();
  }

  Tile denoise(Tile spectra, double[][] scores, StepContext context) {
    int width = spectra.width();
    Tile result = spectra.withRows(Matrices.times(shapesByChannel, shrunk(spectra, scores), width));
    double[][] rest = WorkRows.borrow(spectra.channels(), width);
    double[] variances = new double[width];
    double[] meanVariances = new double[width];
    for (int c = 0; c < rest.length; c++) {
      subspace.noise().model().variances(result.row(c), variances, width);
      Rows.scale(subspace.noise().channelFactors()[c], variances, variances, width);
      Rows.addScaled(1.0 / rest.length, variances, meanVariances, width);
      standardize(spectra.row(c), result.row(c), variances, rest[c]);
    }
    double[] excess = excessNoise(rest, width);
    double[] largest = largestSums(rest, width);
    double limit = Math.sqrt(2 * Math.log(3.0 * rest.length)) + MARGIN;
    for (int column : Subspace.blankColumns(spectra)) {
      result.setSpectrum(column, spectra.spectrum(column));
      largest[column] = 0;
      excess[column] = 0;
    }
    for (int p = 0; p < width; p++) {
      double sd = excess[p] * Math.sqrt(meanVariances[p]);
      if (largest[p] > limit * excess[p]) {
        context.stopIfCancelled();
        sd = restore(spectra.spectrum(p), result, p);
        context.flag(UNUSUAL, spectra.pixels()[p]);
      }
      context.measure(NOISE, spectra.pixels()[p], sd);
    }
    return result;
  }

  /** Wiener's gain for each shape, raised for a score that is clearly not noise. */
  private double[][] shrunk(Tile spectra, double[][] scores) {
    int width = spectra.width();
    double[] noise = new double[width];
    for (int c = 0; c < spectra.channels(); c++) {
      addSquares(Math.pow(subspace.channelSd()[c], -2), spectra.row(c), noise);
    }
    for (double[] row : scores) {
      addSquares(-1, row, noise);
    }
    double power = correlation.power(0);
    double scale =
        CLEAR_SCORE * CLEAR_SCORE * power / Math.max(1, spectra.channels() - scores.length);
    double[][] shrunk = new double[scores.length][width];
    for (int k = 0; k < scores.length; k++) {
      double usual = Math.max(0, 1 - power / subspace.powers()[k]);
      for (int p = 0; p < width; p++) {
        double doubt = scale * noise[p] / (scores[k][p] * scores[k][p] + Double.MIN_NORMAL);
        shrunk[k][p] = scores[k][p] * Math.max(usual, 1 - doubt * doubt);
      }
    }
    return shrunk;
  }

  /**
   * Each column's noise as a multiple of the model's, from steps that are capped to ignore bands.
   */
  private double[] excessNoise(double[][] rest, int width) {
    double[] sums = new double[width];
    for (int c = 1; c < rest.length; c++) {
      addCappedSteps(rest[c - 1], rest[c], sums);
    }
    Rows.scale(
        Math.sqrt(Math.PI / 2) / correlation.stepSd() / (rest.length - 1), sums, sums, width);
    return sums;
  }

  /** The largest sum over 1, 2, 4 and more channels, in its own noise sd. Overwrites the rows. */
  private double[] largestSums(double[][] rest, int width) {
    double[] largest = new double[width];
    for (double[] row : rest) {
      Rows.keepLargestAbsolute(row, largest, width);
    }
    double[] overall = largest.clone();
    for (int half = 1; 2 * half <= rest.length; half *= 2) {
      Arrays.fill(largest, 0);
      for (int c = 0; c + 2 * half <= rest.length; c += half) {
        Rows.add(rest[c + half], rest[c], width);
        Rows.keepLargestAbsolute(rest[c], largest, width);
      }
      Rows.scale(1 / Math.sqrt(correlation.varianceOfSum(2 * half)), largest, largest, width);
      Rows.keepLargestAbsolute(largest, overall, width);
    }
    return overall;
  }

  /** Puts a spectrum's own features back, and returns its noise. */
  private double restore(double[] spectrum, Tile result, int column) {
    int n = spectrum.length;
    double[] variances = subspace.noise().variances(spectrum);
    double[] common = result.spectrum(column);
    double[] rest = new double[n];
    Rows.subtract(spectrum, common, rest, n);
    Rows.scale(Math.pow(subspace.noise().excess(rest, variances), 2), variances, variances, n);
    double[] own = Shrinkage.ofResidual(rest, variances, correlation);
    // The features had pulled on the scores, which are taken again without them.
    Rows.subtract(spectrum, own, rest, n);
    Arrays.fill(common, 0);
    Matrices.addCombination(
        Arrays.stream(subspace.duals()).mapToDouble(dual -> Vectors.dot(dual, rest)).toArray(),
        subspace.shapes(),
        common);
    Rows.subtract(spectrum, common, rest, n);
    Rows.add(Shrinkage.ofResidual(rest, variances, correlation), common, n);
    result.setSpectrum(column, common);
    return Math.sqrt(Vectors.sum(variances) / n);
  }

  private static void standardize(double[] values, double[] fit, double[] variances, double[] out) {
    for (int p = 0; p < out.length; p++) {
      out[p] = (values[p] - fit[p]) / Math.sqrt(variances[p]);
    }
  }

  private static void addSquares(double factor, double[] values, double[] sums) {
    for (int p = 0; p < sums.length; p++) {
      sums[p] += factor * values[p] * values[p];
    }
  }

  private static void addCappedSteps(double[] before, double[] after, double[] sums) {
    for (int p = 0; p < sums.length; p++) {
      sums[p] += Math.min(LARGEST_STEP, Math.abs(after[p] - before[p]));
    }
  }
}
