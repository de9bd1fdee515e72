package org.spectraprep.io.camera;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.spectraprep.io.bytes.BinaryFile;
import org.spectraprep.io.bytes.RecordStore;
import org.spectraprep.io.bytes.SampleType;
import org.spectraprep.io.spi.Limits;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.table.StageGrid;
import org.spectraprep.io.text.NumberSyntax;
import org.spectraprep.io.text.UnitNames;
import org.spectraprep.io.text.XmlInput;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Store;

/** The XML at the end of a LightField file: frames, the regions in each, and their calibrations. */
final class SpeFooter {
  private static final Pattern COMMA = Pattern.compile(",");

  /** An element, by its attributes. */
  private record Part(String name, Map<String, String> attributes) {
    String text(String key) {
      return attributes.getOrDefault(key, "");
    }

    int count(String key) {
      if (!text(key).matches("\\d{1,9}")) {
        throw ReadErrors.damaged("its " + name + " has no " + key);
      }
      return Integer.parseInt(text(key));
    }
  }

  private final long start;
  private final List<Part> parts = new ArrayList<>();

  private SpeFooter(long start) {
    this.start = start;
  }

  static SpeFooter of(BinaryFile file, long start) {
    file.require(start, 1);
    Limits.requireRoom("Its description", 4.0 * (double) (file.size() - start));
    SpeFooter footer = new SpeFooter(start);
    try {
      XMLStreamReader xml =
          XmlInput.of(
              new StringReader(file.text(start, file.size() - start).replace("\uFEFF", "")));
      while (XmlInput.nextElement(xml)) {
        footer.add(xml);
      }
    } catch (XMLStreamException e) {
      throw XmlInput.malformed(e);
    }
    return footer;
  }

  private void add(XMLStreamReader xml) throws XMLStreamException {
    String name = xml.getLocalName();
    if (name.matches("DataBlock|WavelengthMapping|SensorInformation|SensorMapping")) {
      parts.add(new Part(name, XmlInput.attributes(xml)));
    }
    if (name.equals("WavelengthMapping") && xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
      // Where errors are given, each wavelength has its own after a comma, and blanks part the
      // pairs.
      boolean paired = xml.getLocalName().equals("WavelengthError");
      String list = xml.getElementText().strip();
      parts
          .get(parts.size() - 1)
          .attributes()
          .put("wavelengths", paired ? list.replaceAll(",\\S*\\s*", ",") : list);
    }
  }

  Cube cube(BinaryFile file, long data, ReadRequest request) {
    List<Part> regions = blocks("Region");
    if (blocks("Frame").size() != 1 || regions.isEmpty()) {
      throw ReadErrors.damaged("it describes no frames");
    }
    Part frame = blocks("Frame").get(0);
    SampleType type = sampleType(frame.text("pixelFormat"));
    int chosen =
        request.choose(
            "region",
            regions.stream().map(r -> r.count("width") + " x " + r.count("height")).toList(),
            0);
    Part region = regions.get(chosen);
    long before = regions.stream().limit(chosen).mapToLong(r -> r.count("stride")).sum();
    int channels = region.count("width");
    int rows = region.count("height");
    int frames = frame.count("count");
    long stride = frame.count("stride");
    long row = (long) channels * type.bytes();
    if ((double) row * rows != region.count("size")
        || region.count("size") == 0
        || frames == 0
        || before + region.count("size") > stride
        || data + frames * stride > start) {
      throw ReadErrors.damaged("its frames are not as long as it describes them");
    }
    Geometry geometry = StageGrid.ofFrames(rows, frames).reportedTo(request).geometry();
    Optional<Part> mapping = calibration("WavelengthMapping", frame, region);
    return new Cube(
        geometry,
        mapping
            .map(found -> axis(found, frame, region, request))
            .orElseGet(() -> PixelCalibration.missing(channels, request)),
        request
            .metadata()
            .withLaser(
                UnitNames.laser(
                    NumberSyntax.POINT.parse(mapping.map(m -> m.text("laserLine")).orElse("")))),
        rows == 1 || stride == row * rows
            ? new RecordStore(file, data + before, rows == 1 ? stride : 0, type, p -> p)
            : spaced(file, data + before, stride, rows, type));
  }

  /** Frames of several rows, with time stamps or other regions between them. */
  private static Store spaced(
      BinaryFile file, long offset, long stride, int rows, SampleType type) {
    return file.closedWith(
        (first, count, channels) -> {
          float[] spectrum = new float[channels.length];
          long bytes = (long) channels.length * type.bytes();
          for (int p = 0; p < count; p++) {
            long at = offset + (first + p) / rows * stride + (first + p) % rows * bytes;
            type.decode(file.read(at, bytes), spectrum, 0, spectrum.length);
            for (int c = 0; c < spectrum.length; c++) {
              channels[c][p] = spectrum[c];
            }
          }
        });
  }

  /** The list covers the region, or else the whole sensor, of which the region is a binned part. */
  private Axis axis(Part mapping, Part frame, Part region, ReadRequest request) {
    double[] listed = XmlInput.numbers(mapping.text("wavelengths"), COMMA);
    int channels = region.count("width");
    if (calibration("SensorInformation", frame, region)
        .filter(sensor -> isMirrored(sensor) != isMirrored(mapping))
        .isPresent()) {
      request.note(
          "The sensor was mirrored after its calibration, which was read as it stands. Check the direction of the axis.");
    }
    if (listed.length == channels) {
      return new Axis(listed, Axis.NANOMETER);
    }
    Optional<Part> place = calibration("SensorMapping", frame, region);
    int first = place.map(part -> part.count("x")).orElse(0);
    int binning = place.map(part -> part.count("xBinning")).orElse(0);
    if (binning == 0 || first + (long) binning * channels > listed.length) {
      request.note("Its wavelengths do not fit its frames, so channels count from 1.");
      return Axis.channels(channels);
    }
    return new Axis(
        IntStream.range(0, channels)
            .map(c -> first + c * binning)
            .mapToDouble(from -> Arrays.stream(listed, from, from + binning).sum() / binning)
            .toArray(),
        Axis.NANOMETER);
  }

  private static boolean isMirrored(Part part) {
    return part.text("orientation").contains("Horizontal");
  }

  private List<Part> blocks(String type) {
    return parts.stream()
        .filter(part -> part.name().equals("DataBlock") && part.text("type").equals(type))
        .toList();
  }

  /** Blocks refer to their calibrations by id. */
  private Optional<Part> calibration(String name, Part frame, Part region) {
    List<String> ids =
        COMMA
            .splitAsStream(region.text("calibrations") + "," + frame.text("calibrations"))
            .map(String::strip)
            .toList();
    return parts.stream()
        .filter(part -> part.name().equals(name) && ids.contains(part.text("id")))
        .findFirst();
  }

  private static SampleType sampleType(String format) {
    return switch (format) {
      case "MonochromeUnsigned16" -> SampleType.UINT16;
      case "MonochromeUnsigned32" -> SampleType.UINT32;
      case "MonochromeFloating32" -> SampleType.FLOAT32;
      default -> throw ReadErrors.damaged("its pixels are " + ReadErrors.quoted(format));
    };
  }
}
