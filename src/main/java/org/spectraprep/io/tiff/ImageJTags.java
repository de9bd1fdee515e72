package org.spectraprep.io.tiff;

import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.ByteProcessor;
import ij.process.ShortProcessor;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.IntStream;
import org.spectraprep.io.envi.StoredGeometry;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.text.NumberSyntax;
import org.spectraprep.io.text.UnitNames;
import org.spectraprep.spectra.Scale;

/**
 * What ImageJ keeps in a TIFF: settings in the description, and its Info and labels in two tags.
 */
final class ImageJTags {
  static final int DESCRIPTION = 270;
  private static final int METADATA_SIZES = 50838;
  private static final int METADATA = 50839;
  private static final int SIGNATURE = 0x494A494A;
  private static final int INFO = 0x696E666F;
  private static final int LABELS = 0x6C61626C;

  /** The resolutions that programs write when they know none. */
  private static final Set<Long> DEFAULT_DPI = Set.of(1L, 72L, 96L);

  private final TiffDirectory tags;
  private final Properties settings = new Properties();
  private final Map<Integer, List<String>> texts = new HashMap<>();

  ImageJTags(TiffDirectory tags) {
    this.tags = tags;
    try {
      settings.load(
          new StringReader(
              tags.text(DESCRIPTION).startsWith("ImageJ") ? tags.text(DESCRIPTION) : ""));
    } catch (IOException | IllegalArgumentException e) {
      throw ReadErrors.damaged("its description cannot be decoded");
    }
    double[] sizes = tags.numbers(METADATA_SIZES);
    ByteBuffer metadata = tags.bytes(METADATA);
    if (sizes.length > 1 && metadata.limit() >= 4 && metadata.getInt(0) == SIGNATURE) {
      readTexts(metadata, sizes);
    }
  }

  boolean isPresent() {
    return !settings.isEmpty();
  }

  String info() {
    return String.join("\n", texts.getOrDefault(INFO, List.of()));
  }

  List<String> labels() {
    return texts.getOrDefault(LABELS, List.of());
  }

  /** How many planes the description states; 1 if it states none. */
  int count(String key) {
    return (int) Math.max(1, number(key, 1));
  }

  /** The pixel size, from TIFF's own tags in ImageJ's units or else in TIFF's. */
  Calibration calibration(ReadRequest request) {
    Calibration calibration = new Calibration();
    calibration.setValueUnit(settings.getProperty("vunit"));
    double width = pixelSize(282);
    double height = pixelSize(283);
    int standard = tags.number(296, 1);
    if (settings.containsKey("unit")) {
      calibration.setUnit(settings.getProperty("unit"));
      Optional.ofNullable(settings.getProperty("yunit")).ifPresent(calibration::setYUnit);
      Optional.ofNullable(settings.getProperty("zunit")).ifPresent(calibration::setZUnit);
    } else if ((standard == 2 && !DEFAULT_DPI.contains(Math.round(1 / width))) || standard == 3) {
      double micrometers = UnitNames.inMicrometers(standard == 2 ? "inch" : "cm");
      calibration.setUnit(Scale.MICROMETER);
      width *= micrometers;
      height *= micrometers;
    } else {
      if (standard == 1 && width != 1) {
        request.note("Its resolution has no unit, so the map has no scale.");
      }
      width = 1;
      height = 1;
    }
    calibration.pixelWidth = width;
    calibration.pixelHeight = height;
    // ImageJ leaves out a spacing of 1.
    calibration.pixelDepth = number("spacing", StoredGeometry.statesLayerStep(info()) ? 1 : 0);
    calibration.xOrigin = number("xorigin", 0);
    calibration.yOrigin = number("yorigin", 0);
    StoredGeometry.refine(calibration, info());
    return calibration;
  }

  /** What each stored integer stands for, as in ImageJ's signed 16-bit images; none if itself. */
  Optional<float[]> valueTable(int bits) {
    if (!settings.containsKey("cf") || (bits != 8 && bits != 16)) {
      return Optional.empty();
    }
    // ImageJ's functions have at most five coefficients.
    double[] coefficients = IntStream.range(0, 5).mapToDouble(i -> number("c" + i, 0)).toArray();
    Calibration calibration =
        new Calibration(
            new ImagePlus("", bits == 8 ? new ByteProcessor(1, 1) : new ShortProcessor(1, 1)));
    calibration.setFunction(
        (int) number("cf", Calibration.NONE),
        coefficients,
        "",
        Boolean.parseBoolean(settings.getProperty("zeroclip")));
    return Optional.ofNullable(calibration.getCTable());
  }

  private double pixelSize(int tag) {
    double[] resolution = tags.numbers(tag);
    return resolution.length == 2 && resolution[0] > 0 && resolution[1] > 0
        ? resolution[1] / resolution[0]
        : 1;
  }

  private double number(String key, double otherwise) {
    double value = NumberSyntax.POINT.parse(settings.getProperty(key, "").strip());
    return Double.isFinite(value) ? value : otherwise;
  }

  /** After a signature, the first part lists each kind of part and how many there are of it. */
  private void readTexts(ByteBuffer metadata, double[] sizes) {
    int at = (int) sizes[0];
    int part = 1;
    for (int k = 4; k + 8 <= sizes[0]; k += 8) {
      int kind = metadata.getInt(k);
      long end = part + Integer.toUnsignedLong(metadata.getInt(k + 4));
      if (end > sizes.length) {
        throw ReadErrors.damaged("it lists more labels than it holds");
      }
      List<String> found = new ArrayList<>();
      for (; part < end; at += (int) sizes[part++]) {
        if (kind == INFO || kind == LABELS) {
          found.add(
              metadata
                  .slice(at, (int) sizes[part])
                  .order(metadata.order())
                  .asCharBuffer()
                  .toString());
        }
      }
      texts.putIfAbsent(kind, found);
    }
  }
}
