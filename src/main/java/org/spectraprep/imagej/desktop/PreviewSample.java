package org.spectraprep.imagej.desktop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.commands.job.Source;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.MemoryStore;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Stacking;

/**
 * A small copy of a map that a preview can afford to process.
 *
 * @param pixels where each of its pixels lies in the map
 */
public record PreviewSample(Source source, int[] pixels) {
  /** A map of no more values is taken whole, which makes its preview exact. */
  private static final int WHOLE_VALUES = 2_500_000;

  /** About 1,000 typical spectra: enough to learn from, and few enough to follow the keyboard. */
  private static final int PATCH_VALUES = 1_000_000;

  /** Odd, so that a pixel lies in the middle with four neighbours on each side. */
  private static final int PATCH_SIDE = 9;

  /** Holds short spectra to about 1,000 too, as some steps cost by the spectrum. */
  private static final int MAX_PATCHES = 12;

  /** Up to this many of the values, evenly spaced. */
  public static int[] spread(int[] values, int most) {
    return values.length <= most
        ? values
        : IntStream.range(0, most)
            .map(i -> values[(int) ((i + 0.5) * values.length / most)])
            .toArray();
  }

  /** These pixels, side by side. */
  public static Cube of(Cube map, int[] pixels) {
    return copy(Source.of(map), pixels, Geometry.of(pixels.length, 1), Progress.NONE)
        .source()
        .cube();
  }

  private static boolean isTakenWhole(Cube cube) {
    return (long) cube.pixels() * cube.channels() <= WHOLE_VALUES
        || cube.pixels() <= 2 * PATCH_SIDE * PATCH_SIDE;
  }

  /**
   * For steps that learn or look at neighbours: a patch around the focus, and patches from the
   * selection and from all over the map. Each is a layer, so no pixel gains a false neighbour.
   */
  public static PreviewSample around(Source map, BitSet focus, Progress progress) {
    Cube cube = map.cube();
    Geometry geometry = cube.geometry();
    if (isTakenWhole(cube)) {
      return copy(map, IntStream.range(0, cube.pixels()).toArray(), geometry, progress);
    }
    int area = PATCH_SIDE * PATCH_SIDE;
    int height = Math.min(geometry.height(), Math.max(PATCH_SIDE, area / geometry.width()));
    int width = Math.min(geometry.width(), area / height);
    int wanted =
        Math.max(
            2, Math.min(MAX_PATCHES * area, PATCH_VALUES / cube.channels()) / (width * height));
    Random random = new Random(1);
    int[] centers =
        Stream.of(
                Arrays.stream(spread(focus.stream().toArray(), 1)),
                Arrays.stream(spread(map.selection().stream().toArray(), wanted / 2)),
                random.ints(20L * wanted, 0, cube.pixels()))
            .flatMapToInt(stream -> stream)
            .toArray();
    BitSet taken = new BitSet();
    List<int[]> patches = new ArrayList<>();
    for (int i = 0; i < centers.length && patches.size() < wanted; i++) {
      int[] patch = patch(geometry, centers[i], width, height);
      if (Arrays.stream(patch).noneMatch(taken::get)) {
        Arrays.stream(patch).forEach(taken::set);
        patches.add(patch);
      }
    }
    Stacking layers = new Stacking(Stacking.Dimension.SLICES, 1, patches.size());
    return copy(
        map,
        patches.stream().flatMapToInt(Arrays::stream).toArray(),
        new Geometry(width, height, layers, geometry.scale()),
        progress);
  }

  /** Where in a list of pixels the wanted ones stand. */
  public static BitSet placesOf(int[] pixels, BitSet wanted) {
    BitSet places = new BitSet();
    IntStream.range(0, pixels.length).filter(i -> wanted.get(pixels[i])).forEach(places::set);
    return places;
  }

  private static int[] patch(Geometry geometry, int center, int width, int height) {
    int left = Math.max(0, Math.min(geometry.x(center) - width / 2, geometry.width() - width));
    int top = Math.max(0, Math.min(geometry.y(center) - height / 2, geometry.height() - height));
    int corner =
        center / geometry.planeSize() * geometry.planeSize() + top * geometry.width() + left;
    return IntStream.range(0, width * height)
        .map(i -> corner + i / width * geometry.width() + i % width)
        .toArray();
  }

  private static PreviewSample copy(
      Source map, int[] pixels, Geometry geometry, Progress progress) {
    Cube cube = map.cube();
    MemoryStore store = MemoryStore.blank(geometry, cube.channels());
    int done = 0;
    while (done < pixels.length) {
      progress.stopIfCancelled();
      int run = 1;
      while (done + run < pixels.length
          && run < cube.blockSize()
          && pixels[done + run] == pixels[done] + run) {
        run++;
      }
      store.write(done, run, cube.read(pixels[done], run));
      done += run;
    }
    List<String> labels = cube.metadata().labels();
    Metadata metadata =
        cube.metadata()
            .withLabels(
                labels.isEmpty() ? labels : Arrays.stream(pixels).mapToObj(labels::get).toList());
    return new PreviewSample(
        new Source(
            new Cube(geometry, cube.axis(), metadata, store),
            null,
            placesOf(pixels, map.selection()),
            List.of()),
        pixels);
  }
}
