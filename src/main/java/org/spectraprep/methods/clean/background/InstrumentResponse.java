package org.spectraprep.methods.clean.background;

import java.util.Arrays;
import java.util.List;
import org.spectraprep.methods.clean.denoise.NoiseCorrelation;
import org.spectraprep.numerics.filter.BoxBlur;
import org.spectraprep.numerics.filter.Morphology;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Transpose;

/**
 * What the instrument imprints on a glow: etalon fringes, filter ripple and each channel's gain. It
 * is the detail of the pure glow, less whatever could be noise or a band that did not cancel.
 *
 * @param glow the smooth part, with a level of 1
 * @param fringes the detail, in the same units
 * @param trust from 0, where the mixture looks more like bands than like a glow, to 1
 */
record InstrumentResponse(double[] glow, double[] fringes, double trust) {
  /**
   * A peak this many times the dips around it is a band: fringes go both ways, and bands do not.
   */
  private static final double PEAK = 6;

  /** The share of their size to which real bands cancel. */
  private static final double CANCELLATION = 0.01;

  /**
   * Trust starts to fall once the set's bands, times the leverage, reach this share of the glow,
   */
  private static final double LARGE_BANDS = 0.45;

  /** or the peaks that were set aside reach this one, */
  private static final double LARGE_PEAKS = 0.025;

  /** or the fringes this one, as those of a thinned detector at their worst. */
  private static final double LARGE_FRINGES = 0.06;

  /** Trust also falls once peaks have this much more power than dips. Fringes stay under half. */
  private static final double LOPSIDED = 1.2;

  /** It falls too once the detail has this correlation with the bands, */
  private static final double BAND_LIKE = 0.6;

  /** where fringes reach this one, as they also lie on the bands and have few crests. */
  private static final double BY_CHANCE = 0.35;

  /** Fringes may be this many times deeper in one part of the axis than where it is bare. */
  private static final double DEEPER = 3;

  /** Noise also spoils the cancelling of bands, by up to this share of its sd in the pure glow. */
  private static final double FAINT = 0.2;

  /** In cm-1: the reach over which a peak is compared with dips. */
  private static final double NEARBY = 150;

  /** In cm-1: the reach of the values that stand in for a peak. */
  private static final double BRIDGE = 20;

  static InstrumentResponse of(
      PureGlow pure, LowRankSet set, OpenStretch stretch, NoiseCorrelation correlation) {
    int n = stretch.size();
    double noise = pure.noise() * Robust.median(stretch.sd());
    double[] kept = new double[n];
    Arrays.fill(kept, 1);
    double[] glow = kept;
    double[] detail = new double[n];
    // The second trend passes under the peaks that the first revealed.
    for (int round = 0; round < 2; round++) {
      double[] weights = new double[n];
      for (int c = 0; c < n; c++) {
        weights[c] = (kept[c] + 0.01) * stretch.weights()[c] * stretch.weights()[c];
      }
      glow = new Trend(stretch, weights).of(pure.spectrum());
      Rows.subtract(pure.spectrum(), glow, detail, n);
      Rows.multiply(detail, stretch.weights(), detail, n);
      kept = freeOfPeaks(detail, noise, stretch);
    }
    double[] bridged = bridged(detail, kept, BRIDGE / stretch.spacing());
    Rows.subtract(detail, bridged, detail, n);
    double bands = Arrays.stream(pure.bandPowers()).mapToDouble(Vectors::sum).sum() / n;
    double doubt =
        Math.sqrt(
            bands * Math.pow(pure.leverage() / LARGE_BANDS, 2)
                + power(detail) / (LARGE_PEAKS * LARGE_PEAKS)
                + power(bridged) / (LARGE_FRINGES * LARGE_FRINGES)
                + Math.pow(Math.max(0, lopsidedness(bridged, stretch) - 1) / LOPSIDED, 2)
                + Math.pow(
                    Math.max(0, likeness(bridged, pure, set, stretch) - BY_CHANCE)
                        / (BAND_LIKE - BY_CHANCE),
                    2));

    // A spectrum with a shape to itself brings its own bands into the mixture.
    double leak = CANCELLATION * CANCELLATION + set.rank() / Math.pow(set.count(), 2);
    double[] fringes =
        wiener(bridged, pure, leak, noise * noise / correlation.power(0), correlation);
    limitToBareDepth(fringes, pure, NEARBY / stretch.spacing());
    double chance = Math.pow(FAINT * noise, 2) * n;
    double sure = Math.max(0, 1 - chance / (Vectors.dot(fringes, fringes) + Double.MIN_NORMAL));
    Arrays.setAll(fringes, c -> sure * fringes[c] / stretch.weights()[c]);
    return new InstrumentResponse(glow, fringes, Math.max(0, Math.min(1, 2 - doubt)));
  }

  /** The root mean square of the fringes, as a share of the glow. */
  double depth() {
    return Vectors.norm(fringes) / Vectors.norm(glow);
  }

  /** Near 0 on a peak that stands far above the dips around it, and elsewhere near 1. */
  private static double[] freeOfPeaks(double[] detail, double noise, OpenStretch stretch) {
    int n = detail.length;
    double[] heights = new double[n];
    for (Relief relief : Relief.atAllWidths(detail, stretch)) {
      int half = relief.halfWidth();
      double[] dips = Arrays.stream(relief.dips()).map(dip -> dip * dip).toArray();
      double[] nearby = BoxBlur.apply(dips, Math.max(NEARBY / stretch.spacing(), 4 * half));
      double overall = Vectors.sum(dips) / n;
      double[] peaks = relief.peaks();
      for (int c = 0; c < n; c++) {
        // A third of the channels lie in a dip.
        peaks[c] /= PEAK * Math.sqrt(2.5 * nearby[c] + 0.8 * overall + 0.3 * noise * noise / half);
      }
      double[] spread = BoxBlur.apply(dilated(peaks, 3 * half / 2), half / 3.0);
      Rows.keepLargestAbsolute(spread, heights, n);
    }
    return Arrays.stream(heights).map(height -> 1 / (1 + Math.pow(height, 8))).toArray();
  }

  /** The power of the peaks over that of the dips, leaving out the widest, which are too few. */
  private static double lopsidedness(double[] detail, OpenStretch stretch) {
    List<Relief> reliefs = Relief.atAllWidths(detail, stretch);
    double peaks = Double.MIN_NORMAL;
    double dips = Double.MIN_NORMAL;
    for (Relief relief : reliefs.subList(0, Math.max(0, reliefs.size() - 1))) {
      peaks += Vectors.dot(relief.peaks(), relief.peaks());
      dips += Vectors.dot(relief.dips(), relief.dips());
    }
    return peaks / dips;
  }

  /** The correlation of some detail with what the mean spectrum has besides the glow. */
  private static double likeness(
      double[] detail, PureGlow pure, LowRankSet set, OpenStretch stretch) {
    double[] bands = Rows.columnDots(set.shapes(), set.meanScores(), detail.length);
    Rows.addScaled(-stretch.level(bands), pure.spectrum(), bands, bands.length);
    Rows.subtract(
        bands, new Trend(stretch, stretch.squaredWeights()).of(bands), bands, bands.length);
    Rows.multiply(bands, stretch.weights(), bands, bands.length);
    double[] smooth = BoxBlur.apply(detail, 3);
    double[] smoothBands = BoxBlur.apply(bands, 3);
    return Vectors.dot(smooth, smoothBands)
        / (Vectors.norm(smooth) * Vectors.norm(smoothBands) + Double.MIN_NORMAL);
  }

  private static double[] dilated(double[] values, int radius) {
    return Transpose.of(
        Morphology.dilate(Transpose.of(new double[][] {values}, values.length), radius), 1)[0];
  }

  /** The values where they are kept, and elsewhere the mean of those nearby. */
  private static double[] bridged(double[] values, double[] kept, double sigma) {
    double[] result = new double[values.length];
    Rows.multiply(values, kept, result, values.length);
    double[] sums = BoxBlur.apply(result, sigma);
    double[] shares = BoxBlur.apply(kept, sigma);
    Arrays.setAll(result, c -> result[c] + (1 - kept[c]) * sums[c] / (shares[c] + 0.01));
    return result;
  }

  /** Keeps of each octave the share of its power that neither noise nor leaked bands explain. */
  private static double[] wiener(
      double[] detail, PureGlow pure, double leak, double white, NoiseCorrelation correlation) {
    int n = detail.length;
    int count = pure.bandPowers().length - 1;
    double[][] parts = Octaves.of(detail, count);
    double[] variances = Octaves.noiseVariances(count);
    double[] fringes = new double[n];
    for (int j = 0; j <= count; j++) {
      int width = Octaves.width(j);
      double noise = 1.2 * white * variances[j] * correlation.power(0.35 / width);
      double[] leaked = Vectors.times(leak * Math.pow(pure.leverage(), 2), pure.bandPowers()[j]);
      double[] squares = Arrays.stream(parts[j]).map(v -> v * v).toArray();
      double usual =
          Robust.median(BoxBlur.apply(squares, 4 * width + 10)) - noise - Robust.median(leaked);
      double[] local = BoxBlur.apply(squares, 4 * width + 30);
      double[] leakedLocal = BoxBlur.apply(leaked, 4 * width + 30);
      double[] leakedHere = BoxBlur.apply(leaked, 2 * width);
      for (int c = 0; c < n; c++) {
        // Fringes may grow along the axis, but it takes more to believe that of one place.
        double power = Math.max(0, Math.max(usual, local[c] - 2 * (noise + leakedLocal[c])));
        fringes[c] += parts[j][c] * power / (power + noise + Math.max(0, leakedHere[c]));
      }
    }
    return fringes;
  }

  /**
   * Fringes also cross the bare parts of the axis; what lies only under bands is a rest of those.
   */
  private static void limitToBareDepth(double[] fringes, PureGlow pure, double reach) {
    int n = fringes.length;
    double[] bands = new double[n];
    Arrays.stream(pure.bandPowers()).forEach(octave -> Rows.add(octave, bands, n));
    double[] crowding = BoxBlur.apply(bands, reach / 3);
    double floor = Vectors.sum(bands) / n / 30 + Double.MIN_NORMAL;
    double[] bareness =
        Arrays.stream(crowding)
            .map(power -> Math.pow(floor / (Math.max(0, power) + floor), 2))
            .toArray();
    double[] squares = Arrays.stream(fringes).map(value -> value * value).toArray();
    double most = DEEPER * DEEPER * Vectors.dot(squares, bareness) / Vectors.sum(bareness);
    double[] local = BoxBlur.apply(squares, reach);
    Arrays.setAll(fringes, c -> local[c] > most ? fringes[c] * most / local[c] : fringes[c]);
  }

  /** The mean square, without most of the noise. */
  private static double power(double[] values) {
    double[] smooth = BoxBlur.apply(values, 3);
    return Vectors.dot(smooth, smooth) / smooth.length;
  }
}
