package org.spectraprep.methods.correct;

import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.methods.detector.Places;
import org.spectraprep.methods.detector.Seam;
import org.spectraprep.methods.detector.SoundSample;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;

/**
 * The step at one seam, as {@code offset + gain * level}. One spectrum measures its own step no
 * better than its noise, so it departs from the set's only as far as the set's steps truly differ.
 *
 * @param spread the variance of the true steps about that line
 * @param byGain whether a spectrum's own part is divided out, not subtracted
 */
record SeamModel(Seam seam, double offset, double gain, double spread, boolean byGain) {
  /** With fewer spectra, each is levelled by its own step alone. */
  private static final int MIN_POOLED = 5;

  /** In standard errors: what the gain must reach to be believed. */
  private static final double SIGNIFICANT = 4;

  /** No two windows differ by more than a factor of this. */
  private static final double MAX_FACTOR = 10;

  static SeamModel of(Seam seam, SoundSample sample, Stitch.Mode mode) {
    double[] x = sample.axis().values();
    List<Seam.Jump> jumps =
        sample.spectra().stream().flatMap(y -> seam.bestJump(x, y).stream()).toList();
    if (jumps.isEmpty()) {
      throw new DataException(
          "The seam at "
              + Places.of(Seam.positions(List.of(seam), sample.axis()), sample.axis())
              + " needs three channels with data on each side. Check positions=.");
    }
    double[] sizes = jumps.stream().mapToDouble(Seam.Jump::size).toArray();
    double[] levels = jumps.stream().mapToDouble(Seam.Jump::level).toArray();
    double gain = 0;
    if (mode == Stitch.Mode.GAIN) {
      gain = Robust.median(jumps.stream().mapToDouble(j -> j.size() / j.level()).toArray());
      if (!isPlausible(gain)) {
        throw new DataException(
            "The level at a seam is too near zero to give a gain. Use mode=offset.");
      }
    } else if (mode == Stitch.Mode.AUTO && jumps.size() >= MIN_POOLED) {
      gain = significantSlope(levels, sizes);
    }
    Rows.addScaled(-gain, levels, sizes, sizes.length);
    double offset = mode == Stitch.Mode.GAIN ? 0 : Robust.median(sizes);
    double error = Robust.median(jumps.stream().mapToDouble(Seam.Jump::error).toArray());
    double spread =
        jumps.size() < MIN_POOLED
            ? Double.POSITIVE_INFINITY
            : Math.max(0, Math.pow(Robust.deviation(sizes), 2) - error * error);
    return new SeamModel(seam, offset, gain, spread, mode == Stitch.Mode.GAIN);
  }

  /** Overwrites the channels above the seam. */
  void level(double[] x, double[] y) {
    double factor = 1 + gain;
    double shift = offset;
    Seam.Jump jump = seam.bestJump(x, y).orElse(null);
    if (jump != null) {
      double own = ownPart(jump);
      if (byGain && isPlausible(gain + own / jump.level())) {
        factor += own / jump.level();
      } else {
        shift += own;
      }
    }
    for (int c = seam.first(); c < y.length; c++) {
      y[c] = (y[c] - shift) / factor;
    }
    int between = seam.last() + 1;
    if (between < seam.first() && !Double.isNaN(y[between])) {
      y[between] = (y[seam.last()] + y[seam.first()]) / 2;
    }
  }

  String describe(Axis axis) {
    return "Levelled the seam at "
        + Places.of(Seam.positions(List.of(seam), axis), axis)
        + ": "
        + (gain == 0 ? "" : "a gain of " + Numbers.rounded(1 + gain, 4) + (byGain ? "" : " and "))
        + (byGain ? "" : "an offset of " + Numbers.rounded(offset, 4))
        + (spread > 0 && Double.isFinite(spread) ? ", adjusted for each spectrum." : ".");
  }

  /** A step far beyond its error is the spectrum's own, however alike the others are. */
  private double ownPart(Seam.Jump jump) {
    double rest = jump.size() - offset - gain * jump.level();
    double noise = jump.error() * jump.error();
    double variance = Math.max(spread, rest * rest - SIGNIFICANT * SIGNIFICANT * noise);
    return Double.isInfinite(variance) || noise == 0 ? rest : rest * variance / (variance + noise);
  }

  /** The slope of Theil and Sen, or 0. */
  private static double significantSlope(double[] levels, double[] sizes) {
    double[] slopes =
        IntStream.range(0, levels.length)
            .boxed()
            .flatMapToDouble(
                i ->
                    IntStream.range(0, i)
                        .mapToDouble(j -> (sizes[i] - sizes[j]) / (levels[i] - levels[j])))
            .filter(Double::isFinite)
            .toArray();
    double slope = slopes.length == 0 ? 0 : Robust.median(slopes);
    double[] rest = sizes.clone();
    Rows.addScaled(-slope, levels, rest, rest.length);
    double error = Robust.deviation(rest) / Vectors.norm(Vectors.centered(levels));
    return Math.abs(slope) > SIGNIFICANT * error && isPlausible(slope) ? slope : 0;
  }

  private static boolean isPlausible(double gain) {
    return 1 + gain > 1 / MAX_FACTOR && 1 + gain < MAX_FACTOR;
  }
}
