package org.spectraprep.methods.baseline.region;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.methods.baseline.support.Iteration;
import org.spectraprep.numerics.fit.Line;
import org.spectraprep.numerics.stats.NoiseEstimates;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Range;
import org.spectraprep.spectra.Tile;

/**
 * Hides ranges from any baseline method, by filling them with what it would take for background:
 * its own fit, continued from both sides, under noise like the spectrum's.
 */
public final class IgnoredRanges {
  /** The first fill is a chord; after so many refits it has taken on the background's curve. */
  private static final int REFITS = 3;

  /** Enough channels for a median that a spike does not move, and for a parabola's flank. */
  private static final int SHORTEST_FLANK = 7;

  /** Bands leave this lowest share of the residuals to the noise. */
  private static final double LOW_SHARE = 0.1;

  /** That share of normal noise lies this many sd under the middle. */
  private static final double LOW_SD = 1.28;

  private final Tile spectra;
  private final double[] x;
  private final List<Region> regions;
  private final int[] kept;

  public IgnoredRanges(List<Range> ranges, Tile spectra) {
    this.spectra = spectra;
    x = spectra.axis().values();
    boolean[] ignored = Range.mask("ignore", ranges, spectra.axis());
    regions = Region.runs(ignored);
    kept = IntStream.range(0, x.length).filter(c -> !ignored[c]).toArray();
    if (!regions.isEmpty() && kept.length < SHORTEST_FLANK) {
      throw new DataException(
          "ignore leaves "
              + kept.length
              + " channels, and a baseline needs "
              + SHORTEST_FLANK
              + " or more. Narrow the ranges.");
    }
  }

  /** The spectra with a straight line across each range. */
  public Tile bridged() {
    return spectra.mapSpectra(
        (p, values) -> {
          for (Region region : regions) {
            int[][] sides =
                Stream.of(before(region, SHORTEST_FLANK), after(region, SHORTEST_FLANK))
                    .filter(side -> side.length > 0)
                    .toArray(int[][]::new);
            Line chord = Line.fit(medians(x, sides), medians(values, sides));
            for (int c = region.start(); c < region.end(); c++) {
              values[c] = chord.at(x[c]);
            }
          }
          return withNoise(values, noise(values));
        });
  }

  /** The spectra with each range filled to suit the method that gives these baselines. */
  public Tile filled(UnaryOperator<Tile> method) {
    Tile filled = regions.isEmpty() ? spectra : bridged();
    for (int refit = 0; refit < REFITS && !regions.isEmpty(); refit++) {
      double[][] fits = method.apply(filled).spectra();
      filled = spectra.mapSpectra((p, values) -> refill(values, fits[p]));
    }
    return filled;
  }

  private double[] refill(double[] values, double[] fit) {
    double sd = noise(values);
    // Some methods run along the bottom of the noise, so the fill must stand as far above them.
    double[] residuals = Arrays.stream(kept).mapToDouble(c -> values[c] - fit[c]).toArray();
    double offset = Math.max(0, Robust.quantile(residuals, LOW_SHARE) + LOW_SD * sd);
    for (Region region : regions) {
      int length = Math.max(SHORTEST_FLANK, region.width());
      int[] low = before(region, length);
      int[] high = after(region, length);
      int[] channels = IntStream.concat(Arrays.stream(low), Arrays.stream(high)).toArray();
      Flank curve =
          new Flank(
              Iteration.select(x, channels),
              Iteration.select(fit, channels),
              low.length > 0 && high.length > 0 ? 2 : 1);
      for (int c = region.start(); c < region.end(); c++) {
        values[c] = curve.at(x[c]) + offset;
      }
    }
    return withNoise(values, sd);
  }

  /** A smooth fill would lower every noise estimate. The pattern is fixed, so runs repeat. */
  private double[] withNoise(double[] values, double sd) {
    SplittableRandom pattern = new SplittableRandom(0);
    for (Region region : regions) {
      for (int c = region.start(); c < region.end(); c++) {
        values[c] += sd * pattern.nextGaussian();
      }
    }
    return values;
  }

  private double noise(double[] values) {
    return NoiseEstimates.fromSecondDifferences(Iteration.select(values, kept));
  }

  private int[] before(Region region, int length) {
    int end = -Arrays.binarySearch(kept, region.start()) - 1;
    return Arrays.copyOfRange(kept, Math.max(0, end - length), end);
  }

  private int[] after(Region region, int length) {
    int start = -Arrays.binarySearch(kept, region.start()) - 1;
    return Arrays.copyOfRange(kept, start, Math.min(kept.length, start + length));
  }

  private static double[] medians(double[] values, int[][] sides) {
    return Arrays.stream(sides)
        .mapToDouble(side -> Robust.median(Iteration.select(values, side)))
        .toArray();
  }
}
