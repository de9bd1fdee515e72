package org.spectraprep.io.tiff;

import ij.ImagePlus;
import ij.VirtualStack;
import ij.measure.Calibration;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Set;
import org.spectraprep.io.envi.StoredGeometry;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.spectra.Progress;

/**
 * A TIFF's array as an ImageJ hyperstack, so that a file and an open image give the same spectra.
 * The orientation tag turns it, as viewers do.
 */
final class TiffStack extends VirtualStack {
  private final TiffArray array;
  private final int orientation;
  private final List<String> labels;

  /** The index of the first pixel, and the steps to the next column and row as they are shown. */
  private final long corner;

  private final long across;
  private final long down;
  private final long[] strides;

  private TiffStack(TiffArray array, int orientation, List<String> labels) {
    super(
        array.size(orientation > 4 ? 'Y' : 'X'),
        array.size(orientation > 4 ? 'X' : 'Y'),
        Math.multiplyExact(array.size('C'), Math.multiplyExact(array.size('Z'), array.size('T'))));
    this.array = array;
    this.orientation = orientation;
    this.labels = labels;
    long column = array.stride('X') * (Set.of(2, 3, 7, 8).contains(orientation) ? -1 : 1);
    long row = array.stride('Y') * (Set.of(3, 4, 6, 7).contains(orientation) ? -1 : 1);
    corner =
        -Math.min(0, column) * (array.size('X') - 1) - Math.min(0, row) * (array.size('Y') - 1);
    across = orientation > 4 ? row : column;
    down = orientation > 4 ? column : row;
    strides = new long[] {array.stride('C'), array.stride('Z'), array.stride('T')};
  }

  /** Of an array whose dimensions are those of a hyperstack; the labels are one to a slice. */
  static TiffStack of(TiffArray array, List<String> labels, ReadRequest request) {
    int orientation = array.pages().get(0).tags().number(274, 1);
    if (orientation < 2 || orientation > 8) {
      return new TiffStack(array, 1, labels);
    }
    request.note(
        "Its pixels were mirrored or turned, as its orientation tag (" + orientation + ") asks.");
    return new TiffStack(array, orientation, labels);
  }

  ImagePlus image(String title, String info) {
    setBitDepth(32);
    ImagePlus image = new ImagePlus();
    image.setTitle(title);
    image.setStack(this, array.size('C'), array.size('Z'), array.size('T'));
    Calibration calibration = array.calibration().copy();
    if (orientation > 4) {
      calibration.pixelWidth = array.calibration().pixelHeight;
      calibration.pixelHeight = array.calibration().pixelWidth;
    }
    image.setCalibration(calibration);
    image.setProperty("Info", info + "\n" + StoredGeometry.layerStepLine(calibration.pixelDepth));
    return image;
  }

  /** Whether each slice is a page as it lies. */
  boolean isPaged() {
    TiffPage page = array.pages().get(0);
    return orientation == 1
        && page.samples() == 1
        && getWidth() == page.width()
        && getHeight() == page.height()
        && array.stride('X') <= 1
        && (getHeight() == 1 || array.stride('Y') == getWidth());
  }

  /** Where a pixel of a slice, both from 0, lies in the array. */
  long index(int slice, int x, int y) {
    int layer = slice / array.size('C');
    return corner
        + x * across
        + y * down
        + slice % array.size('C') * strides[0]
        + layer % array.size('Z') * strides[1]
        + layer / array.size('Z') * strides[2];
  }

  TiffPage page(int slice) {
    return array.pages().get((int) (index(slice, 0, 0) / ((long) getWidth() * getHeight())));
  }

  /** Only the slices of ImageJ's own files are ever looked at, and those are pages. */
  @Override
  public ImageProcessor getProcessor(int slice) {
    FloatBuffer plane = FloatBuffer.allocate(getWidth() * getHeight());
    try {
      if (isPaged()) {
        page(slice - 1).decode(plane::put, Progress.NONE);
      }
    } catch (IOException e) {
      throw ReadErrors.damaged("a page cannot be unpacked");
    }
    return new FloatProcessor(getWidth(), getHeight(), plane.array());
  }

  @Override
  public String getSliceLabel(int slice) {
    if (array.labels().size() == array.size('C')) {
      return array.labels().get((slice - 1) % array.size('C'));
    }
    return slice <= labels.size() ? labels.get(slice - 1) : "";
  }
}
