package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.region.IgnoredRanges;
import org.spectraprep.methods.baseline.region.PinnedRanges;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Range;
import org.spectraprep.spectra.Tile;

/**
 * What the user knows of a spectrum, and any baseline can be told.
 *
 * @param ignore ranges whose values must not bear on the baseline, such as a filter's notch
 * @param through ranges that hold no band, so that the baseline must pass through them
 */
public record Guidance(List<Range> ignore, List<Range> through) {
  public Guidance {
    ignore = List.copyOf(ignore);
    through = List.copyOf(through);
    for (Range ignored : ignore) {
      for (Range pinned : through) {
        if (ignored.low() <= pinned.high() && pinned.low() <= ignored.high()) {
          throw new ParameterException(
              "ignore="
                  + ignored
                  + " overlaps through="
                  + pinned
                  + ". A channel can be in only one of them.");
        }
      }
    }
  }

  /** A step that subtracts a baseline, under this guidance; the same step if there is none. */
  public Step applyTo(Step baseline) {
    return ignore.isEmpty() && through.isEmpty()
        ? baseline
        : WrappedBaseline.of(baseline, new Guided(ignore, through));
  }

  private record Guided(List<Range> ignore, List<Range> through)
      implements WrappedBaseline.Wrapping {
    @Override
    public Tile shown(Tile spectra) {
      return new IgnoredRanges(ignore, spectra).bridged();
    }

    @Override
    public Tile correct(
        Tile spectra, BiFunction<Tile, StepContext, Tile> baselines, StepContext context) {
      Tile filled =
          new IgnoredRanges(ignore, spectra).filled(tile -> baselines.apply(tile, context.quiet()));
      Tile fits = baselines.apply(filled, context);
      return WrappedBaseline.difference(
          spectra, through.isEmpty() ? fits : PinnedRanges.pin(through, filled, fits, context));
    }

    @Override
    public Guided within(Axis stretch, Axis whole) {
      return new Guided(
          rangesIn("ignore", ignore, stretch, whole), rangesIn("through", through, stretch, whole));
    }

    private static List<Range> rangesIn(String key, List<Range> ranges, Axis stretch, Axis whole) {
      // A range that no stretch holds must be refused, not dropped by each in turn.
      Range.mask(key, ranges, whole);
      return ranges.stream()
          .filter(range -> Arrays.stream(stretch.values()).anyMatch(range::contains))
          .toList();
    }
  }
}
