package org.spectraprep.io.spi;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Require;

/** Read options by the keys of macros and the command line, each as text, a number or a boolean. */
public record OptionValues(Map<String, ?> values) {
  private static final List<String> KEYS =
      List.of(
          "item",
          "layout",
          "decimal",
          "encoding",
          "unit",
          "laser",
          "resample",
          "width",
          "height",
          "scan",
          "pixel");

  /** Refuses an unknown key and a wrong value. */
  public ReadOptions options() {
    for (Object key : values.keySet()) {
      if (!KEYS.contains(key)) {
        throw new ParameterException(
            "There is no key '" + key + "'. The keys are " + String.join(", ", KEYS) + ".");
      }
    }
    return new ReadOptions(
        text("item"),
        choice("layout", List.of(ReadOptions.Layout.values())),
        choice("decimal", List.of(ReadOptions.Decimal.values())),
        text("encoding"),
        text("unit"),
        number("laser"),
        choice("resample", List.of(false, true)),
        new Folding(
            count("width"),
            count("height"),
            choice("scan", List.of(Folding.Scan.values())),
            number("pixel")));
  }

  private String text(String key) {
    return Objects.toString(values.get(key), "").strip();
  }

  /** The first is the default. */
  private <T> T choice(String key, List<T> choices) {
    List<String> names =
        choices.stream()
            .map(choice -> String.valueOf(choice).toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    int index = text(key).isEmpty() ? 0 : names.indexOf(text(key).toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new ParameterException(
          key + " must be one of " + String.join(", ", names) + ", but is '" + text(key) + "'.");
    }
    return choices.get(index);
  }

  private double number(String key) {
    if (!text(key).isEmpty() && !Numbers.isNumber(text(key))) {
      throw new ParameterException(key + " must be a number, but is '" + text(key) + "'.");
    }
    return text(key).isEmpty() ? 0 : Double.parseDouble(text(key));
  }

  private int count(String key) {
    double number = number(key);
    Require.that(number == (int) number, key, "a whole number under 2 billion", number);
    return (int) number;
  }
}
