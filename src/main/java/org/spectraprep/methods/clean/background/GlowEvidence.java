package org.spectraprep.methods.clean.background;

import java.util.Arrays;
import java.util.Optional;
import org.spectraprep.methods.detector.Warnings;
import org.spectraprep.numerics.linalg.Cholesky;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Transpose;

/**
 * How well a set tells its glow from its bands. Fringes and broad humps can be assigned only as far
 * as the glow varies while the bands do not.
 *
 * @param height of the glow in noise sd, as far as it is surely no detector offset
 * @param tallestBand of the mean spectrum, in noise sd
 * @param variation the sd of its level over the set, as a share of that height
 * @param ownVariation the part of that which the bands do not predict
 */
record GlowEvidence(double height, double tallestBand, double variation, double ownVariation) {
  /** In noise sd. Under this, fringes of a percent stay far below the noise. */
  private static final double BRIGHT = 15;

  /** A glow under this share of the tallest band has no fringes or humps that could rival bands. */
  private static final double RIVAL = 0.25;

  /** Less variation than this is lost among the imperfections of real bands. */
  private static final double STEADY = 0.05;

  /** The share of the bands' variation that may be a trace of the background. */
  private static final double LEAK = 0.05;

  /** The backgrounds are those of the set's shapes. */
  static GlowEvidence of(LowRankSet set, double[][] backgrounds, OpenStretch stretch) {
    int n = stretch.size();
    double[] perShape = new double[set.rank()];
    double[][] bands = new double[set.rank()][n];
    for (int k = 0; k < bands.length; k++) {
      perShape[k] = stretch.level(backgrounds[k]);
      for (int c = 0; c < n; c++) {
        bands[k][c] = (set.shapes()[k][c] - backgrounds[k][c]) / stretch.sd()[c];
      }
    }
    double[] levels = Vectors.centered(set.each(perShape));
    double spread = Vectors.norm(levels) / Math.sqrt(set.count());
    double[] mean = Rows.columnDots(Arrays.copyOf(backgrounds, set.rank()), set.meanScores(), n);
    // An offset is flat and the same everywhere; a glow is seldom flatter than a third.
    double relief = 3 * (Robust.quantile(mean, 0.98) - Robust.quantile(mean, 0.02));
    double glow = Math.min(Math.abs(stretch.level(mean)), Math.max(relief, 3 * spread));
    return glow > 0
        ? new GlowEvidence(
            glow / Robust.median(stretch.sd()),
            Arrays.stream(Rows.columnDots(bands, set.meanScores(), n)).max().orElseThrow(),
            spread / glow,
            unpredicted(levels, set.coordinates(bands)) / glow)
        : new GlowEvidence(0, 0, 0, 0);
  }

  /** The sd that a ridge regression on the bands leaves. */
  private static double unpredicted(double[] levels, double[][] bands) {
    double[][] columns =
        Arrays.stream(Transpose.of(bands, bands[0].length))
            .map(Vectors::centered)
            .toArray(double[][]::new);
    double[][] normal =
        Matrices.times(columns, Transpose.of(columns, levels.length), columns.length);
    double ridge = LEAK * LEAK * normal[0][0] + 4 * levels.length;
    for (int k = 0; k < normal.length; k++) {
      normal[k][k] += ridge;
    }
    double[] slopes =
        new Cholesky(normal)
            .solve(
                Arrays.stream(columns)
                    .mapToDouble(column -> Vectors.dot(column, levels))
                    .toArray());
    return Vectors.rmse(levels, Rows.columnDots(columns, slopes, levels.length));
  }

  /** Where the glow follows the bands, what passes for its fringes may be those bands. */
  double mostTrust() {
    return Math.max(0, Math.min(1, 2 * ownVariation / STEADY - 1));
  }

  boolean isLacking() {
    return height > BRIGHT && ownVariation < STEADY;
  }

  /** What the user should know, if anything. A few spectra are no fault, and get no warning. */
  Optional<String> remark(int spectra) {
    if (!isLacking() || height < RIVAL * tallestBand) {
      return Optional.empty();
    }
    if (spectra < StretchLearner.MIN_SPECTRA_FOR_FRINGES) {
      return Optional.of(
          "With fewer than "
              + StretchLearner.MIN_SPECTRA_FOR_FRINGES
              + " spectra, any fringes and narrow humps of the background are kept as bands.");
    }
    return Optional.of(
        Warnings.PREFIX
            + "the background "
            + (variation < STEADY
                ? "is the same in every spectrum"
                : "rises and falls with the bands")
            + ", so fringes and broad humps cannot be told from bands; include spectra where the background differs, such as bare substrate or a bleaching series.");
  }
}
