package org.spectraprep.commands.convert;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.spectraprep.methods.band.BandMeasure;
import org.spectraprep.methods.band.DetectionLimit;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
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
    Readings readings = new Readings(band, range);
    band.forEachBlock("Band " + range, progress, readings);
    int absent = readings.blankAbsentBands();
    String of = " of " + cube.pixels() + " spectra ";
    if (readings.gapped > 0) {
      notes.accept(
          range
              + ": "
              + readings.gapped
              + of
              + "lack channels here, and were measured on the rest.");
    }
    if (absent > 0) {
      notes.accept(range + ": " + absent + of + "have no band above the noise, and are NaN.");
    }
    int undefined = readings.unmeasurableBands();
    if (undefined > 0) {
      notes.accept(
          range
              + ": "
              + undefined
              + of
              + "have no band that falls to half its height on both sides, and are NaN. Widen the range"
              + (localBaseline ? "." : ", or use the local baseline."));
    }
    return readings.image;
  }

  /** The measure at each pixel, and what it takes to tell a band from noise. */
  private final class Readings implements Cube.BlockConsumer {
    private final Geometry geometry;
    private final double[] positions;
    private final Range range;
    private final float[] image;
    private final float[] extremes;

    /** Heights above the spectrum's own noise; 0 for others, and NaN where none was taken. */
    private final float[] heights;

    private int gapped;

    Readings(Cube band, Range range) {
      geometry = band.geometry();
      positions = band.axis().values();
      this.range = range;
      image = new float[band.pixels()];
      extremes = new float[measure.needsBothFlanks() ? image.length : 0];
      heights = new float[extremes.length];
    }

    @Override
    public void accept(int first, int count, float[][] rows) {
      long inRange = Arrays.stream(positions).filter(range::contains).count();
      double[] at = new double[positions.length];
      double[] inside = new double[positions.length];
      double[] around = new double[positions.length];
      for (int p = 0; p < count; p++) {
        int n = 0;
        int finite = 0;
        for (int c = 0; c < positions.length; c++) {
          if (Float.isFinite(rows[c][p])) {
            around[finite++] = rows[c][p];
            at[n] = positions[c];
            inside[n] = rows[c][p];
            n += range.contains(positions[c]) ? 1 : 0;
          }
        }
        double[] x = n == at.length ? at : Arrays.copyOf(at, n);
        double[] y = n == at.length ? inside : Arrays.copyOf(inside, n);
        image[first + p] = (float) measure.of(x, y, localBaseline);
        gapped += n > 0 && n < inRange ? 1 : 0;
        if (measure.needsBothFlanks()) {
          double height = BandMeasure.HEIGHT.of(x, y, localBaseline);
          heights[first + p] =
              height <= DetectionLimit.ofSpectrum(Arrays.copyOf(around, finite))
                  ? 0
                  : (float) height;
          extremes[first + p] = (float) BandMeasure.extreme(x, y, localBaseline);
        }
      }
    }

    /** Returns how many there were. */
    int blankAbsentBands() {
      double limit = DetectionLimit.ofMap(extremes, geometry);
      int absent = 0;
      for (int p = 0; p < heights.length; p++) {
        if (heights[p] <= limit) {
          image[p] = Float.NaN;
          heights[p] = Float.NaN;
          absent++;
        }
      }
      return absent;
    }

    int unmeasurableBands() {
      return (int)
          IntStream.range(0, heights.length)
              .filter(p -> heights[p] > 0 && Float.isNaN(image[p]))
              .count();
    }
  }

  /** Those of the range in ascending order, with more to each side if the noise is needed. */
  private int[] channelsOf(Axis axis, String key, Range range) {
    boolean[] inside = Range.mask(key, List.of(range), axis);
    int[] order = axis.ascendingOrder();
    int[] places = IntStream.range(0, order.length).filter(i -> inside[order[i]]).toArray();
    if (places.length < measure.minimumChannels(localBaseline)) {
      throw new DataException(
          key
              + "="
              + range
              + " holds too few channels: this measure needs "
              + measure.minimumChannels(localBaseline)
              + ". Widen the range.");
    }
    int margin = measure.needsBothFlanks() ? DetectionLimit.MARGIN : 0;
    return Arrays.copyOfRange(
        order,
        Math.max(0, places[0] - margin),
        Math.min(order.length, places[places.length - 1] + 1 + margin));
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
