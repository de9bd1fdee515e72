package org.spectraprep.methods.clean.background;

import java.util.Arrays;
import java.util.List;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.clean.denoise.Denoised;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Tile;
import org.spectraprep.spectra.Transpose;
import org.spectraprep.spectra.WorkRows;

/**
 * Gives each spectrum the background that goes with its scores, on one stretch. A spectrum that the
 * set does not describe is fitted alone.
 */
final class StretchBackground {
  /**
   * In noise sd: a misfit up to this cannot move the background much. At twice it, it is refitted.
   */
  private static final double MAX_MISFIT = 0.4;

  /** The share of its bands by which a bright spectrum may be missed besides. */
  private static final double SLACK = 0.03;

  /** A feature of its own that covers less of the stretch than the rest of this is only a band. */
  private static final double COVER = 0.75;

  /** There a narrow band's tails reach this share of its mean; a glow exceeds its mean. */
  private static final double TAILS = 0.5;

  /** A way to fit one spectrum, and its share in the result. */
  record Reading(double share, BandFit model) {}

  private final OpenStretch stretch;
  private final double[][] backgrounds;
  private final double[][] backgroundsByChannel;
  private final double[][] unexplainedByBin;
  private final double[][] bandsByBin;
  private final List<Reading> readings;
  private final double dimmest;
  private final double typicalSd;

  StretchBackground(
      OpenStretch stretch,
      double[][] shapes,
      ShapeSplit split,
      List<Reading> readings,
      double dimmest) {
    this.stretch = stretch;
    this.readings = readings;
    this.dimmest = dimmest;
    typicalSd = Robust.median(stretch.sd());
    backgrounds = split.backgrounds();
    backgroundsByChannel = Transpose.of(backgrounds, stretch.size());
    unexplainedByBin = Transpose.of(split.unexplained(), split.unexplained()[0].length);
    double[][] bands = new double[shapes.length][];
    for (int k = 0; k < bands.length; k++) {
      double[] above = new double[stretch.size()];
      Rows.subtract(shapes[k], backgrounds[k], above, above.length);
      bands[k] = readings.get(0).model().weighted(above);
    }
    bandsByBin = Transpose.of(bands, bands[0].length);
  }

  OpenStretch stretch() {
    return stretch;
  }

  /** As {@code [shape][channel of the stretch]}. */
  double[][] backgrounds() {
    return backgrounds;
  }

  /** For each column, the share that its own fit has in its background. */
  double[] ownShares(Denoised denoised) {
    int width = denoised.spectra().width();
    double[] misfits = meanSizes(unexplainedByBin, denoised.scores(), width);
    double[] bands = meanSizes(bandsByBin, denoised.scores(), width);
    denoised.ownFeatures().forEach((column, own) -> misfits[column] += broadPart(stretch.cut(own)));
    double[] shares = new double[width];
    for (int p = 0; p < width; p++) {
      double sd = denoised.noiseSd()[p];
      shares[p] =
          sd > 0
              ? Math.max(0, Math.min(1, misfits[p] / (MAX_MISFIT * sd + SLACK * bands[p]) - 1))
              : 0;
    }
    return shares;
  }

  /** As {@code [channel of the stretch][column]}. */
  double[][] estimate(Tile spectra, Denoised denoised, double[] ownShares, StepContext context) {
    double[][] rows = Matrices.times(backgroundsByChannel, denoised.scores(), spectra.width());
    for (int p = 0; p < ownShares.length; p++) {
      if (ownShares[p] > 0) {
        context.stopIfCancelled();
        int pixel = spectra.pixels()[p];
        double[] own =
            fitAlone(
                stretch.cut(spectra.spectrum(p)),
                denoised.noiseSd()[p] / typicalSd,
                () -> context.flag(StepContext.NOT_CONVERGED, pixel));
        for (int c = 0; c < own.length; c++) {
          rows[c][p] += ownShares[p] * (own[c] - rows[c][p]);
        }
      }
    }
    return rows;
  }

  /** The size of a spectrum's own features, as far as they are more than bands and their tails. */
  private static double broadPart(double[] own) {
    double[] sizes = Arrays.stream(own).map(Math::abs).toArray();
    return Math.max(0, Robust.quantile(sizes, COVER) - TAILS * Vectors.sum(sizes) / sizes.length);
  }

  private double[] fitAlone(double[] spectrum, double noise, Runnable unsettled) {
    double[] background = new double[spectrum.length];
    for (Reading reading : readings) {
      BandFit model = reading.model();
      BandFit.Fit fit = model.fit(model.target(spectrum, noise, dimmest));
      if (!fit.converged()) {
        unsettled.run();
      }
      Rows.addScaled(
          reading.share(), model.basis().evaluate(fit.amounts()), background, spectrum.length);
    }
    return background;
  }

  private static double[] meanSizes(double[][] byBin, double[][] scores, int width) {
    double[] sums = new double[width];
    WorkRows.briefly(
        () -> {
          for (double[] row : Matrices.times(byBin, scores, width)) {
            Rows.addAbsolute(row, sums, width);
          }
        });
    return Vectors.times(1.0 / byBin.length, sums);
  }
}
