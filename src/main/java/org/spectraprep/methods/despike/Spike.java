package org.spectraprep.methods.despike;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A run of channels taken for a cosmic ray.
 *
 * @param repair the values to put there
 * @param height above the repair, at the summit
 * @param couldBeBand whether an unusually sharp band explains it as well
 */
record Spike(int from, double[] repair, int summit, double height, boolean couldBeBand) {
  private static final double LEAST_HEIGHT_SD = 6;
  private static final double LEAST_CERTAINTY_SD = 3.5;

  /** The steepest step, as a share of the height, of a band about 4 and about 3 channels wide. */
  private static final double USUAL_STEP = 0.36;

  private static final double SHARP_STEP = 0.47;

  /** From this width on, the top of a band or of a ledge can pass for a spike. */
  private static final int WIDE = 4;

  /**
   * The spike of a winning account, unless it is slight or lacks the look of one. Strong real bands
   * are not of any formula's shape to within their noise, so the evidence alone would condemn them.
   */
  static Optional<Spike> of(SpikeAccount account, Stretch stretch, boolean fitsSharpBand) {
    Conditional core = account.rest();
    int summit =
        IntStream.range(account.from(), account.to())
            .boxed()
            .max(Comparator.comparingDouble(core::excess))
            .orElseThrow();
    double height = core.excess(summit);
    int width = account.to() - account.from();
    double steepness = steepestStep(account) / height;
    boolean slight =
        !(height / account.noiseScale()
            > Math.max(
                LEAST_HEIGHT_SD * stretch.noise(summit, height),
                LEAST_CERTAINTY_SD * core.excessSd(summit)));
    boolean rounded = width >= WIDE && hasOneSummit(account, summit);
    if (slight || (rounded && steepness < USUAL_STEP)) {
      return Optional.empty();
    }
    boolean doubtful =
        width > SpikeAccount.USUAL_WIDTH + 1
            || (rounded && steepness < SHARP_STEP)
            || (width >= WIDE && drop(account, stretch, summit) < height / 2);
    SpikeAccount whole = account.withSkirts();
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
    return from + repair.length;
  }

  private static double steepestStep(SpikeAccount account) {
    return IntStream.rangeClosed(
            Math.max(1, account.from()), Math.min(account.rest().size() - 1, account.to()))
        .mapToDouble(i -> Math.abs(account.excess(i) - account.excess(i - 1)))
        .max()
        .orElseThrow();
  }

  private static boolean hasOneSummit(SpikeAccount account, int summit) {
    return IntStream.range(account.from() + 1, account.to())
        .allMatch(i -> (account.excess(i) > account.excess(i - 1)) == (i <= summit));
  }

  /** How far the spectrum comes down from the summit on the side where it does so least. */
  private static double drop(SpikeAccount account, Stretch stretch, int summit) {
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
