package org.spectraprep.methods.clean.denoise;

import java.util.Arrays;
import java.util.HashMap;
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
public final class Denoiser {

  /** In noise sd, beyond the largest sum that noise usually gives. */
  private static final double MARGIN = 0.9;

  private static final String NOISE = "noise sd";
  private static final String UNUSUAL =
      "held features that the rest of the set lacks, which were kept";

  /** In noise sd. Larger steps between channels are bands, and are capped. */
  private static final double LARGEST_STEP = 5;

  private final Subspace subspace;
  private final ScoreFilter filter;
  private final double[][] shapesByChannel;
  private final NoiseCorrelation correlation;

  public Denoiser(Subspace subspace, ScoreFilter filter) {
    this.subspace = subspace;
    this.filter = filter;
    shapesByChannel = Transpose.of(subspace.shapes(), subspace.channelSd().length);
    correlation = subspace.noise().correlation();
  }

  public Denoised denoise(Tile spectra, StepContext context) {
    int width = spectra.width();
    double[][] scores = subspace.scores(spectra);
    double[][] doubts =
        filter.shrink(scores, subspace.scoreNoise(spectra, scores), spectra.pixels());
    Tile result = spectra.withRows(Matrices.times(shapesByChannel, scores, width));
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
    Denoised denoised = new Denoised(result, scores, doubts, new double[width], new HashMap<>());
    for (int p = 0; p < width; p++) {
      denoised.noiseSd()[p] = excess[p] * Math.sqrt(meanVariances[p]);
      if (largest[p] > limit * excess[p]) {
        context.stopIfCancelled();
        restore(spectra.spectrum(p), denoised, p);
        context.flag(UNUSUAL, spectra.pixels()[p]);
      }
      context.measure(NOISE, spectra.pixels()[p], denoised.noiseSd()[p]);
    }
    return denoised;
  }

  /**
   * Each column's noise as a multiple of the model's, from steps that are capped to ignore bands.
   */
  private double[] excessNoise(double[][] rest, int width) {
    double[] sums = new double[width];
    if (subspace.noise().isRounded()) {
      Arrays.fill(sums, 1);
      return sums;
    }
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

  /** Puts a spectrum's own features back. */
  private void restore(double[] spectrum, Denoised denoised, int column) {
    int n = spectrum.length;
    double[] variances = subspace.noise().variances(spectrum);
    double[] rest = new double[n];
    Rows.subtract(spectrum, denoised.spectra().spectrum(column), rest, n);
    Rows.scale(Math.pow(subspace.noise().excess(rest, variances), 2), variances, variances, n);
    // The features had pulled on the scores, which are taken again without them.
    Rows.subtract(spectrum, NeighShrink.ofResidual(rest, variances, correlation), rest, n);
    double[] result = new double[n];
    for (int k = 0; k < subspace.rank(); k++) {
      denoised.scores()[k][column] = Vectors.dot(subspace.duals()[k], rest);
      Rows.addScaled(denoised.scores()[k][column], subspace.shapes()[k], result, n);
    }
    Rows.subtract(spectrum, result, rest, n);
    double[] own = NeighShrink.ofResidual(rest, variances, correlation);
    Rows.add(own, result, n);
    denoised.spectra().setSpectrum(column, result);
    denoised.ownFeatures().put(column, own);
    denoised.noiseSd()[column] = Math.sqrt(Vectors.sum(variances) / n);
  }

  private static void standardize(double[] values, double[] fit, double[] variances, double[] out) {
    for (int p = 0; p < out.length; p++) {
      out[p] = (values[p] - fit[p]) / Math.sqrt(variances[p]);
    }
  }

  private static void addCappedSteps(double[] before, double[] after, double[] sums) {
    for (int p = 0; p < sums.length; p++) {
      sums[p] += Math.min(LARGEST_STEP, Math.abs(after[p] - before[p]));
    }
  }
}
