package org.spectraprep.io.spi;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Numbers;

/** The axis as slice labels such as "1430.816406 cm-1": only labels follow every ImageJ edit. */
public final class SliceLabels {
  private static final Pattern LABEL =
      Pattern.compile("(" + Numbers.PATTERN + ")(?: ?([^\\d\\s._-][^\\n]{0,23}))?");

  private SliceLabels() {}

  public static String of(Axis axis, int channel) {
    return (Numbers.text(axis.value(channel)) + " " + axis.unit()).strip();
  }

  /** A position cut to six digits, for a window's heading. Any other label stays as it is. */
  public static @Nullable String shortened(@Nullable String label) {
    Matcher parts = LABEL.matcher(label == null ? "" : label);
    return label != null && parts.matches()
        ? Numbers.rounded(Double.parseDouble(parts.group(1)), 6) + label.substring(parts.end(1))
        : label;
  }

  /** The axis, if every label is a number in one unit and they are not all the same. */
  public static Optional<Axis> parse(int count, IntFunction<@Nullable String> labels) {
    double[] values = new double[count];
    Set<String> units = new HashSet<>();
    for (int c = 0; c < count; c++) {
      String label = labels.apply(c);
      Matcher parts =
          LABEL.matcher(label == null ? "" : label.lines().findFirst().orElse("").strip());
      if (!parts.matches()) {
        return Optional.empty();
      }
      values[c] = Double.parseDouble(parts.group(1));
      units.add(Objects.requireNonNullElse(parts.group(2), ""));
    }
    boolean isAxis =
        units.size() == 1
            && Arrays.stream(values).allMatch(Double::isFinite)
            && (count == 1 || Arrays.stream(values).distinct().count() > 1);
    return isAxis
        ? Optional.of(new Axis(values, Axis.canonicalUnit(units.iterator().next())))
        : Optional.empty();
  }
}
