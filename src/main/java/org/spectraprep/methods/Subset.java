package org.spectraprep.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Tile;

/** Picks spectra out of a survey by their pixel, for steps that go by labels or targets. */
public final class Subset {
  /** 16 MB of doubles: a few copies still fit a small heap. */
  private static final int MAX_VALUES = 1 << 21;

  /** The time of a full decomposition grows with the cube of its smaller side. */
  private static final int LARGEST_DECOMPOSITION = 600;

  private Subset() {}

  /** The pixels that have data, in order. */
  public static int[] livePixels(Survey spectra) {
    List<int[]> tiles = gather(spectra, tile -> List.of(tile.pixels()));
    return tiles.stream().flatMapToInt(Arrays::stream).toArray();
  }

  /** How many spectra can be held and fully decomposed at once. */
  public static int mostToDecompose(Axis axis) {
    int held = Math.max(64, MAX_VALUES / axis.size());
    return axis.size() > LARGEST_DECOMPOSITION ? Math.min(held, LARGEST_DECOMPOSITION) : held;
  }

  /** The spectra of these pixels, which have data and are in order. */
  public static double[][] spectra(Survey spectra, int[] pixels) {
    return gather(
            spectra,
            tile ->
                IntStream.range(0, tile.width())
                    .filter(p -> Arrays.binarySearch(pixels, tile.pixels()[p]) >= 0)
                    .mapToObj(tile::spectrum)
                    .toList())
        .toArray(double[][]::new);
  }

  /** At most this many of the pixels, in order, by a fixed lot. */
  public static int[] thinned(int[] pixels, int most) {
    int[] drawn = pixels.clone();
    int count = Math.min(most, drawn.length);
    Random lots = new Random(1);
    for (int i = 0; i < count; i++) {
      int other = i + lots.nextInt(drawn.length - i);
      int pixel = drawn[other];
      drawn[other] = drawn[i];
      drawn[i] = pixel;
    }
    return Arrays.stream(drawn, 0, count).sorted().toArray();
  }

  /** What each tile yields, joined in pixel order. */
  public static <T> List<T> gather(Survey spectra, Function<Tile, List<T>> yield) {
    return spectra.<List<T>>reduce(
        tile -> new ArrayList<>(yield.apply(tile)),
        (a, b) -> {
          a.addAll(b);
          return a;
        });
  }
}
