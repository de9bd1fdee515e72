package org.spectraprep.io;

import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.TiffDecoder;
import ij.measure.Calibration;
import java.io.File;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;

/**
 * TIFF stacks, through ImageJ's codec. Uncompressed planes are read where they lie; others are
 * unpacked one at a time.
 */
final class TiffReader implements SpectraReader {
  /** No codec that ImageJ reads packs better than this. */
  private static final double BEST_COMPRESSION = 1500;

  private static final Map<Integer, SampleType> TYPES =
      Map.of(
          FileInfo.GRAY8,
          SampleType.UINT8,
          FileInfo.COLOR8,
          SampleType.UINT8,
          FileInfo.GRAY16_SIGNED,
          SampleType.INT16,
          FileInfo.GRAY16_UNSIGNED,
          SampleType.UINT16,
          FileInfo.GRAY32_INT,
          SampleType.INT32,
          FileInfo.GRAY32_UNSIGNED,
          SampleType.UINT32,
          FileInfo.GRAY32_FLOAT,
          SampleType.FLOAT32,
          FileInfo.GRAY64_FLOAT,
          SampleType.FLOAT64);

  @Override
  public boolean recognizes(Path file, byte[] head) {
    String start = Encodings.latin(head);
    return start.startsWith("II*\0") || start.startsWith("MM\0*");
  }

  @Override
  public Cube read(ReadRequest request) throws IOException {
    if (Gzip.isPacked(request.file())) {
      throw new DataException("It is a gzipped TIFF. Unpack it first.");
    }
    Cube cube = BinaryFile.open(request.file()).toCube(file -> parse(file, request));
    return cube.with(cube.metadata().withName(request.metadata().name()));
  }

  private static Cube parse(BinaryFile file, ReadRequest request) throws IOException {
    TiffStructure texts = new TiffStructure(file, request.progress());
    Path path = request.file().toAbsolutePath();
    FileInfo[] planes =
        new TiffDecoder(
                PendingFiles.folderOf(path) + File.separator, String.valueOf(path.getFileName()))
            .getTiffInfo();
    if (planes == null || planes.length == 0) {
      throw Refusals.damaged("it lists no image");
    }
    FileInfo first = planes[0];
    for (FileInfo plane : planes) {
      check(file, plane, first);
    }
    ImagePlus image = TiffStack.image(path, planes, texts);
    StackReader reader = new StackReader(image, null);
    reader.notes().forEach(request.notes());
    SampleType type = TYPES.get(first.fileType);
    Calibration calibration = image.getCalibration();
    boolean plainValues =
        !calibration.calibrated() || (calibration.isSigned16Bit() && type == SampleType.INT16);
    if (type == null
        || !plainValues
        || !Arrays.stream(planes).allMatch(TiffReader::liesInOnePiece)) {
      file.close();
      return reader.cube(request.scratch(), request.progress());
    }
    Geometry geometry = reader.geometry();
    int channels = reader.axis().size();

    return new Cube(
        geometry,
        reader.axis(),
        reader.metadata(),
        new BandStore(
            file.in(first.intelByteOrder ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN),
            type,
            geometry.planeSize(),
            (layer, channel) ->
                TiffStack.offset(
                    planes, geometry.stacking().planeIndex((int) channel, (int) layer, channels))));
  }

  /** ImageJ would fill what is missing with zeros. */
  private static void check(BinaryFile file, FileInfo plane, FileInfo first) {
    if (plane.width < 1
        || plane.height < 1
        || plane.width != first.width
        || plane.height != first.height
        || plane.fileType != first.fileType) {
      throw new DataException(
          "Its images differ in size or type, so they are no stack. Open it with Bio-Formats and save one series.");
    }
    if (plane.samplesPerPixel > 1) {
      throw new DataException(
          "Its pixels have "
              + plane.samplesPerPixel
              + " samples each, as colours do. Save it with one page to a channel.");
    }
    double bytes =
        (double) plane.width
            * plane.height
            * Math.max(1, plane.getBytesPerPixel())
            * Math.max(1, plane.nImages);
    if (plane.compression <= FileInfo.COMPRESSION_NONE) {
      file.require(plane.getOffset(), bytes);
      return;
    }
    file.require(0, bytes / BEST_COMPRESSION);
    for (int s = 0;
        plane.stripOffsets != null && plane.stripLengths != null && s < plane.stripOffsets.length;
        s++) {
      file.require(Integer.toUnsignedLong(plane.stripOffsets[s]), plane.stripLengths[s]);
    }
  }

  private static boolean liesInOnePiece(FileInfo plane) {
    int[] offsets = plane.stripOffsets;
    int[] lengths = plane.stripLengths;
    return plane.compression <= FileInfo.COMPRESSION_NONE
        && (offsets == null
            || lengths == null
            || IntStream.range(1, offsets.length)
                .allMatch(s -> offsets[s] == offsets[s - 1] + lengths[s - 1]));
  }
}
