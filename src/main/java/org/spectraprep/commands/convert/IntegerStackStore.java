package org.spectraprep.commands.convert;

import ij.ImagePlus;
import ij.ImageStack;
import java.util.Arrays;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Store;

/** Reads an 8 or 16-bit stack where it lies, through its calibration. */
public final class IntegerStackStore implements Store {
  private final int planeSize;
  private final Object[][] planesOfLayer;

  /** It also undoes the offset under which ImageJ keeps signed 16-bit values. */
  private final float[] valueOfLevel;

  IntegerStackStore(ImagePlus image, Geometry geometry, int channels) {
    planeSize = geometry.planeSize();
    planesOfLayer = new Object[geometry.layers()][channels];
    ImageStack stack = image.getStack();
    for (int layer = 0; layer < geometry.layers(); layer++) {
      for (int c = 0; c < channels; c++) {
        planesOfLayer[layer][c] =
            stack.getPixels(1 + geometry.stacking().planeIndex(c, layer, channels));
      }
    }
    float[] table = image.getCalibration().getCTable();
    valueOfLevel = new float[1 << image.getBitDepth()];
    for (int level = 0; level < valueOfLevel.length; level++) {
      valueOfLevel[level] =
          table != null && table.length == valueOfLevel.length ? table[level] : level;
    }
  }

  private IntegerStackStore(int planeSize, Object[][] planesOfLayer, float[] valueOfLevel) {
    this.planeSize = planeSize;
    this.planesOfLayer = planesOfLayer;
    this.valueOfLevel = valueOfLevel;
  }

  /** A view of these channels alone. */
  Store only(int[] channels) {
    Object[][] picked =
        Arrays.stream(planesOfLayer)
            .map(planes -> Arrays.stream(channels).mapToObj(c -> planes[c]).toArray())
            .toArray(Object[][]::new);
    return new IntegerStackStore(planeSize, picked, valueOfLevel);
  }

  @Override
  public void read(int first, int count, float[][] rows) {
    int done = 0;
    while (done < count) {
      Object[] planes = planesOfLayer[(first + done) / planeSize];
      int offset = (first + done) % planeSize;
      int length = Math.min(count - done, planeSize - offset);
      for (int c = 0; c < planes.length; c++) {
        convert(planes[c], offset, rows[c], done, length);
      }
      done += length;
    }
  }

  private void convert(Object plane, int from, float[] row, int to, int length) {
    if (plane instanceof short[] levels) {
      for (int p = 0; p < length; p++) {
        row[to + p] = valueOfLevel[levels[from + p] & 0xFFFF];
      }
    } else {
      byte[] levels = (byte[]) plane;
      for (int p = 0; p < length; p++) {
        row[to + p] = valueOfLevel[levels[from + p] & 0xFF];
      }
    }
  }
}
