package org.spectraprep.io.camera;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.spectraprep.io.bytes.BinaryFile;
import org.spectraprep.io.bytes.BinaryReader;
import org.spectraprep.io.bytes.RecordStore;
import org.spectraprep.io.bytes.SampleType;
import org.spectraprep.io.spi.FileNames;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadOptions;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.table.StageGrid;
import org.spectraprep.io.text.UnitNames;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;

/**
 * Princeton Instruments .spe. WinSpec's version 2 describes its frames in a fixed header;
 * LightField's version 3 does so in XML after them.
 */
public final class SpeReader implements BinaryReader {
  private static final int HEADER = 4100;
  private static final int WIDTH = 42;
  private static final int SAMPLE_TYPE = 108;
  private static final int HEIGHT = 656;
  private static final int FOOTER = 678;
  private static final int FRAMES = 1446;
  private static final int FIRST_COLUMN = 1512;
  private static final int LAST_COLUMN = 1514;
  private static final int BINNING = 1516;
  private static final int VERSION = 1992;
  private static final int SIGNATURE = 2996;
  private static final int SHOWN_UNIT = 3016;
  private static final int CALIBRATED = 3098;
  private static final int POLYNOMIAL_UNIT = 3100;
  private static final int POLYNOMIAL_ORDER = 3101;
  private static final int COEFFICIENTS = 3263;
  private static final int LASER = 3311;

  private static final int MAX_ORDER = 5;
  private static final int WINVIEW_ID = 0x01234567;
  private static final int NANOMETERS = 4;
  private static final int RAMAN_SHIFT = 6;

  /** Programs of other makers leave the signature out, so then the name and sizes must tell. */
  @Override
  public boolean recognizes(Path file, byte[] head) {
    if (head.length < SIGNATURE + Integer.BYTES) {
      return false;
    }
    ByteBuffer header = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
    return header.getInt(SIGNATURE) == WINVIEW_ID
        || (FileNames.extension(file).equals("spe")
            && sampleType(header).isPresent()
            && HEADER + frameBytes(header) * header.getInt(FRAMES) == file.toFile().length());
  }

  @Override
  public Set<ReadOptions.Key> options() {
    return Set.of(ReadOptions.Key.ITEM);
  }

  @Override
  public Cube parse(BinaryFile file, ReadRequest request) {
    ByteBuffer header = file.read(0, HEADER);
    if (header.getFloat(VERSION) >= 3 && header.getLong(FOOTER) != 0) {
      return SpeFooter.of(file, header.getLong(FOOTER)).cube(file, HEADER, request);
    }
    request.choose("region", List.of("the whole frame"), 0);
    SampleType type =
        sampleType(header).orElseThrow(() -> ReadErrors.damaged("its sample type is unknown"));
    int frames = header.getInt(FRAMES);
    double bytes = frameBytes(header) * frames;
    if (bytes <= 0) {
      throw ReadErrors.damaged("its header counts no values");
    }
    file.require(HEADER, bytes);
    if (file.size() - HEADER - bytes >= frameBytes(header)) {
      request.note("It is longer than its " + frames + " frames; the rest was left out.");
    }
    double laser = UnitNames.laser(header.getDouble(LASER));
    Axis axis = axis(header, request);
    StageGrid grid = StageGrid.ofFrames(count(header, HEIGHT), frames).reportedTo(request);
    return new Cube(
        grid.geometry(),
        header.get(SHOWN_UNIT) == RAMAN_SHIFT
            ? PixelCalibration.ramanShift(axis, laser, request)
            : axis,
        request.metadata().withLaser(laser),
        new RecordStore(file, HEADER, type, p -> p));
  }

  private static Axis axis(ByteBuffer header, ReadRequest request) {
    int channels = count(header, WIDTH);
    int order = header.get(POLYNOMIAL_ORDER);
    if (header.get(CALIBRATED) == 0 || order < 1 || order > MAX_ORDER) {
      return PixelCalibration.missing(channels, request);
    }
    double[] coefficients = new double[order + 1];
    Arrays.setAll(coefficients, i -> header.getDouble(COEFFICIENTS + i * Double.BYTES));
    int first = count(header, FIRST_COLUMN);
    int binning = count(header, BINNING);
    // A glued or processed spectrum keeps the region of its source, which no longer describes it.
    boolean asReadOut =
        first > 0 && binning > 0 && (count(header, LAST_COLUMN) - first + 1) / binning == channels;
    int unit = header.get(POLYNOMIAL_UNIT);
    return new PixelCalibration(coefficients, asReadOut ? first : 1, asReadOut ? binning : 1)
        .axis(
            channels,
            unit == 0 || unit == NANOMETERS
                ? Axis.NANOMETER
                : unit == RAMAN_SHIFT ? Axis.WAVENUMBER : "",
            request);
  }

  private static double frameBytes(ByteBuffer header) {
    return (double) count(header, WIDTH)
        * count(header, HEIGHT)
        * sampleType(header).map(SampleType::bytes).orElse(0);
  }

  private static int count(ByteBuffer header, int offset) {
    return Short.toUnsignedInt(header.getShort(offset));
  }

  private static Optional<SampleType> sampleType(ByteBuffer header) {
    return Optional.ofNullable(
        switch (header.getShort(SAMPLE_TYPE)) {
          case 0 -> SampleType.FLOAT32;
          case 1 -> SampleType.INT32;
          case 2 -> SampleType.INT16;
          case 3 -> SampleType.UINT16;
          case 5 -> SampleType.FLOAT64;
          case 6 -> SampleType.UINT8;
          case 8 -> SampleType.UINT32;
          default -> null;
        });
  }
}
