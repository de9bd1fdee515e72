package org.spectraprep.io.tiff;

import ij.ImagePlus;
import ij.VirtualStack;
import ij.io.FileInfo;
import ij.io.FileOpener;
import ij.process.ImageProcessor;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import org.spectraprep.io.envi.StoredGeometry;
import org.spectraprep.io.spi.FileNames;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.text.NumberSyntax;
import org.spectraprep.spectra.DataException;

/**
 * The planes of a TIFF, decoded as they are asked for. ImageJ's own virtual stack would follow a
 * file name inside the file, and turn failures into dialogs.
 */
final class TiffStack extends VirtualStack {
  private final Path file;
  private final FileInfo[] planes;
  private final List<String> labels;

  private TiffStack(Path file, FileInfo[] planes, List<String> labels) {
    super(planes[0].width, planes[0].height, Math.max(planes.length, planes[0].nImages));
    this.file = file;
    this.planes = planes.clone();
    this.labels = labels;
  }

  /** A calibrated hyperstack. */
  static ImagePlus image(Path file, FileInfo[] planes, TiffStructure texts) {
    TiffStack stack = new TiffStack(file, planes, texts.labels());
    FileInfo first = stack.plane(1);
    first.description =
        planes[0].description == null
            ? null
            : planes[0].description.replaceAll("(?m)^(name|images)\\b.*", "");
    Properties description = description(first);
    ImagePlus shown = new FileOpener(first).openImage();
    if (shown == null) {
      throw undecodable();
    }
    stack.setBitDepth(shown.getBitDepth());
    ImagePlus image = new ImagePlus(String.valueOf(file.getFileName()), stack);
    image.setCalibration(shown.getCalibration());
    StoredGeometry.refine(image.getCalibration(), texts.info());
    image.setProperty("Info", texts.info());
    int[] sizes =
        Stream.of("channels", "slices", "frames")
            .mapToInt(
                key ->
                    (int)
                        Math.max(
                            1, NumberSyntax.POINT.parse(description.getProperty(key, "1").strip())))
            .toArray();
    if ((double) sizes[0] * sizes[1] * sizes[2] == stack.getSize()) {
      image.setDimensions(sizes[0], sizes[1], sizes[2]);
    }
    return image;
  }

  /** ImageJ describes a stack by its first plane alone, which is how its files can pass 4 GB. */
  static long offset(FileInfo[] planes, int index) {
    FileInfo first = planes[0];
    return planes.length > 1
        ? planes[index].getOffset()
        : first.getOffset()
            + index
                * ((long) first.width * first.height * first.getBytesPerPixel() + first.getGap());
  }

  @Override
  public ImageProcessor getProcessor(int slice) {
    ImageProcessor plane = new FileOpener(plane(slice)).openProcessor();
    if (plane == null) {
      throw undecodable();
    }
    return plane;
  }

  @Override
  public String getSliceLabel(int slice) {
    return slice <= labels.size() ? labels.get(slice - 1) : "";
  }

  private static Properties description(FileInfo first) {
    try {
      return Objects.requireNonNullElseGet(
          new FileOpener(first).decodeDescriptionString(first), Properties::new);
    } catch (IllegalArgumentException e) {
      throw ReadErrors.damaged("its description cannot be decoded");
    }
  }

  private FileInfo plane(int slice) {
    FileInfo plane = (FileInfo) planes[planes.length > 1 ? slice - 1 : 0].clone();
    plane.directory = FileNames.folderOf(file) + File.separator;
    plane.fileName = String.valueOf(file.getFileName());
    plane.longOffset = offset(planes, slice - 1);
    plane.nImages = 1;
    // A plot or a selection would be deserialized from the file's bytes.
    plane.plot = null;
    plane.roi = null;
    plane.overlay = null;
    return plane;
  }

  private static DataException undecodable() {
    return new DataException(
        "ImageJ cannot decode this TIFF. Open it with Bio-Formats and save it again.");
  }
}
