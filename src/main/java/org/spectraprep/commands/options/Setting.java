package org.spectraprep.commands.options;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Require;

/** One key of a command, as text: the same in dialogs, macros, recipes and on the command line. */
public final class Setting {
  /** The style of a text parameter that holds ranges in axis units. */
  public static final String RANGES = "ranges";

  /**
   * The style of a text parameter that holds positions in axis units, which {@link #positions}
   * reads. In a dialog, a click on the preview adds one and a click on its mark removes it.
   */
  public static final String POSITIONS = "positions";

  /** The styles of text parameters that name a file or a folder, which a dialog can browse for. */
  public static final String FILE = "open";

  public static final String FOLDER = "directory";

  private final Object command;
  private final Field field;
  private final Parameter parameter;

  private Setting(Object command, Field field) {
    this.command = command;
    this.field = field;
    parameter = field.getAnnotation(Parameter.class);
    field.setAccessible(true);
  }

  /** The number, text and boolean inputs that one class declares, in their order. */
  public static List<Setting> declaredBy(Class<?> type, Object command) {
    return Arrays.stream(type.getDeclaredFields())
        .filter(
            field ->
                field.isAnnotationPresent(Parameter.class)
                    && field.getAnnotation(Parameter.class).type() == ItemIO.INPUT)
        .filter(field -> field.getType().isPrimitive() || field.getType() == String.class)
        .map(field -> new Setting(command, field))
        .toList();
  }

  /** Sets each key from text, and refuses an unknown one. A key without a value is a ticked box. */
  public static void assign(List<Setting> settings, String text) {
    KeyValues.parse(text)
        .forEach(
            (key, value) -> {
              Setting setting = find(settings, key);
              setting.set(value.orElseGet(setting::valueOfBareKey));
            });
  }

  /** The text that {@link #assign} reads back. */
  public static String text(List<Setting> settings) {
    return settings.stream().map(Setting::toString).collect(Collectors.joining(" "));
  }

  /** Those whose values are not among the defaults. */
  public static List<Setting> changed(List<Setting> settings, List<Setting> defaults) {
    List<String> usual = defaults.stream().map(Setting::toString).toList();
    return settings.stream().filter(setting -> !usual.contains(setting.toString())).toList();
  }

  public static Setting find(List<Setting> settings, String key) {
    return settings.stream()
        .filter(setting -> setting.key().equals(key))
        .findFirst()
        .orElseThrow(() -> unknown(key, settings));
  }

  /** Reads "520.7,1001", in the order given. Blank text gives no positions. */
  public static double[] positions(String key, String text) {
    String[] parts = text.isBlank() ? new String[0] : text.split(",", -1);
    if (!Arrays.stream(parts).map(String::strip).allMatch(Setting::isFiniteNumber)) {
      throw new ParameterException(
          key + " must be positions in axis units, such as 520.7,1001, but is " + text + ".");
    }
    return Arrays.stream(parts).mapToDouble(Double::parseDouble).toArray();
  }

  /** The same as a list. */
  public static List<Double> positionList(String key, String text) {
    return Arrays.stream(positions(key, text)).boxed().toList();
  }

  public String key() {
    return field.getName();
  }

  public String label() {
    return parameter.label();
  }

  public String help() {
    return parameter.description();
  }

  public List<String> choices() {
    return List.of(parameter.choices());
  }

  public String style() {
    return parameter.style();
  }

  public Class<?> type() {
    return field.getType();
  }

  public String value() {
    try {
      Object value = field.get(command);
      return value instanceof Double number ? Numbers.text(number) : Objects.toString(value, "");
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  public void set(String text) {
    try {
      field.set(command, parse(text.strip()));
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public String toString() {
    return KeyValues.format(key(), value());
  }

  private Object parse(String text) {
    if (type() == boolean.class) {
      return Boolean.valueOf(oneOf(List.of("true", "false"), text));
    }
    if (type() == String.class) {
      return choices().isEmpty() ? text : oneOf(choices(), text);
    }
    if (!isFiniteNumber(text)) {
      throw new ParameterException(
          key() + " must be a number, such as 0.5 or 1e6, but is '" + text + "'.");
    }
    double number = Double.parseDouble(text);
    if (type() == double.class) {
      return number;
    }
    Require.that(number == (int) number, key(), "a whole number under 2 billion", number);
    return (int) number;
  }

  private static boolean isFiniteNumber(String text) {
    return Numbers.isNumber(text) && Double.isFinite(Double.parseDouble(text));
  }

  private String oneOf(List<String> allowed, String text) {
    return allowed.stream()
        .filter(text::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new ParameterException(
                    key()
                        + " must be one of "
                        + String.join(", ", allowed)
                        + ", but is '"
                        + text
                        + "'."));
  }

  private String valueOfBareKey() {
    if (type() != boolean.class) {
      throw new ParameterException(key() + " needs a value, as in " + this + ".");
    }
    return "true";
  }

  private static ParameterException unknown(String key, List<Setting> settings) {
    String keys = settings.stream().map(Setting::key).collect(Collectors.joining(", "));
    return new ParameterException(
        "There is no key '"
            + key
            + "'. "
            + (keys.isEmpty() ? "This step takes none." : "The keys are " + keys + "."));
  }
}
