package org.spectraprep.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.SeesMissingValues;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.detector.AutomaticStep;
import org.spectraprep.methods.detector.Imputer;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.numerics.stats.Pca;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Tile;

/**
 * How a step sees spectra: which channels, in what order, and what stands in for missing values.
 */
record StepView(ChannelOrder order, Filler filler) {
  /** Enough for a dozen components, and quick to fit. */
  private static final int SAMPLE = 256;

  /** For a step that sees missing values: it only turns infinities into NaN. */
  static final Filler AS_THEY_ARE =
      (y, pixel) -> Arrays.stream(y).map(v -> Double.isFinite(v) ? v : Double.NaN).toArray();

  /** Returns a spectrum that has some data, with its holes filled. */
  @FunctionalInterface
  interface Filler {
    double[] filled(double[] spectrum, int pixel);
  }

  /** Every channel, with straight lines across holes unless the step wants them as they are. */
  static StepView plain(Step step, Axis stored) {
    ChannelOrder order =
        step.relabelsChannels() ? ChannelOrder.asStored(stored) : ChannelOrder.ascending(stored);
    double[] x = order.axis().values();
    return new StepView(
        order, step instanceof SeesMissingValues ? AS_THEY_ARE : (y, pixel) -> Holes.bridged(x, y));
  }

  /**
   * The view of a step that learns from this cube, while it learns and afterwards. Channels that no
   * spectrum has are left out, and those that some lack are drawn from what the others show.
   */
  static StepView learning(Step step, Cube cube, String task, Workers workers) {
    if (step instanceof SeesMissingValues) {
      return plain(step, cube.axis());
    }
    ChannelOrder whole = ChannelOrder.ascending(cube.axis());
    int most = Math.min(SAMPLE, Pca.sampleSize(cube.channels()));
    Tile stored = PixelSampler.sample(cube, most, task, workers);
    if (stored.width() == 0) {
      return plain(step, cube.axis());
    }
    BitSet absent = absentChannels(cube, whole, stored, task, workers);
    // A narrow hole is filled all the same for a step that takes channels to be evenly spaced.
    ChannelOrder order =
        whole.without(
            step instanceof AlongSpectrum || step instanceof AutomaticStep
                ? HolePatterns.wide(absent, cube.channels())
                : absent);
    return new StepView(order, new Imputing(order.arrange(stored), workers));
  }

  Gaps of(Tile stored) {
    return new Gaps(order.arrange(stored), filler);
  }

  /** Only what the whole sample lacks is looked for in the rest. */
  private static BitSet absentChannels(
      Cube cube, ChannelOrder order, Tile sample, String task, Workers workers) {
    BitSet absent = new BitSet();
    for (int c = 0; c < cube.channels(); c++) {
      absent.set(c, Arrays.stream(sample.row(order.channels()[c])).noneMatch(Double::isFinite));
    }
    if (!absent.isEmpty() && sample.width() < cube.pixels()) {
      cube.forEachBlock(
          task,
          workers,
          (first, count, rows) -> {
            for (int c = absent.nextSetBit(0); c >= 0; c = absent.nextSetBit(c + 1)) {
              float[] row = rows[order.channels()[c]];
              absent.set(c, IntStream.range(0, count).noneMatch(p -> Float.isFinite(row[p])));
            }
          });
    }
    return absent;
  }

  /** Fits its model at the first hole, as most sets have none. */
  private static final class Imputing implements Filler {
    private final Tile sample;
    private final Progress progress;
    private @Nullable Imputer imputer;

    Imputing(Tile sample, Progress progress) {
      this.sample = sample;
      this.progress = progress;
    }

    @Override
    public double[] filled(double[] spectrum, int pixel) {
      return imputer().drawn(spectrum, pixel);
    }

    private synchronized Imputer imputer() {
      if (imputer == null) {
        imputer = Imputer.of(sample, progress::stopIfCancelled);
      }
      return imputer;
    }
  }
}
