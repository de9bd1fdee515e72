package org.spectraprep.methods.analyze.peaks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.methods.analyze.peaks.SpectrumFitter.Outcome;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.NoiseEstimates;
import org.spectraprep.numerics.stats.Pca;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Tile;

/** Learns a {@link FitNoise} from a sample of spectra and their first fits. */
final class NoiseSurvey {
  /** Second differences this far apart share no noise, unless it was smoothed. */
  private static final int FAR = 4;

  /**
   * Their variance over that of adjacent ones is 1 for white noise and at most 3 after linear
   * interpolation. Beyond this, the correlation reaches too far to be measured beside bands.
   */
  private static final double SMOOTHED = 3.5;

  /** A few components leave most of the noise of measured spectra, and none of denoised ones. */
  private static final double LOW_RANK = 0.05;

  private static final int SIGNAL_COMPONENTS = 10;
  private static final int DENOISER_COMPONENTS = 30;

  /** Denoising leaves ghosts of a peak, up to about this share of it, where it is absent. */
  private static final double GHOST = 0.02;

  /** In sd, as for the presence of a peak in measured spectra. */
  private static final double SIGNIFICANT = 4;

  /** The spectra whose channels are enough to tell the noise, to keep its medians quick. */
  private static final int MAX_VALUES = 1 << 15;

  /** With fewer, a smooth residual could as well be noise that channels share. */
  private static final int ENOUGH_VALUES = 4000;

  private static final double MEDIAN_CHI_SQUARE = 0.4549;

  /** A spectrum has a spike if one channel holds this share of its squared differences. */
  private static final double SPIKE = 0.3;

  private final boolean knownDenoised;
  private final Lags ofSpectra;
  private final double unshared;

  /** The robust variances of second differences at lags of 1, 2 and {@link #FAR}. */
  private record Lags(double near, double middle, double far, int count) {
    static Lags of(double[][] rows) {
      int length = rows.length == 0 ? 0 : rows[0].length - 2 * FAR;
      if (length < 1) {
        return new Lags(0, 0, 0, 0);
      }
      double[][] some = Arrays.copyOf(rows, Math.min(rows.length, 1 + MAX_VALUES / length));
      return new Lags(at(some, 1), at(some, 2), at(some, FAR), some.length * length);
    }

    private static double at(double[][] rows, int lag) {
      double sum = 0;
      for (double[] row : rows) {
        sum += NoiseEstimates.fromSecondDifferencesAtLag(row, lag);
      }
      return Math.pow(sum / rows.length, 2);
    }

    /** 1 within three times the error that such a ratio of medians has. */
    double ratio() {
      return far > near * (1 + 12 / Math.sqrt(count)) ? far / near : 1;
    }

    /** 1 + 2 (ρ1 + ρ2), from differences whose variance at lag L is 1 - 4/3 ρ(L) + 1/3 ρ(2L). */
    double correlation() {
      double second = Math.max(0, 0.75 * (1 - middle / far));
      double first = 0.75 * (1 - near / far) + second / 4;
      return ratio() == 1 ? 1 : 1 + 2 * (first + second);
    }
  }

  /** The history may already say that the spectra were denoised. */
  NoiseSurvey(Tile sample, boolean knownDenoised, Runnable checkpoint) {
    this.knownDenoised = knownDenoised;
    int affordable = Math.min(sample.width(), sample.channels()) / 3;
    Pca pca = Pca.of(sample.rows(), Math.min(DENOISER_COMPONENTS, affordable), checkpoint);
    ofSpectra = Lags.of(less(sample, pca.leading(SIGNAL_COMPONENTS)));
    unshared = Lags.of(less(sample, pca)).near();
  }

  /** The signals are the fitted peaks of each outcome, without their line. */
  FitNoise of(List<Outcome> fits, List<double[]> signals, int peaks) {
    Lags ofResiduals = Lags.of(fits.stream().map(Outcome::residual).toArray(double[][]::new));
    // Bands raise the one ratio and a wrong shape the other; nothing lowers either.
    Lags lags =
        ofResiduals.count() > 0 && ofResiduals.ratio() < ofSpectra.ratio()
            ? ofResiduals
            : ofSpectra;
    if (knownDenoised || lags.ratio() > SMOOTHED || unshared < LOW_RANK * ofResiduals.near()) {
      return new FitNoise(
          0, 1, 0, true, IntStream.range(0, peaks).mapToDouble(k -> minHeight(fits, k)).toArray());
    }
    double perBend = lags.count() < ENOUGH_VALUES ? 0 : lags.ratio() / 6;
    return new FitNoise(
        gain(fits, signals) * lags.ratio(), lags.correlation(), perBend, false, new double[0]);
  }

  /** The spectra without what they share. A few have nothing to spare, and stay as they are. */
  private static double[][] less(Tile sample, Pca shared) {
    if (shared.components() == 0) {
      return sample.spectra();
    }
    double[][] rows = shared.project(sample.rows());
    for (int c = 0; c < rows.length; c++) {
      Rows.subtract(sample.row(c), rows[c], rows[c], sample.width());
    }
    return sample.withRows(rows).spectra();
  }

  /**
   * The slope of the squared second differences of the residual against the signal, within spectra;
   * 0 unless significant. Each spectrum counts by its own noise.
   */
  private static double gain(List<Outcome> fits, List<double[]> signals) {
    double products = 0;
    double squares = 0;
    for (int p = 0; p < fits.size(); p++) {
      double[] bends = Vectors.differences(Vectors.differences(fits.get(p).residual()));
      Arrays.setAll(bends, c -> bends[c] * bends[c] / 6);
      double[] signal = Vectors.centered(Arrays.copyOfRange(signals.get(p), 1, bends.length + 1));
      double typical = Robust.median(bends) / MEDIAN_CHI_SQUARE;
      if (typical > 0 && Arrays.stream(bends).max().orElseThrow() < SPIKE * Vectors.sum(bends)) {
        products += Vectors.dot(bends, signal) / (typical * typical);
        squares += Vectors.dot(signal, signal) / (typical * typical);
      }
    }
    // A squared difference has variance 2, and about twice that for sharing values with others.
    return products > SIGNIFICANT * Math.sqrt(4 * squares) ? products / squares : 0;
  }

  /**
   * Where a peak is absent, its height errs to either side, and the negative side shows how far.
   */
  private static double minHeight(List<Outcome> fits, int peak) {
    double[] heights =
        fits.stream()
            .mapToDouble(fit -> fit.estimates().get(peak).values()[Estimate.HEIGHT])
            .filter(Double::isFinite)
            .toArray();
    double spread =
        Math.sqrt(Arrays.stream(heights).filter(h -> h < 0).map(h -> h * h).average().orElse(0));
    return heights.length == 0
        ? 0
        : Math.max(SIGNIFICANT * spread, GHOST * Robust.quantile(heights, 0.98));
  }
}
