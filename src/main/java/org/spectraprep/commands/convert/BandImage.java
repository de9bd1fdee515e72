package org.spectraprep.commands.convert;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.spectraprep.methods.band.BandMeasure;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.MemoryStore;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Range;
import org.spectraprep.spectra.Store;

/** One measure of one band at every pixel of a cube. Missing channels are skipped. */
public record BandImage(BandMeasure measure, boolean localBaseline) {
  /** The key names the range in messages; the notes hear which pixels fell short. */
  public float[] of(Cube cube, String key, Range range, Progress progress, Consumer<String> notes) {
    int[] channels = channelsOf(cube.axis(), key, range);
    Cube band =
        new Cube(
            cube.geometry(),
            cube.axis().select(channels),
            cube.metadata(),
            narrowed(cube, channels, progress));
    double[] x = band.axis().values();
    float[] image = new float[cube.pixels()];
    int[] gapped = {0};
    int[] undefined = {0};
    band.forEachBlock(
        "Band " + range,
        progress,
        (first, count, rows) -> {
          double[] y = new double[x.length];
          double[] at = new double[x.length];
          for (int p = 0; p < count; p++) {
            int n = 0;
            for (int c = 0; c < x.length; c++) {
              at[n] = x[c];
              y[n] = rows[c][p];
              n += Float.isFinite(rows[c][p]) ? 1 : 0;
            }
            image[first + p] =
                (float)
                    (n == x.length
                        ? measure.of(x, y, localBaseline)
                        : measure.of(Arrays.copyOf(at, n), Arrays.copyOf(y, n), localBaseline));
            gapped[0] += n > 0 && n < x.length ? 1 : 0;
            undefined[0] += n == x.length && Float.isNaN(image[first + p]) ? 1 : 0;
          }
        });
    String of = " of " + cube.pixels() + " spectra ";
    if (gapped[0] > 0) {
      notes.accept(
          range + ": " + gapped[0] + of + "lack channels here, and were measured on the rest.");
    }
    if (undefined[0] > 0) {
      notes.accept(
          range
              + ": "
              + undefined[0]
              + of
              + "have no band that falls to half its height on both sides, and are NaN. Widen the range"
              + (localBaseline ? "." : ", or use the local baseline."));
    }
    return image;
  }

  private int[] channelsOf(Axis axis, String key, Range range) {
    boolean[] inside = Range.mask(key, List.of(range), axis);
    int[] channels = Arrays.stream(axis.ascendingOrder()).filter(c -> inside[c]).toArray();
    if (channels.length < measure.minimumChannels(localBaseline)) {
      throw new DataException(
          key
              + "="
              + range
              + " holds too few channels: this measure needs "
              + measure.minimumChannels(localBaseline)
              + ". Widen the range.");
    }
    return channels;
  }

  /** A view of these channels. Of a stack in memory, it touches no others. */
  private static Store narrowed(Cube cube, int[] channels, Progress progress) {
    if (cube.store() instanceof MemoryStore memory) {
      return new MemoryStore(
          cube.geometry(),
          channels.length,
          i -> memory.plane(channels[i % channels.length], i / channels.length));
    }
    if (cube.store() instanceof IntegerStackStore stack) {
      return stack.only(channels);
    }
    return (first, count, rows) -> {
      int size = cube.blockSize();
      float[][] all = new float[cube.channels()][Math.min(size, count)];
      for (int done = 0; done < count; done += size) {
        progress.stopIfCancelled();
        int length = Math.min(size, count - done);
        cube.store().read(first + done, length, all);
        for (int c = 0; c < channels.length; c++) {
          System.arraycopy(all[channels[c]], 0, rows[c], done, length);
        }
      }
    };
  }
}
