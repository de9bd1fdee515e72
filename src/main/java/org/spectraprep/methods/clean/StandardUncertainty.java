package org.spectraprep.methods.clean;

import java.util.Arrays;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.clean.background.BackgroundModel;
import org.spectraprep.methods.clean.denoise.Denoised;
import org.spectraprep.methods.clean.denoise.Denoiser;
import org.spectraprep.numerics.filter.BoxBlur;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Tile;

/**
 * How far each cleaned value may lie from the truth. The noise is propagated through the scores.
 * The background's part is an error model whose constants were measured on maps of known truth: no
 * fit can report what its own assumptions about band shapes cost.
 */
record StandardUncertainty(Cleaner cleaner) implements SpectrumStep {
  /** The share of the noise variance that wavelet shrinkage leaves in a shape. */
  private static final double LEFT_IN_SHAPES = 0.25;

  /** The background errs by this share of the mean band height nearby, as tails are in doubt. */
  private static final double TAILS = 0.12;

  /** Nearby is within this share of the axis. */
  private static final double NEARBY = 0.1;

  /** In noise sd: how well a background can be found from a single spectrum. */
  private static final double ALONE = 0.3;

  @Override
  public Tile apply(Tile spectra, StepContext context) {
    Denoised denoised =
        new Denoiser(cleaner.subspace(), cleaner.filter()).denoise(spectra, context);
    Tile variances = cleaner.noise() ? noiseLeft(denoised) : noiseOfShare(1, denoised);
    BackgroundModel model = cleaner.background();
    if (model != null) {
      addBackground(model, model.estimate(spectra, denoised, context), denoised, variances);
    }
    for (double[] row : variances.rows()) {
      Arrays.setAll(row, p -> Math.sqrt(row[p]));
    }
    return variances;
  }

  private Tile noiseLeft(Denoised denoised) {
    Tile variances = noiseOfShare(LEFT_IN_SHAPES * cleaner.leverage(), denoised);
    double[][] shapes = cleaner.subspace().shapes();
    for (int c = 0; c < variances.channels(); c++) {
      for (int k = 0; k < shapes.length; k++) {
        Rows.addScaled(
            shapes[k][c] * shapes[k][c],
            denoised.scoreVariances()[k],
            variances.row(c),
            variances.width());
      }
    }
    // A feature of one spectrum alone keeps the noise that lies on it.
    denoised
        .ownFeatures()
        .forEach(
            (p, own) -> {
              for (int c = 0; c < own.length; c++) {
                variances.row(c)[p] +=
                    Math.pow(Math.min(Math.abs(own[c]), denoised.noiseSd()[p]), 2);
              }
            });
    return variances;
  }

  /** This share of each value's noise variance. */
  private Tile noiseOfShare(double share, Denoised denoised) {
    double[] sd = cleaner.subspace().channelSd();
    double scale = share * sd.length / Vectors.dot(sd, sd);
    double[] squares =
        Arrays.stream(denoised.noiseSd()).map(value -> scale * value * value).toArray();
    Tile variances = denoised.spectra().blank();
    for (int c = 0; c < sd.length; c++) {
      Rows.addScaled(sd[c] * sd[c], squares, variances.row(c), squares.length);
    }
    return variances;
  }

  private void addBackground(
      BackgroundModel model, BackgroundModel.Estimate estimate, Denoised denoised, Tile variances) {
    int n = variances.channels();
    for (int p = 0; p < variances.width(); p++) {
      double[] under = estimate.background().spectrum(p);
      double[] bands = denoised.spectra().spectrum(p);
      Arrays.setAll(bands, c -> model.isFitted(c) ? Math.abs(bands[c] - under[c]) : 0);
      double[] nearby = BoxBlur.apply(bands, NEARBY * n);
      double alone = Math.max(estimate.ownShares()[p], cleaner.leverage());
      double noise = alone * Math.pow(ALONE * denoised.noiseSd()[p], 2);
      for (int c = 0; c < n; c++) {
        double tails = TAILS * (1 + alone) * nearby[c];
        double fringes = model.fringeDoubt(c) * under[c];
        variances.row(c)[p] +=
            model.isFitted(c) ? noise + tails * tails + fringes * fringes : Double.NaN;
      }
    }
  }
}
