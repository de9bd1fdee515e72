package org.spectraprep.io.text;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.spectra.Axis;

/** What tells an axis from a spectrum: its heading, and the order of its values. */
public final class AxisClues {
  /** The rank of a heading that only counts channels. */
  public static final int COUNT = 1;

  private static final int ENOUGH_TO_JUDGE = 8;
  private static final String UNIT = "nm|[u\u00B5\u03BC]m|m?ev|kev|min|s|ms|ppm|[kmgt]?hz";
  private static final List<Pattern> RANKS =
      Stream.of(
              "(pixels?|channels?|index|points?)( ?(number|no\\.?|#))?",
              "(x|x-axis|axis|wave|energy|frequency|ppm|m/z|mass|2 ?theta)",
              "(wave ?lengths?|lambda|\u03BB|wl|nm|nanometers?)",
              "(wave ?numbers?|wn|(rel\\. ?)?1/cm|cm\\^?-1)",
              "(raman ?shifts?|shift)")
          .map(
              name ->
                  Pattern.compile(
                      "(?s)\\W*"
                          + name
                          + "( ?[(\\[/,].*| (in )?((rel\\. ?)?1/cm|cm\\S*|"
                          + UNIT
                          + "))?"))
          .toList();
  private static final Pattern NAMED_NUMBER =
      Pattern.compile("([^\\d-]*)(-?\\d+(?:[.,]\\d+)?)(\\D*|\\s*\\(?cm-1\\)?)");

  private AxisClues() {}

  /** 0 unless the heading names an axis; a Raman shift ranks highest. */
  public static int rank(String heading) {
    String lower = heading.toLowerCase(Locale.ROOT).replace('_', ' ');
    for (int rank = RANKS.size(); rank > 0; rank--) {
      if (RANKS.get(rank - 1).matcher(lower).matches()) {
        return rank;
      }
    }
    return 0;
  }

  /** The unit that a heading states or implies, or nothing. */
  public static String unit(String heading) {
    String lower = heading.toLowerCase(Locale.ROOT).replace('_', ' ');
    Matcher bracketed =
        Pattern.compile("^Axis \\((.+)\\)$|[(\\[]([^()\\[\\]]+)[)\\]]\\s*$").matcher(heading);
    if (bracketed.find()) {
      return UnitNames.ofAxis(Objects.requireNonNullElse(bracketed.group(1), bracketed.group(2)));
    }
    Matcher last = Pattern.compile("(?i)(?:^|[ _/])(" + UNIT + ")$").matcher(heading);
    if (last.find()) {
      return UnitNames.ofAxis(last.group(1));
    }
    if (UnitNames.ofAxis(lower).equals(Axis.WAVENUMBER) || lower.matches("wave|shift|wn")) {
      return Axis.WAVENUMBER;
    }
    return lower.matches("wave ?lengths?|nanometers?")
        ? Axis.NANOMETER
        : lower.matches("pixels?( #)?") ? "pixel" : "";
  }

  /** The number in each heading, such as X1100 or 1100 nm; none unless all are written alike. */
  public static double[] numbersIn(List<String> headings) {
    Set<String> forms = new HashSet<>();
    double[] values = new double[headings.size()];
    for (int i = 0; i < values.length; i++) {
      Matcher parts = NAMED_NUMBER.matcher(headings.get(i));
      if (!parts.matches()
          || (forms.add(parts.group(1) + "|" + parts.group(3)) && forms.size() > 1)) {
        return new double[0];
      }
      values[i] = Double.parseDouble(parts.group(2).replace(',', '.'));
    }
    return values;
  }

  /** Rising or falling throughout, but for the few seams of a stitched axis. */
  public static boolean isOrdered(double[] values) {
    double share = orderedShare(values);
    return share == 1 || (share >= 0.98 && isSmooth(values));
  }

  /** The share of steps that go the commoner way. */
  public static double orderedShare(double[] values) {
    int[] steps = new int[2];
    for (int i = 1; i < values.length; i++) {
      steps[0] += values[i] > values[i - 1] ? 1 : 0;
      steps[1] += values[i] < values[i - 1] ? 1 : 0;
    }
    return values.length < 2 ? 0 : (double) Math.max(steps[0], steps[1]) / (values.length - 1);
  }

  /** Long, and with steps too alike for a row of measurements. */
  public static boolean isSmooth(double[] values) {
    return values.length >= ENOUGH_TO_JUDGE
        && IntStream.range(2, values.length)
                .filter(i -> isLikeStep(values[i] - values[i - 1], values[i - 1] - values[i - 2]))
                .count()
            >= 0.9 * (values.length - 2);
  }

  public static boolean isLikeStep(double step, double other) {
    return step / other > 0.6 && other / step > 0.6;
  }

  /** 0, 1, 2 and so on, or the same from 1. */
  public static boolean isCounting(double[] values) {
    return values.length > 0
        && (values[0] == 0 || values[0] == 1)
        && IntStream.range(0, values.length).allMatch(i -> values[i] == values[0] + i);
  }

  /** The length after which the values start again, as in spectra pasted below each other. */
  public static int period(double[] values) {
    int period =
        IntStream.range(2, values.length)
            .filter(c -> values[c] == values[0])
            .findFirst()
            .orElse(values.length);
    return period > 0
            && values.length % period == 0
            && IntStream.range(period, values.length).allMatch(c -> values[c] == values[c - period])
        ? period
        : values.length;
  }

  /** Whether two axes differ only by the rounding of their text. */
  public static boolean isSame(double value, double other) {
    return Math.abs(value - other) <= 1e-6 * Math.abs(value);
  }
}
