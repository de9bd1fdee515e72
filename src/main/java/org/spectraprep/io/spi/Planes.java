package org.spectraprep.io.spi;

import java.util.function.Consumer;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.PlanarStore;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.store.Scratch;

/** Fills planar stores, for data that cannot be read where they lie. */
public final class Planes {
  private Planes() {}

  /** A new store, which is closed again if filling it fails. */
  public static PlanarStore filled(
      Geometry geometry, int channels, Scratch scratch, Consumer<PlanarStore> filling) {
    PlanarStore store = scratch.allocate(geometry, channels);
    try {
      filling.accept(store);
      return store;
    } catch (RuntimeException e) {
      store.close();
      throw e;
    }
  }

  /**
   * A map of one layer in which pixel p is the cube's {@code sources[p]}, or NaN where that is -1.
   */
  public static PlanarStore rearranged(
      Cube cube, Geometry map, int[] sources, Scratch scratch, Progress progress) {
    return filled(
        map,
        cube.channels(),
        scratch,
        store -> {
          store.write(map.pixels() - 1, 1, new float[cube.channels()][1]);
          cube.forEachBlock("Reading", progress, store::write);
          float[] plane = new float[map.planeSize()];
          float[] moved = new float[sources.length];
          for (int c = 0; c < cube.channels(); c++) {
            progress.advance("Placing pixels", (double) c / cube.channels());
            store.readPlane(c, 0, plane);
            for (int p = 0; p < sources.length; p++) {
              moved[p] = sources[p] < 0 ? Float.NaN : plane[sources[p]];
            }
            store.setPlane(c, 0, moved);
          }
        });
  }
}
