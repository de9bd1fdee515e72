package org.spectraprep.methods;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Tile;

/** A learning step's view of a set: pixels with data only, finite, on an ascending axis. */
public interface Survey {
  Axis axis();

  Geometry geometry();

  Metadata metadata();

  /**
   * One pass over every tile, on all cores. Summaries are merged in pixel order, so the result does
   * not depend on the thread count. {@code merge} may change and return its first argument. A
   * summary must not keep the tile's arrays, which are reused.
   *
   * @param <T> the type of a summary
   * @param summarize gives the summary of one tile
   * @param merge joins the summary of earlier pixels with that of later ones
   */
  <T> T reduce(Function<Tile, T> summarize, BinaryOperator<T> merge);

  /**
   * The same, with each tile's neighbours.
   *
   * @param <T> the type of a summary
   * @param reach how far the neighbours extend
   * @param summarize gives the summary of one tile
   * @param merge joins the summary of earlier pixels with that of later ones
   */
  <T> T reduce(Reach reach, BiFunction<Tile, Neighbors, T> summarize, BinaryOperator<T> merge);

  /**
   * Up to this many spectra spread over the set, in pixel order, the same ones every time.
   *
   * @param most the largest number of spectra to return
   */
  Tile sample(int most);

  /**
   * Runs independent tasks on all cores, and returns their results in order.
   *
   * @param <T> the type of a result
   * @param count the number of tasks
   * @param task does the task of this index, from 0
   */
  <T> List<T> inParallel(int count, IntFunction<T> task);

  /** The mean spectrum. */
  default double[] mean() {
    int channels = axis().size();
    // The last entry counts the spectra.
    double[] sums =
        reduce(
            tile ->
                IntStream.rangeClosed(0, channels)
                    .mapToDouble(c -> c < channels ? Vectors.sum(tile.row(c)) : tile.width())
                    .toArray(),
            (a, b) -> {
              Rows.add(b, a, a.length);
              return a;
            });
    return Arrays.stream(sums, 0, channels).map(sum -> sum / sums[channels]).toArray();
  }
}
