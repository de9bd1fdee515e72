package org.spectraprep.spectra;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import net.imglib2.Cursor;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;

/** Spectra on one axis: a map, a set or a single one. Closing it releases any file behind it. */
public record Cube(Geometry geometry, Axis axis, Metadata metadata, Store store)
    implements AutoCloseable {
  /** 4 MB of floats: long runs of a file, and little memory for each thread. */
  private static final int BLOCK_VALUES = 1 << 20;

  /** Takes consecutive pixels as {@code rows[channel][0..count)}; the arrays are reused. */
  @FunctionalInterface
  public interface BlockConsumer {
    void accept(int first, int count, float[][] rows);
  }

  /** A set of spectra, held in memory as float32. */
  public static Cube of(Axis axis, double[]... spectra) {
    return of(Geometry.of(spectra.length, 1), axis, Metadata.named("Spectra"), p -> spectra[p]);
  }

  /** A cube in memory, from the spectrum of each pixel. */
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

  /** Copies an ImgLib2 image whose dimensions are x, y, channel and, optionally, layer. */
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

  public Cube with(Store value) {
    return new Cube(geometry, axis, metadata, value);
  }

  public Cube with(Metadata value) {
    return new Cube(geometry, axis, value, store);
  }

  public float[][] read(int first, int count) {
    float[][] rows = new float[channels()][count];
    store.read(first, count, rows);
    return rows;
  }

  public double[] spectrum(int pixel) {
    float[][] rows = read(pixel, 1);
    return Arrays.stream(rows).mapToDouble(row -> row[0]).toArray();
  }

  /** How many pixels to move at a time: enough for quick file access, in a few megabytes. */
  public int blockSize() {
    return Math.max(1, Math.min(pixels(), BLOCK_VALUES / channels()));
  }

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

  /** A view of this cube less another of the same shape. */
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

  /** A view in which every pixel but the selected ones is NaN. */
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
