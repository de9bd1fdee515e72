package org.spectraprep.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spectraprep.io.text.AxisClues;

/** Puts columns that headings identify where the layouts expect them. */
final class ColumnOrder {
  private static final Pattern VALUE =
      Pattern.compile("(?i)(intensity|counts?|value|signal|absorbance)\\b.*");
  private static final Pattern KEY =
      Pattern.compile("(?i)([xyzt]|time|id|sample|spectrum)( ?[(\\[].*)?");

  private ColumnOrder() {}

  /** In a long table the keys, the axis, then the values; in a wide one the axis first. */
  static int[] of(List<String> headings) {
    int[] all = IntStream.range(0, headings.size()).toArray();
    int[] axes =
        Arrays.stream(all)
            .filter(
                c ->
                    !KEY.matcher(headings.get(c)).matches()
                        && AxisClues.rank(headings.get(c)) > AxisClues.COUNT)
            .toArray();
    if (axes.length != 1 || all.length < 3) {
      return all;
    }
    int[] keys = Arrays.stream(all).filter(c -> KEY.matcher(headings.get(c)).matches()).toArray();
    int[] values =
        Arrays.stream(all).filter(c -> VALUE.matcher(headings.get(c)).matches()).toArray();
    if (values.length == 1 && keys.length == all.length - 2) {
      return IntStream.concat(Arrays.stream(keys), IntStream.of(axes[0], values[0])).toArray();
    }
    return axes[0] == all.length - 1 && keys.length == 0 && AxisClues.rank(headings.get(0)) == 0
        ? IntStream.concat(IntStream.of(axes[0]), IntStream.range(0, axes[0])).toArray()
        : all;
  }
}
