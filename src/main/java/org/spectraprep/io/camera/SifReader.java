package org.spectraprep.io.camera;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spectraprep.io.bytes.BinaryFile;
import org.spectraprep.io.bytes.BinaryReader;
import org.spectraprep.io.bytes.Encodings;
import org.spectraprep.io.bytes.RecordStore;
import org.spectraprep.io.bytes.SampleType;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadOptions;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.table.StageGrid;
import org.spectraprep.io.text.NumberSyntax;
import org.spectraprep.io.text.UnitNames;
import org.spectraprep.io.text.XmlInput;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;

/**
 * Andor Solis .sif: lines of settings that differ from version to version, a calibration, the
 * layout of the frames, their time stamps, and floats. Only the signal is read.
 */
public final class SifReader implements BinaryReader {
  /** The settings and the user's comment come to a few kB. */
  private static final int MAX_SETTINGS = 1 << 20;

  /** A line of the layout or a time stamp is shorter. */
  private static final int LONGEST_LINE = 200;

  private static final String NUMBER = "[-+.\\deE]{1,30}";
  private static final String CUBIC = NUMBER + "(?: " + NUMBER + "){3}";

  /** Each part starts with its version, from 65536. The three titles have their lengths before. */
  private static final Pattern CALIBRATION =
      Pattern.compile(
          "(?s)\n655\\d\\d (?<kind>.)(?: .){5}\n(?<cubic>"
              + CUBIC
              + ") ?\n(?:"
              + CUBIC
              + " ?\n){2}(?<laser>"
              + NUMBER
              + ")\n(?:"
              + NUMBER
              + "\n){0,4}?(?=\\d{1,3}\n[^-+.\\d])");

  /** A stepped scan that is not glued keeps a calibration for each frame in its comment. */
  private static final Pattern FRAME_CALIBRATION =
      Pattern.compile("Calibration data for frame \\d+: ?(" + NUMBER + "(?:, ?" + NUMBER + "){3})");

  private static final Pattern SEPARATOR = Pattern.compile("[ ,]+");
  private static final int PIXELS = 1;
  private static final int WAVELENGTH = 2;
  private static final int RAMAN_SHIFT = 3;

  /** Layouts of later versions may add a second list of time stamps. */
  private static final int LAST_PLAIN_LAYOUT = 65538;

  /** Where the frames lie, and which columns of the detector they cover. */
  private record Frames(long offset, int count, int rows, int channels, int left, int binning) {
    long frameBytes() {
      return (long) Float.BYTES * rows * channels;
    }

    long end() {
      return offset + count * frameBytes();
    }
  }

  /** Reads the lines of a file from an offset on. */
  private static final class Cursor {
    private final BinaryFile file;
    private long at;

    Cursor(BinaryFile file, long at) {
      this.file = file;
      this.at = at;
    }

    /** A line of at least this many whole numbers. */
    long[] numbers(int least) {
      String text = latin(file, at, LONGEST_LINE);
      String line = text.substring(0, Math.max(0, text.indexOf('\n')));
      if (!line.matches(" *-?\\d{1,18}( +-?\\d{1,18}){" + (least - 1) + ",} *")) {
        throw ReadErrors.damaged("the layout of its frames cannot be read");
      }
      at += line.length() + 1;
      return SEPARATOR.splitAsStream(line.strip()).mapToLong(Long::parseLong).toArray();
    }

    String title() {
      long length = numbers(1)[0];
      String title = file.text(at, length);
      at += length;
      return title;
    }

    void skipLines(long count) {
      for (long line = 0; line < count; line++) {
        numbers(1);
      }
    }
  }

  @Override
  public boolean recognizes(Path file, byte[] head) {
    return Encodings.latin(head)
        .matches("(?s)(Andor Technology|Oriel Instruments) Multi-Channel File\n.*");
  }

  @Override
  public Set<ReadOptions.Key> options() {
    return Set.of(ReadOptions.Key.ITEM);
  }

  @Override
  public Cube parse(BinaryFile file, ReadRequest request) {
    String settings = latin(file, 0, MAX_SETTINGS);
    Matcher calibration = CALIBRATION.matcher(settings);
    if (!calibration.find()) {
      throw new DataException(
          "It is damaged, or an Andor file of a version that SpectraPrep does not read. Export it from Solis as ASCII.");
    }
    if (!settings.matches("(?s)[^\n]*\n\\d+ 1\n.*")) {
      request.note("It holds no signal, so its reference or background was read.");
    }
    Cursor cursor = new Cursor(file, calibration.end());
    cursor.title();
    String valueUnit = cursor.title();
    cursor.title();
    Frames frames = frames(cursor);
    noteOthers(file, frames, request);
    List<String> cubics =
        FRAME_CALIBRATION
            .matcher(settings.substring(0, calibration.start()))
            .results()
            .map(found -> found.group(1))
            .limit(frames.count())
            .toList();
    boolean stepped = cubics.stream().distinct().count() > 1;
    int chosen = choose(stepped ? cubics : List.of(), request);
    int kind = calibration.group("kind").charAt(0);
    boolean inNanometers = kind == WAVELENGTH || kind == RAMAN_SHIFT || !cubics.isEmpty();
    Axis axis =
        kind == PIXELS && cubics.isEmpty()
            ? PixelCalibration.missing(frames.channels(), request)
            : new PixelCalibration(
                    XmlInput.numbers(
                        cubics.isEmpty() ? calibration.group("cubic") : cubics.get(chosen),
                        SEPARATOR),
                    frames.left(),
                    frames.binning())
                .axis(frames.channels(), inNanometers ? Axis.NANOMETER : "", request);
    // Solis stores a laser wavelength whether or not anyone set it.
    double laser =
        kind == RAMAN_SHIFT
            ? UnitNames.laser(NumberSyntax.POINT.parse(calibration.group("laser")))
            : Double.NaN;
    return new Cube(
        StageGrid.ofFrames(frames.rows(), stepped ? 1 : frames.count())
            .reportedTo(request)
            .geometry(),
        PixelCalibration.ramanShift(axis, laser, request),
        request.metadata().withValueUnit(valueUnit).withLaser(laser),
        new RecordStore(
            file, frames.offset() + chosen * frames.frameBytes(), SampleType.FLOAT32, p -> p));
  }

  private static int choose(List<String> cubics, ReadRequest request) {
    return request.choose(
        "frame",
        cubics.isEmpty()
            ? List.of("all frames")
            : cubics.stream()
                .map(cubic -> "from " + cubic.replaceFirst("[.,].*", "") + " nm")
                .toList(),
        0);
  }

  /** The layout ends in the counts of frames, tracks, all values and the values of a frame. */
  private static Frames frames(Cursor cursor) {
    long[] layout = cursor.numbers(9);
    long count = layout[5];
    long tracks = layout[6];
    long rows = 0;
    List<Long> columns = List.of();
    for (long t = 0; t < tracks; t++) {
      // Left, top, right, bottom, and the binning of rows and of columns.
      long[] track = cursor.numbers(7);
      List<Long> own = List.of(track[1], (track[3] - track[1] + 1) / track[6], track[6]);
      if (t > 0 && !own.equals(columns)) {
        throw new DataException(
            "Its tracks cover different columns of the detector. Export it from Solis as ASCII.");
      }
      columns = own;
      rows += (track[2] - track[4] + 1) / track[5];
    }
    if (count < 1
        || rows < 1
        || columns.get(1) < 1
        || (double) rows * columns.get(1) != layout[8]) {
      throw ReadErrors.damaged("its tracks do not add up to its frames");
    }
    cursor.skipLines(count);
    if (layout[0] > LAST_PLAIN_LAYOUT && cursor.numbers(1)[0] == 1) {
      cursor.skipLines(count);
    }
    cursor.file.require(cursor.at, (double) Float.BYTES * count * layout[8]);
    return new Frames(
        cursor.at,
        Math.toIntExact(count),
        Math.toIntExact(rows),
        Math.toIntExact(columns.get(1)),
        Math.toIntExact(columns.get(0)),
        Math.toIntExact(columns.get(2)));
  }

  /** Lines of 0 or 1 tell what else follows, and prove that the values were found. */
  private static void noteOthers(BinaryFile file, Frames frames, ReadRequest request) {
    String flags = latin(file, frames.end(), 6);
    if (!flags.matches("(?s)[01]\n.*")) {
      throw ReadErrors.damaged("its values do not end where it says");
    }
    if (flags.matches("(?s)(0\n)?1\n.*")) {
      request.note(
          "Its "
              + (flags.startsWith("1") ? "reference" : "background")
              + " was left out; the signal is as Solis saved it.");
    }
  }

  private static String latin(BinaryFile file, long offset, int most) {
    return StandardCharsets.ISO_8859_1
        .decode(file.read(offset, Math.min(most, file.size() - offset)))
        .toString();
  }
}
