package org.spectraprep.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.spectraprep.methods.Neighbors;
import org.spectraprep.methods.PlainArrays;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Tile;
import org.spectraprep.spectra.WorkRows;

/**
 * Runs a step that has learned nothing on the channels that each spectrum has, as if the others had
 * been cropped. Spectra with the same wide holes go together.
 */
final class HolePatterns {
  /**
   * A narrower hole is bridged. It is often the clipped top of a band, and a baseline that ended on
   * the flanks would climb them.
   */
  private static final int WIDE_CHANNELS = 12;

  private static final double WIDE_SHARE = 0.05;
  private static final int MAX_KEPT = 64;

  private final Step step;
  private final Map<BitSet, Step> prepared = new ConcurrentHashMap<>();

  HolePatterns(Step step) {
    this.step = step;
  }

  /** The holes that are too wide to bridge, and those at the ends. */
  static BitSet wide(BitSet missing, int channels) {
    BitSet wide = new BitSet();
    for (Holes.Span hole : Holes.spans(missing)) {
      if (hole.from() == 0
          || hole.to() == channels
          || hole.length() >= Math.max(WIDE_CHANNELS, WIDE_SHARE * channels)) {
        wide.set(hole.from(), hole.to());
      }
    }
    return wide;
  }

  /** The result for the live columns; {@code whole} serves those with no wide hole. */
  Tile apply(Step whole, Gaps gaps, Neighbors neighbors, StepContext context) {
    Tile live = gaps.filled();
    Map<BitSet, List<Integer>> groups = new LinkedHashMap<>();
    for (int column = 0; column < live.width(); column++) {
      groups
          .computeIfAbsent(wide(gaps.missing(column), live.channels()), key -> new ArrayList<>())
          .add(column);
    }
    Tile result = live.blank();
    groups.forEach(
        (holes, members) ->
            WorkRows.briefly(
                () -> {
                  int[] columns = members.stream().mapToInt(Integer::intValue).toArray();
                  Stretch kept = Stretch.of(live.axis(), Holes.others(holes, live.channels()));
                  Tile part = kept.of(live.columns(columns));
                  Neighbors near = kept.of(neighbors.of(columns));
                  Tile done =
                      holes.isEmpty()
                          ? Stretches.apply(whole, part, near, context)
                          : applyWithout(holes, part, near, context);
                  for (int c = 0; c < done.channels(); c++) {
                    for (int p = 0; p < columns.length; p++) {
                      result.row(kept.channels()[c])[columns[p]] = done.row(c)[p];
                    }
                  }
                }));
    return result;
  }

  /** A few spectra that lack what the step needs, such as its band, do not stop the run. */
  private Tile applyWithout(BitSet holes, Tile part, Neighbors neighbors, StepContext context) {
    try {
      PlainArrays.requireChannels(step, part.channels());
      Step fitted = prepared.get(holes);
      if (fitted == null) {
        fitted = Stretches.prepared(step, part.axis());
        if (prepared.size() < MAX_KEPT) {
          prepared.put(holes, fitted);
        }
      }
      return Stretches.apply(fitted, part, neighbors, context);
    } catch (DataException e) {
      Arrays.stream(part.pixels())
          .forEach(pixel -> context.flag("lack channels that the step needs", pixel));
      return Stretches.undefined(part);
    }
  }
}
