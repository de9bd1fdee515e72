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
  private static final double MIN_HEIGHT_SD = 6;
  private static final double MIN_CERTAINTY_SD = 3.5;

  /** The steepest step, as a share of the height, of a band about 4 and about 3 channels wide. */
  private static final double USUAL_STEP = 0.36;

  private static final double SHARP_STEP = 0.47;

  /** The raggedness of a sharp band: so much of its noise and of its height. */
  private static final double SMOOTH_SD = 1.7;

  private static final double SMOOTH_SHARE = 0.04;

  /** From this width on, the top of a band or of a ledge can pass for a spike. */
  private static final int WIDE = 4;

  /** From this width on, a ragged spike seldom has one summit only. */
  private static final int VERY_WIDE = 6;

  /**
   * The spike of a winning account, unless it is slight or lacks the look of one. Strong real bands
   * are not of any formula's shape to within their noise, so the evidence alone would condemn them.
   */
  static Optional<Spike> of(
      SpikeHypothesis account, ResidualWindow stretch, boolean fitsSharpBand) {
    ConditionalNormal core = account.rest();
    int summit =
        IntStream.range(account.from(), account.to())
            .boxed()
            .max(Comparator.comparingDouble(core::excess))
            .orElseThrow();
    double height = core.excess(summit);
    int width = account.to() - account.from();

    boolean slight =
        !(height / account.noiseScale()
            > Math.max(
                MIN_HEIGHT_SD * stretch.noise(summit, height),
                MIN_CERTAINTY_SD * core.excessSd(summit)));
    if (slight
        || (width >= WIDE
            && hasOneSummit(account, summit)
            && steepestStep(account) < USUAL_STEP * height)) {
      return Optional.empty();
    }
    boolean doubtful =
        makesRougher(account, stretch)
            || (width >= WIDE && looksLikeBand(account, stretch, summit));
    SpikeHypothesis whole = account.withSkirts();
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

  private static double steepestStep(SpikeHypothesis account) {
    return IntStream.rangeClosed(
            Math.max(1, account.from()), Math.min(account.rest().size() - 1, account.to()))
        .mapToDouble(i -> Math.abs(account.excess(i) - account.excess(i - 1)))
        .max()
        .orElseThrow();
  }

  private static boolean hasOneSummit(SpikeHypothesis account, int summit) {
    return IntStream.range(account.from() + 1, account.to())
        .allMatch(i -> (account.excess(i) > account.excess(i - 1)) == (i <= summit));
  }

  /** Whether a wide run is gentle, smooth, a ledge, or the uneven top of a greater band. */
  private static boolean looksLikeBand(
      SpikeHypothesis account, ResidualWindow stretch, int summit) {
    int width = account.to() - account.from();
    double height = account.excess(summit);
    return width > SpikeHypothesis.USUAL_WIDTH + 1
        || (hasOneSummit(account, summit)
            && (width >= VERY_WIDE || steepestStep(account) < SHARP_STEP * height))
        || isSmooth(account, stretch, height)
        || drop(account, stretch, summit) < height / 2
        || (width >= VERY_WIDE && stretch.residual(summit) > 2 * height);
  }

  private static boolean isSmooth(SpikeHypothesis account, ResidualWindow stretch, double height) {
    return stretch.raggedness(account.from(), account.to(), i -> 0)
        < Math.hypot(SMOOTH_SD * stretch.noise(account.from(), 0), SMOOTH_SHARE * height);
  }

  /** As when the peak is only a dip in what was expected. */
  private static boolean makesRougher(SpikeHypothesis account, ResidualWindow stretch) {
    return stretch.raggedness(account.from(), account.to(), account::excess)
        > stretch.raggedness(account.from(), account.to(), i -> 0);
  }

  /** How far the spectrum comes down from the summit on the side where it does so least. */
  private static double drop(SpikeHypothesis account, ResidualWindow stretch, int summit) {
    return IntStream.of(account.from() - 1, account.to())
        .mapToDouble(
            i ->
                i < 0 || i >= account.rest().size()
                    ? 0
                    : stretch.residual(summit) - stretch.residual(i))
        .min()
        .orElseThrow();
  }
}
