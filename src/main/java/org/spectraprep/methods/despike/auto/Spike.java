package org.spectraprep.methods.despike.auto;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spectraprep.methods.despike.support.ConditionalNormal;

/**
 * A run of channels taken for a cosmic ray.
 *
 * @param values those to put there
 * @param height above the repair, at the summit
 * @param couldBeBand whether an unusually sharp band explains it as well
 */
record Spike(int from, double[] values, int summit, double height, boolean couldBeBand) {
  /** Noise passes this once in a billion values, so even a large map loses none of it. */
  private static final double MIN_HEIGHT_SD = 6;

  /**
   * In sd of the prediction. A lower bar than the height, which the evidence has already passed.
   */
  private static final double MIN_CERTAINTY_SD = 3.5;

  /** The steepest step, as a share of the height, of a band about 4 channels wide. */
  private static final double USUAL_STEP = 0.36;

  /** The same for a band about 3 channels wide, the sharpest that spectrometers usually give. */
  private static final double SHARP_STEP = 0.47;

  /** The raggedness of a sharp band is this much of its noise, with a margin for so few values. */
  private static final double SMOOTH_SD = 1.7;

  /**
   * It is also this share of its height, as a fourth difference does not quite cancel a sharp band.
   */
  private static final double SMOOTH_SHARE = 0.04;

  /** From this width on, the top of a band or of a ledge can pass for a spike. */
  private static final int WIDE = 4;

  /** From this width on, a ragged spike seldom has one summit only. */
  private static final int VERY_WIDE = 6;

  /**
   * The spike of a winning model, unless it is slight or lacks the look of one. Strong real bands
   * are not of any formula's shape to within their noise, so the evidence alone would condemn them.
   */
  static Optional<Spike> of(SpikeHypothesis model, ResidualWindow stretch, boolean fitsSharpBand) {
    ConditionalNormal core = model.rest();
    int summit =
        IntStream.range(model.from(), model.to())
            .boxed()
            .max(Comparator.comparingDouble(core::excess))
            .orElseThrow();
    double height = core.excess(summit);
    int width = model.to() - model.from();

    boolean slight =
        !(height / model.noiseScale()
            > Math.max(
                MIN_HEIGHT_SD * stretch.noise(summit, height),
                MIN_CERTAINTY_SD * core.excessSd(summit)));
    if (slight
        || (width >= WIDE
            && hasOneSummit(model, summit)
            && steepestStep(model) < USUAL_STEP * height)) {
      return Optional.empty();
    }
    boolean doubtful =
        makesRougher(model, stretch) || (width >= WIDE && looksLikeBand(model, stretch, summit));
    SpikeHypothesis whole = model.withSkirts();
    double[] repair =
        IntStream.range(whole.from(), whole.to())
            .mapToDouble(i -> stretch.lowered(i, whole.rest().excess(i)))
            .toArray();
    return Optional.of(
        new Spike(
            stretch.from() + whole.from(),
            repair,
            stretch.from() + summit,
            stretch.unit() * height,
            fitsSharpBand || doubtful));
  }

  int to() {
    return from + values.length;
  }

  boolean touches(Spike other) {
    return from <= other.to() && other.from <= to();
  }

  Spike inDoubt() {
    return new Spike(from, values, summit, height, true);
  }

  void repair(double[] spectrum) {
    System.arraycopy(values, 0, spectrum, from, values.length);
  }

  private static double steepestStep(SpikeHypothesis model) {
    return IntStream.rangeClosed(
            Math.max(1, model.from()), Math.min(model.rest().size() - 1, model.to()))
        .mapToDouble(i -> Math.abs(model.excess(i) - model.excess(i - 1)))
        .max()
        .orElseThrow();
  }

  private static boolean hasOneSummit(SpikeHypothesis model, int summit) {
    return IntStream.range(model.from() + 1, model.to())
        .allMatch(i -> (model.excess(i) > model.excess(i - 1)) == (i <= summit));
  }

  /** Whether a wide run is gentle, smooth, a ledge, or the uneven top of a greater band. */
  private static boolean looksLikeBand(SpikeHypothesis model, ResidualWindow stretch, int summit) {
    int width = model.to() - model.from();
    double height = model.excess(summit);
    return width > SpikeHypothesis.USUAL_WIDTH + 1
        || (hasOneSummit(model, summit)
            && (width >= VERY_WIDE || steepestStep(model) < SHARP_STEP * height))
        || isSmooth(model, stretch, height)
        || drop(model, stretch, summit) < height / 2
        || (width >= VERY_WIDE && stretch.residual(summit) > 2 * height);
  }

  private static boolean isSmooth(SpikeHypothesis model, ResidualWindow stretch, double height) {
    return stretch.raggedness(model.from(), model.to(), i -> 0)
        < Math.hypot(SMOOTH_SD * stretch.noise(model.from(), 0), SMOOTH_SHARE * height);
  }

  /** As when the peak is only a dip in what was expected. */
  private static boolean makesRougher(SpikeHypothesis model, ResidualWindow stretch) {
    return stretch.raggedness(model.from(), model.to(), model::excess)
        > stretch.raggedness(model.from(), model.to(), i -> 0);
  }

  /** How far the spectrum comes down from the summit on the side where it does so least. */
  private static double drop(SpikeHypothesis model, ResidualWindow stretch, int summit) {
    return IntStream.of(model.from() - 1, model.to())
        .mapToDouble(
            i ->
                i < 0 || i >= model.rest().size()
                    ? 0
                    : stretch.residual(summit) - stretch.residual(i))
        .min()
        .orElseThrow();
  }
}
