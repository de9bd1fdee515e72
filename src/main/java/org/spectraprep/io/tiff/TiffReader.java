package org.spectraprep.io.tiff;

import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.TiffDecoder;
import ij.measure.Calibration;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.spectraprep.io.bytes.BandStore;
import org.spectraprep.io.bytes.BinaryFile;
import org.spectraprep.io.bytes.Encodings;
import org.spectraprep.io.bytes.Gzip;
import org.spectraprep.io.bytes.SampleType;
import org.spectraprep.io.spi.FileNames;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.spi.SpectraReader;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;

/**
 * TIFF stacks, through ImageJ's codec. Uncompressed planes are read where they lie; others are
 * unpacked one at a time.
 */
public final class TiffReader implements SpectraReader {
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
                FileNames.folderOf(path) + File.separator, String.valueOf(path.getFileName()))
            .getTiffInfo();
    if (planes == null || planes.length == 0) {
      throw ReadErrors.damaged("it lists no image");
    }
    FileInfo first = planes[0];
    for (FileInfo plane : planes) {
      request.progress().stopIfCancelled();
      check(file, plane, first);
    }
    ImagePlus image = TiffStack.image(path, planes, texts);
    StackReader reader = new StackReader(image, null).requireAxisKept();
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
  private static void check(BinaryFile file, FileInfo plane, FileInfo first) throws IOException {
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
    if (plane.stripOffsets == null
        || plane.stripLengths == null
        || plane.stripOffsets.length != plane.stripLengths.length) {
      throw ReadErrors.damaged("it does not list its strips");
    }
    boolean deflated =
        plane.compression == FileInfo.ZIP || plane.compression == FileInfo.ZIP_WITH_DIFFERENCING;
    double unpacked = 0;
    for (int s = 0; s < plane.stripOffsets.length; s++) {
      long offset = Integer.toUnsignedLong(plane.stripOffsets[s]);
      file.require(offset, plane.stripLengths[s]);
      unpacked +=
          deflated ? (double) inflatedSize(file.read(offset, plane.stripLengths[s])) : bytes;
    }
    if (unpacked < bytes) {
      throw ReadErrors.damaged("its strips hold less than an image");
    }
  }

  /** ImageJ goes on after a failed checksum, and waits for ever on a strip that ends early. */
  private static long inflatedSize(ByteBuffer strip) throws IOException {
    byte[] packed = new byte[strip.remaining()];
    strip.get(packed);
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      long size = in.transferTo(OutputStream.nullOutputStream());
      if (size == 0) {
        throw new EOFException();
      }
      return size;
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
