package org.spectraprep.spectra.store;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.MemoryStore;
import org.spectraprep.spectra.PlanarStore;
import org.spectraprep.spectra.Progress;

/**
 * Finds room for new cubes: on the heap while they fit, else in a temporary file in a folder.
 *
 * @param forImages whether an image should be able to share the planes of a cube on the heap
 */
public record Scratch(Path folder, boolean forImages) {
  public static final Scratch SYSTEM =
      new Scratch(Path.of(System.getProperty("java.io.tmpdir")), true);

  /** Heap left for tiles, models and the rest of the program. */
  private static final long RESERVE = 160L << 20;

  /** A few spectra never go to disk, even when the heap is smaller than the reserve. */
  private static final long ALWAYS_FITS = 4L << 20;

  /** For cubes on their way to a file. */
  public Scratch(Path folder) {
    this(folder, false);
  }

  public static boolean fitsInMemory(Geometry geometry, int channels) {
    Runtime runtime = Runtime.getRuntime();
    long free = runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    long bytes = (long) Float.BYTES * geometry.pixels() * channels;
    return bytes < Math.max(ALWAYS_FITS, (free - RESERVE) / 2);
  }

  public PlanarStore allocate(Geometry geometry, int channels) {
    return allocate(geometry, channels, () -> MemoryStore.blank(geometry, channels));
  }

  /** The same for a caller with a quicker way to make planes. */
  public PlanarStore allocate(Geometry geometry, int channels, Supplier<MemoryStore> planes) {
    if (!fitsInMemory(geometry, channels)) {
      return new DiskStore(folder, geometry);
    }
    return forImages ? planes.get() : new SlabStore(geometry, channels);
  }

  /** A planar copy that no longer depends on the cube's store. The caller closes it. */
  public Cube copy(Cube cube, Progress progress) {
    PlanarStore store = allocate(cube.geometry(), cube.channels());
    try {
      cube.forEachBlock("Reading", progress, store::write);
    } catch (RuntimeException e) {
      store.close();
      throw e;
    }
    return cube.with(store);
  }
}
