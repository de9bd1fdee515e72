package org.spectraprep.io;

import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.TiffDecoder;
import ij.plugin.FileInfoVirtualStack;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;

/** TIFF stacks, through ImageJ's codec, a plane at a time. */
final class TiffReader implements SpectraReader {
  @Override
  public boolean recognizes(Path file, byte[] head) {
    String start = new String(head, StandardCharsets.ISO_8859_1);
    return start.startsWith("II*\0") || start.startsWith("MM\0*");
  }

  @Override
  public Cube read(ReadRequest request) throws IOException {
    Path file = request.file().toAbsolutePath();
    FileInfo[] planes =
        new TiffDecoder(
                PendingFiles.folderOf(file) + File.separator, String.valueOf(file.getFileName()))
            .getTiffInfo();
    if (planes == null || planes.length == 0 || end(planes) > Files.size(file)) {
      throw new DataException(
          "It is cut short or damaged: its header points beyond its end. Copy or save it again.");
    }
    ImagePlus image = FileInfoVirtualStack.openVirtual(file.toString());
    if (image == null) {
      throw new DataException(
          "ImageJ cannot decode this TIFF. Open it with Bio-Formats and save it again.");
    }
    StackReader reader = new StackReader(image, null);
    reader.notes().forEach(request.notes());
    Cube cube = reader.cube(request.scratch(), request.progress());
    return cube.with(cube.metadata().withName(request.metadata().name()));
  }

  /** Where the pixels end. ImageJ would fill what is missing with zeros. */
  private static double end(FileInfo[] planes) {
    return Arrays.stream(planes)
        .mapToDouble(
            plane ->
                plane.compression > FileInfo.COMPRESSION_NONE
                    ? (double) plane.getOffset()
                    : plane.getOffset()
                        + (double) plane.width
                            * plane.height
                            * plane.getBytesPerPixel()
                            * Math.max(1, plane.nImages))
        .max()
        .orElse(0);
  }
}
