package org.spectraprep.spectra.store;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.spectra.Geometry;

/**
 * A cube on the heap in a few large arrays, each with all the channels of a run of pixels. The
 * garbage collector copies planes about as the heap grows, but leaves arrays of this size alone.
 */
public final class SlabStore extends CopyingStore {
  /** With its header, just under 16 MB: a whole number of the collector's regions. */
  private static final int SLAB_VALUES = (1 << 22) - 8;

  private final int slabPixels;
  private final Slab[] slabs;

  /** Made when it is wanted, so that clearing it overlaps with the work on earlier ones. */
  private static final class Slab {
    private final int pixels;
    private final int channels;
    private float @Nullable [] values;

    Slab(int pixels, int channels) {
      this.pixels = pixels;
      this.channels = channels;
    }

    synchronized float[] values() {
      if (values == null) {
        values = new float[pixels * channels];
      }
      return values;
    }
  }

  public SlabStore(Geometry geometry, int channels) {
    slabPixels = Math.max(1, SLAB_VALUES / channels);
    slabs =
        IntStream.rangeClosed(0, (geometry.pixels() - 1) / slabPixels)
            .mapToObj(
                s -> new Slab(Math.min(slabPixels, geometry.pixels() - s * slabPixels), channels))
            .toArray(Slab[]::new);
  }

  /** Workers would otherwise queue while one of them clears the next slab. */
  @Override
  public void reached(int pixel) {
    slabs[Math.min(slabs.length - 1, pixel / slabPixels + 1)].values();
  }

  @Override
  void transfer(int firstChannel, int first, int count, float[][] rows, boolean writing) {
    int done = 0;
    while (done < count) {
      Slab slab = slabs[(first + done) / slabPixels];
      float[] values = slab.values();
      int offset = (first + done) % slabPixels;
      int length = Math.min(count - done, slab.pixels - offset);
      for (int r = 0; r < rows.length; r++) {
        int at = (firstChannel + r) * slab.pixels + offset;
        if (writing) {
          System.arraycopy(rows[r], done, values, at, length);
        } else {
          System.arraycopy(values, at, rows[r], done, length);
        }
      }
      done += length;
    }
  }
}
