package org.spectraprep.io.tiff;

import ij.process.ImageProcessor;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Numbers;

/**
 * A copy of the axis in an image's Info, which outlives the slice labels when ImageJ2 converts the
 * image. The Info does not follow edits, so each position comes with a checksum of a few pixels of
 * its plane, and is given back only to a plane that still has it.
 */
final class StoredAxis {
  private static final String PREFIX = "spectraprep.axis.";

  /** Enough to tell thousands of planes apart, even in small whole counts. */
  private static final int WITNESSES = 8;

  /** How many pixels are tried, as those of a masked map are mostly blank. */
  private static final int CANDIDATES = 64;

  /** Its multiples spread evenly over a map of any width. */
  private static final double GOLDEN_RATIO = 0.6180339887498949;

  private StoredAxis() {}

  /** Lines for the Info; none for data without an axis. */
  static String write(Cube cube) {
    Axis axis = cube.axis();
    if (axis.isChannelCount()) {
      return "";
    }
    Map<Integer, double[]> witnesses = witnesses(cube);
    return line("unit", Stream.of(URLEncoder.encode(axis.unit(), StandardCharsets.UTF_8)))
        + line("values", Arrays.stream(axis.values()).mapToObj(Numbers::text))
        + line("pixels", witnesses.keySet().stream().map(String::valueOf))
        + line(
            "checksums",
            IntStream.range(0, axis.size())
                .mapToObj(c -> checksum(witnesses.values().stream().mapToDouble(y -> y[c]))));
  }

  static boolean isIn(String info) {
    return info.contains(PREFIX + "values");
  }

  /** The axis of these planes, which may be a part of the stored ones, or in another order. */
  static Optional<Axis> restore(String info, int count, IntFunction<ImageProcessor> planes) {
    List<String> values = items(info, "values");
    List<String> stored = items(info, "checksums");
    List<String> pixels = items(info, "pixels");
    if (stored.size() != values.size()
        || pixels.isEmpty()
        || !values.stream().allMatch(Numbers::isNumber)
        || !pixels.stream().allMatch(pixel -> pixel.matches("\\d{1,9}"))) {
      return Optional.empty();
    }
    List<String> found = new ArrayList<>();
    for (int c = 0; c < count; c++) {
      ImageProcessor plane = planes.apply(c);
      if (pixels.stream().anyMatch(pixel -> Integer.parseInt(pixel) >= plane.getPixelCount())) {
        return Optional.empty();
      }
      found.add(
          checksum(pixels.stream().mapToDouble(pixel -> plane.getf(Integer.parseInt(pixel)))));
    }
    Axis whole =
        new Axis(
            values.stream().mapToDouble(Double::parseDouble).toArray(),
            URLDecoder.decode(String.join("", items(info, "unit")), StandardCharsets.UTF_8));
    return found.equals(stored) ? Optional.of(whole) : channelsOf(found, stored).map(whole::select);
  }

  /** Nothing unless each plane is exactly one of the stored ones. */
  private static Optional<int[]> channelsOf(List<String> found, List<String> stored) {
    Map<String, Integer> places = new HashMap<>();
    for (int c = 0; c < stored.size(); c++) {
      places.merge(stored.get(c), c, (first, second) -> -1);
    }
    int[] channels = found.stream().mapToInt(sum -> places.getOrDefault(sum, -1)).toArray();
    return Arrays.stream(channels).filter(c -> c >= 0).distinct().count() == channels.length
        ? Optional.of(channels)
        : Optional.empty();
  }

  /** Pixels of the first layer whose spectra are not flat. */
  private static Map<Integer, double[]> witnesses(Cube cube) {
    int size = cube.geometry().planeSize();
    Map<Integer, double[]> witnesses = new LinkedHashMap<>();
    for (int i = 0; i < Math.min(size, CANDIDATES) && witnesses.size() < WITNESSES; i++) {
      int pixel = size <= CANDIDATES ? i : (int) (size * ((0.5 + i * GOLDEN_RATIO) % 1));
      double[] spectrum = cube.spectrum(pixel);
      if (Arrays.stream(spectrum).anyMatch(value -> Double.compare(value, spectrum[0]) != 0)) {
        witnesses.put(pixel, spectrum);
      }
    }
    return witnesses;
  }

  private static String checksum(DoubleStream values) {
    CRC32 sum = new CRC32();
    values.forEach(
        value ->
            sum.update(
                ByteBuffer.allocate(Float.BYTES)
                    .putInt(Float.floatToIntBits((float) value))
                    .array()));
    return Long.toHexString(sum.getValue());
  }

  private static String line(String key, Stream<String> items) {
    return items.collect(Collectors.joining(" ", PREFIX + key + " = ", "\n"));
  }

  private static List<String> items(String info, String key) {
    Matcher line = Pattern.compile(Pattern.quote(PREFIX + key) + " *[=:] *(\\S.*)").matcher(info);
    return line.find() ? List.of(line.group(1).strip().split(" +", -1)) : List.of();
  }
}
