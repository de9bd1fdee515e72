package org.spectraprep.methods.despike.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;

/** Examines the suspect channels of one spectrum, the most prominent first. */
final class SpikeSearch {
  /** A repair may lay bare a lesser spike, so the spectrum is looked at again. */
  private static final int MAX_ROUNDS = 3;

  /** So many bands that the set lacks show another compound, whose bands may be of any width. */
  private static final int FOREIGN_BANDS = 3;

  private final SharedShapes shapes;
  private final double[] y;
  private final boolean[] settled;
  private final StepContext context;
  private final List<Spike> spikes = new ArrayList<>();
  private int bands;

  private SpikeSearch(SharedShapes shapes, double[] y, boolean[] skipped, StepContext context) {
    this.shapes = shapes;
    this.y = y;
    this.context = context;
    settled = skipped.clone();
  }

  /** Overwrites the spectrum. The spikes are in the order in which to repair them. */
  static List<Spike> find(SharedShapes shapes, double[] y, boolean[] skipped, StepContext context) {
    SpikeSearch search = new SpikeSearch(shapes, y, skipped, context);
    boolean again = true;
    for (int round = 0; round < MAX_ROUNDS && again; round++) {
      again = search.repairSome();
    }
    long possibleBands = search.bands + search.spikes.stream().filter(Spike::couldBeBand).count();
    boolean foreign = !shapes.isRepresentative() || possibleBands >= FOREIGN_BANDS;
    return search.spikes.stream().filter(spike -> !(foreign && spike.couldBeBand())).toList();
  }

  private boolean repairSome() {
    double[] residual = shapes.residual(y);
    if (suspects(residual, 1).length == 0) {
      return false;
    }
    ShapeFit fit = new ShapeFit(shapes, y, residual);
    int before = spikes.size();
    for (int channel : suspects(fit.residual(), fit.loudness())) {
      if (!settled[channel]) {
        context.stopIfCancelled();
        ModelComparison examination = new ModelComparison(fit, y, channel);
        examination.spike().ifPresentOrElse(this::repair, () -> acquit(channel, examination));
      }
    }
    return spikes.size() > before;
  }

  private int[] suspects(double[] residual, double loudness) {
    double[] scores = shapes.prominences(y, residual);
    return IntStream.range(0, y.length)
        .filter(
            c ->
                scores[c] > Prominence.SUSPECT * loudness
                    && !settled[c]
                    && scores[c]
                        >= Math.max(
                            scores[Math.max(0, c - 1)], scores[Math.min(y.length - 1, c + 1)]))
        .boxed()
        .sorted(Comparator.comparingDouble(c -> -scores[c]))
        .mapToInt(c -> c)
        .toArray();
  }

  private void repair(Spike spike) {
    // The cut edge of a doubtful repair can look like a spike itself, and shares that doubt.
    boolean besideDoubt =
        spikes.stream().anyMatch(other -> other.couldBeBand() && other.touches(spike));
    spikes.add(besideDoubt ? spike.inDoubt() : spike);
    spike.repair(y);
    Arrays.fill(settled, spike.from(), spike.to(), true);
  }

  private void acquit(int channel, ModelComparison examination) {
    bands += examination.isNewBand() ? 1 : 0;
    Arrays.fill(settled, Math.max(0, channel - 1), Math.min(y.length, channel + 2), true);
  }
}
