package org.spectraprep.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.planar.PlanarImg;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Fraction;

/** Planes on the heap, as an ImgLib2 image that shares its arrays with ImageJ's stacks. */
public final class MemoryStore implements PlanarStore {
  private final PlanarImg<FloatType, FloatArray> image;
  private final float[][] planes;
  private final int channels;
  private final int planeSize;

  /** Wraps planes without copying; they count by channel, then layer. */
  public MemoryStore(Geometry geometry, int channels, IntFunction<float[]> planes) {
    this.channels = channels;
    planeSize = geometry.planeSize();
    this.planes =
        IntStream.range(0, channels * geometry.layers()).mapToObj(planes).toArray(float[][]::new);
    List<FloatArray> arrays = Arrays.stream(this.planes).map(FloatArray::new).toList();
    long[] sizes = {geometry.width(), geometry.height(), channels, geometry.layers()};
    image = new PlanarImg<>(new ArrayList<>(arrays), sizes, new Fraction());
    image.setLinkedType(new FloatType(image));
  }

  public static MemoryStore blank(Geometry geometry, int channels) {
    return new MemoryStore(geometry, channels, i -> new float[geometry.planeSize()]);
  }

  PlanarImg<FloatType, FloatArray> image() {
    return image;
  }

  @Override
  public void read(int first, int count, float[][] rows) {
    transfer(first, count, rows, false);
  }

  @Override
  public void write(int first, int count, float[][] rows) {
    transfer(first, count, rows, true);
  }

  /** The store's own array, so callers that do not own the store leave it unchanged. */
  public float[] plane(int channel, int layer) {
    return planes[layer * channels + channel];
  }

  @Override
  public void readPlane(int channel, int layer, float[] plane) {
    System.arraycopy(plane(channel, layer), 0, plane, 0, planeSize);
  }

  @Override
  public void setPlane(int channel, int layer, float[] plane) {
    System.arraycopy(plane, 0, plane(channel, layer), 0, planeSize);
  }

  private void transfer(int first, int count, float[][] rows, boolean writing) {
    int done = 0;
    while (done < count) {
      int layer = (first + done) / planeSize;
      int offset = (first + done) % planeSize;
      int length = Math.min(count - done, planeSize - offset);
      for (int c = 0; c < channels; c++) {
        if (writing) {
          System.arraycopy(rows[c], done, plane(c, layer), offset, length);
        } else {
          System.arraycopy(plane(c, layer), offset, rows[c], done, length);
        }
      }
      done += length;
    }
  }
}
