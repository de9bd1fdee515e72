package org.spectraprep.spectra;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import net.imglib2.Cursor;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;

/**
 * Spectra on one axis: a map, a set or a single one. Closing it releases any file behind it.
 *
 * @param geometry where the spectra lie
 * @param axis the channels' positions
 * @param metadata the name, units and steps so far
 * @param store the values
 */
public record Cube(Geometry geometry, Axis axis, Metadata metadata, Store store)
    implements AutoCloseable {
  /** 4 MB of floats: long runs of a file, and little memory for each thread. */
  private static final int BLOCK_VALUES = 1 << 20;

  /** Takes consecutive pixels as {@code rows[channel][0..count)}; the arrays are reused. */
  @FunctionalInterface
  public interface BlockConsumer {
    /**
     * Takes one block.
     *
     * @param first the index of the block's first pixel
     * @param count the number of pixels in the block
     * @param rows their values, as {@code [channel][pixel - first]}
     */
    void accept(int first, int count, float[][] rows);
  }

  /**
   * A set of spectra, held in memory as float32.
   *
   * @param axis the channels' positions
   * @param spectra each with one value for each channel; they are copied
   */
  public static Cube of(Axis axis, double[]... spectra) {
    return of(Geometry.of(spectra.length, 1), axis, Metadata.named("Spectra"), p -> spectra[p]);
  }

  /**
   * A cube in memory, from the spectrum of each pixel.
   *
   * @param geometry where the spectra lie
   * @param axis the channels' positions
   * @param metadata the name, units and steps so far
   * @param spectra gives the values of the pixel of this index
   */
  public static Cube of(
      Geometry geometry, Axis axis, Metadata metadata, IntFunction<double[]> spectra) {
    MemoryStore store = MemoryStore.blank(geometry, axis.size());
    for (int p = 0; p < geometry.pixels(); p++) {
      double[] spectrum = spectra.apply(p);
      if (spectrum.length != axis.size()) {
        throw new DataException(
            "Spectrum "
                + (p + 1)
                + " has "
                + spectrum.length
                + " channels, but the axis has "
                + axis.size()
                + ".");
      }
      for (int c = 0; c < spectrum.length; c++) {
        store.plane(c, p / geometry.planeSize())[p % geometry.planeSize()] = (float) spectrum[c];
      }
    }
    return new Cube(geometry, axis, metadata, store);
  }

  /**
   * Copies an ImgLib2 image whose dimensions are x, y, channel and, optionally, layer.
   *
   * @param <T> the type of the image's values
   * @param axis the channels' positions
   * @param image the values; the result has no spatial calibration
   */
  public static <T extends RealType<T>> Cube of(Axis axis, RandomAccessibleInterval<T> image) {
    int dimensions = image.numDimensions();
    if (dimensions < 3 || dimensions > 4 || image.dimension(2) != axis.size()) {
      throw new DataException(
          "The image must have the dimensions x, y and "
              + axis.size()
              + " channels, and may have layers as a fourth; it has "
              + Arrays.toString(image.dimensionsAsLongArray())
              + ".");
    }
    int layers = dimensions == 4 ? Math.toIntExact(image.dimension(3)) : 1;
    Geometry geometry =
        new Geometry(
            Math.toIntExact(image.dimension(0)),
            Math.toIntExact(image.dimension(1)),
            new Stacking(Stacking.Dimension.SLICES, 1, layers),
            Scale.NONE);
    MemoryStore store = MemoryStore.blank(geometry, axis.size());
    Cursor<T> values = Views.flatIterable(image).cursor();
    store.image().forEach(target -> target.setReal(values.next().getRealDouble()));
    return new Cube(geometry, axis, Metadata.named("Spectra"), store);
  }

  /** An ImgLib2 image of x, y, channel and layer: a view of a cube in memory, else a copy. */
  public RandomAccessibleInterval<FloatType> image() {
    if (store instanceof MemoryStore memory) {
      return memory.image();
    }
    MemoryStore copy = MemoryStore.blank(geometry, channels());
    forEachBlock("Reading", Progress.NONE, copy::write);
    return copy.image();
  }

  public int channels() {
    return axis.size();
  }

  public int pixels() {
    return geometry.pixels();
  }

  /**
   * The same cube with other values.
   *
   * @param value a store of the same shape
   */
  public Cube with(Store value) {
    return new Cube(geometry, axis, metadata, value);
  }

  /**
   * The same cube with other metadata; the two share their values.
   *
   * @param value the new metadata
   */
  public Cube with(Metadata value) {
    return new Cube(geometry, axis, value, store);
  }

  /**
   * A copy of consecutive pixels, as {@code [channel][pixel - first]}.
   *
   * @param first the index of the first pixel
   * @param count the number of pixels
   */
  public float[][] read(int first, int count) {
    float[][] rows = new float[channels()][count];
    store.read(first, count, rows);
    return rows;
  }

  /**
   * A copy of one pixel's values, in the order of the axis.
   *
   * @param pixel the pixel's index in the cube, from 0: along x, then y, then layer
   */
  public double[] spectrum(int pixel) {
    float[][] rows = read(pixel, 1);
    return Arrays.stream(rows).mapToDouble(row -> row[0]).toArray();
  }

  /** How many pixels to move at a time: enough for quick file access, in a few megabytes. */
  public int blockSize() {
    return Math.max(1, Math.min(pixels(), BLOCK_VALUES / channels()));
  }

  /**
   * Reads all pixels in order, a few megabytes at a time.
   *
   * @param task what is being done, in words for a status bar
   * @param progress hears how far the work is, and can cancel it; {@link Progress#NONE} for neither
   * @param consumer takes each block
   */
  public void forEachBlock(String task, Progress progress, BlockConsumer consumer) {
    int size = blockSize();
    float[][] rows = new float[channels()][size];
    for (int first = 0; first < pixels(); first += size) {
      progress.advance(task, (double) first / pixels());
      int count = Math.min(size, pixels() - first);
      store.read(first, count, rows);
      consumer.accept(first, count, rows);
    }
  }

  /**
   * A view of this cube less another of the same shape.
   *
   * @param other the values to subtract
   */
  public Cube minus(Cube other) {
    return with(
        (first, count, rows) -> {
          store.read(first, count, rows);
          float[][] subtracted = other.read(first, count);
          for (int c = 0; c < rows.length; c++) {
            for (int p = 0; p < count; p++) {
              rows[c][p] -= subtracted[c][p];
            }
          }
        });
  }

  /**
   * A view in which every pixel but the selected ones is NaN.
   *
   * @param selected the indices of the pixels to keep
   */
  public Cube only(BitSet selected) {
    return with(
        (first, count, rows) -> {
          store.read(first, count, rows);
          for (int p = 0; p < count; p++) {
            if (!selected.get(first + p)) {
              for (float[] row : rows) {
                row[p] = Float.NaN;
              }
            }
          }
        });
  }

  @Override
  public void close() {
    store.close();
  }
}
