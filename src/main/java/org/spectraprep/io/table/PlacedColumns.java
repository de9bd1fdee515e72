package org.spectraprep.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spectraprep.io.text.NumberSyntax;
import org.spectraprep.io.text.UnitNames;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Scale;
import org.spectraprep.spectra.Stacking;

/**
 * The map that column names describe: {@code x3_y1} in our own tables, {@code name(3/1)} in
 * WITec's. In ours, braces after the first name hold the scale and the layers.
 *
 * @param order which column lies at each pixel
 */
record PlacedColumns(Geometry geometry, int[] order, List<String> labels) {
  private static final Pattern PLACE =
      Pattern.compile("(?is)x(\\d{1,9})[_ ]y(\\d{1,9})|(.*?) ?\\((\\d{1,9})/(\\d{1,9})\\)");
  private static final Pattern VALUE_HEADING =
      Pattern.compile("(?is)y|0|(intensity|counts|ccd cts|processed|dark subtracted)(\\W.*|_.*)?");
  private static final Pattern ESCAPE = Pattern.compile("^'(?='*[=+\\-@#])");
  private static final Pattern EXTRAS =
      Pattern.compile(
          "(?is)(.*) \\{(?:scale=(\\S+)/(\\S+)/(\\S+)/(\\S+) unit=([^}]*?))? ?(?:stacking=(CHANNELS|SLICES|FRAMES)/([1-9]\\d{0,3})/([1-9]\\d{0,3}))?(?: step=(\\S+))?}");

  /** The name of a pixel's column, from which {@link #of} gets its label and place back. */
  static String name(Cube cube, int pixel) {
    Geometry geometry = cube.geometry();
    String name = ColumnNames.of(cube, pixel);
    if (!cube.metadata().labels().isEmpty() && geometry.pixels() > geometry.width()) {
      name += " (" + geometry.x(pixel) + "/" + pixel / geometry.width() + ")";
    }
    return pixel == 0 ? name + extras(geometry) : name;
  }

  static PlacedColumns of(List<String> headings) {
    List<String> names = new ArrayList<>(headings);
    names.replaceAll(name -> ESCAPE.matcher(name).replaceFirst(""));
    int marked =
        IntStream.range(0, names.size())
            .filter(i -> names.get(i).endsWith("}") && EXTRAS.matcher(names.get(i)).matches())
            .findFirst()
            .orElse(0);
    Matcher extras = EXTRAS.matcher(names.get(marked));
    if (!extras.matches()) {
      return placed(names);
    }
    names.set(marked, extras.group(1));
    PlacedColumns placed = placed(names);
    Scale scale =
        extras.group(2) == null
            ? Scale.NONE
            : UnitNames.scale(
                    NumberSyntax.ANY.parse(extras.group(2)),
                    NumberSyntax.ANY.parse(extras.group(3)),
                    NumberSyntax.ANY.parse(extras.group(4)),
                    NumberSyntax.ANY.parse(extras.group(5)),
                    extras.group(6))
                .withLayerStep(
                    NumberSyntax.ANY.parse(Objects.requireNonNullElse(extras.group(10), "0")));
    Stacking stacking =
        extras.group(7) == null
            ? Stacking.PLAIN
            : new Stacking(
                Stacking.Dimension.valueOf(extras.group(7).toUpperCase(Locale.ROOT)),
                Integer.parseInt(extras.group(8)),
                Integer.parseInt(extras.group(9)));
    Geometry flat = placed.geometry();
    Stacking fitting = flat.height() % stacking.layers() == 0 ? stacking : Stacking.PLAIN;
    return new PlacedColumns(
        new Geometry(flat.width(), flat.height() / fitting.layers(), fitting, scale),
        placed.order(),
        placed.labels());
  }

  private static String extras(Geometry geometry) {
    Scale scale = geometry.scale();
    Stacking stacking = geometry.stacking();
    List<String> parts = new ArrayList<>();
    if (scale.isCalibrated()) {
      parts.add(
          "scale="
              + DoubleStream.of(
                      scale.pixelWidth(), scale.pixelHeight(), scale.originX(), scale.originY())
                  .mapToObj(Numbers::text)
                  .collect(Collectors.joining("/"))
              + " unit="
              + scale.unit().replace(Scale.MICROMETER, "um"));
    }
    if (!stacking.equals(Stacking.PLAIN)) {
      parts.add(
          "stacking=" + stacking.spectral() + "/" + stacking.inner() + "/" + stacking.outer());
    }
    if (scale.layerStep() > 0) {
      parts.add("step=" + Numbers.text(scale.layerStep()));
    }
    return parts.isEmpty() ? "" : " {" + String.join(" ", parts) + "}";
  }

  private static PlacedColumns placed(List<String> names) {
    int count = names.size();
    int[] x = new int[count];
    int[] y = new int[count];
    String[] labels = new String[count];
    for (int i = 0; i < count; i++) {
      Matcher place = PLACE.matcher(names.get(i));
      if (!place.matches()) {
        return set(names);
      }
      int group = place.group(1) != null ? 1 : 4;
      x[i] = Integer.parseInt(place.group(group));
      y[i] = Integer.parseInt(place.group(group + 1));
      labels[i] = Objects.requireNonNullElse(place.group(3), "");
    }
    int width = Arrays.stream(x).max().orElse(0) + 1;
    int height = Arrays.stream(y).max().orElse(0) + 1;
    if ((long) width * height != count) {
      return set(names);
    }
    int[] order = new int[count];
    Arrays.fill(order, -1);
    for (int i = 0; i < count; i++) {
      order[y[i] * width + x[i]] = i;
    }
    if (Arrays.stream(order).anyMatch(i -> i < 0)) {
      return set(names);
    }
    boolean alike = Arrays.stream(labels).distinct().count() == 1;
    return new PlacedColumns(
        Geometry.of(width, height),
        order,
        alike ? List.of() : Arrays.stream(order).mapToObj(i -> labels[i]).toList());
  }

  private static PlacedColumns set(List<String> names) {
    int count = names.size();
    boolean unnamed =
        IntStream.range(0, count)
                .allMatch(
                    i -> names.get(i).isEmpty() || names.get(i).equalsIgnoreCase("s" + (i + 1)))
            || (names.stream().distinct().count() == 1
                && VALUE_HEADING.matcher(names.get(0)).matches());
    return new PlacedColumns(
        Geometry.of(count, 1), IntStream.range(0, count).toArray(), unnamed ? List.of() : names);
  }
}
