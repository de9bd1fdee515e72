package org.spectraprep.methods.normalize;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Numbers;

/** What is to be predicted from the spectra: by name, a value for each pixel, NaN where unknown. */
@FunctionalInterface
public interface Targets {
  /** The spectra's own labels: one target if they are numbers, else 0 or 1 for each class. */
  Targets LABELS =
      (geometry, metadata) -> {
        if (metadata.labels().size() != geometry.pixels()) {
          throw new DataException(
              "targets=labels needs a label for each spectrum, but these have none. Name a table, an image or a CSV file of targets.");
        }
        return ofText("label", metadata.labels());
      };

  /**
   * The targets of a set, by name.
   *
   * @param geometry the shape of the set
   * @param metadata what is known of it, with the spectra's labels
   */
  Map<String, double[]> of(Geometry geometry, Metadata metadata);

  /**
   * Reads a column of numbers or of class names. Blank cells, "NA" and "NaN" are unknown.
   *
   * @param name the column's heading
   * @param cells its text, one cell for each pixel
   */
  static Map<String, double[]> ofText(String name, List<String> cells) {
    Predicate<String> isKnown = Pattern.compile("(?i)|na|n/a|nan|\\?").asMatchPredicate().negate();
    List<String> values = cells.stream().filter(isKnown).distinct().toList();
    if (values.stream().allMatch(Numbers::isNumber)) {
      return Map.of(
          name,
          cells.stream()
              .mapToDouble(cell -> isKnown.test(cell) ? Double.parseDouble(cell) : Double.NaN)
              .toArray());
    }
    if (values.size() > Math.min(50, cells.size() / 2)) {
      throw new DataException(
          "The "
              + name
              + " values, such as '"
              + values.stream().filter(value -> !Numbers.isNumber(value)).findFirst().orElseThrow()
              + "', are neither numbers nor a few classes. Give targets of either kind.");
    }
    Map<String, double[]> classes = new LinkedHashMap<>();
    for (String value : values) {
      classes.put(
          value,
          cells.stream()
              .mapToDouble(cell -> cell.equals(value) ? 1 : isKnown.test(cell) ? 0 : Double.NaN)
              .toArray());
    }
    return classes;
  }
}
