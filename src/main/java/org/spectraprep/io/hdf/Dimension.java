package org.spectraprep.io.hdf;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.spectraprep.io.table.StageGrid;
import org.spectraprep.io.text.UnitNames;

/**
 * What a file says of one dimension of an array.
 *
 * @param positions empty if it gives none
 * @param signal whether the file marks it as the one that was measured along
 */
record Dimension(String name, String unit, int size, double[] positions, boolean signal) {
  private static final Pattern SPECTRAL =
      Pattern.compile("(?i).*(wave|shift|energy|freq|spectr|raman|lambda|band|channel).*|w[lnv]");

  static Dimension unnamed(int size) {
    return new Dimension("", "", size, new double[0], false);
  }

  /** A label on the dimension counts before the name of the dataset that holds its positions. */
  Dimension labelled(String label) {
    return label.isEmpty() ? this : new Dimension(label, unit, size, positions, signal);
  }

  boolean isCoordinate() {
    return is("[xyz]");
  }

  boolean isSpectral() {
    return SPECTRAL.matcher(name).matches() || UnitNames.ofAxis(unit).matches("cm-1|[mk]?eV");
  }

  /** Whether it is called x, y or z, as in {@code sample_x} or {@code X position}. */
  boolean is(String coordinate) {
    return name.matches("(?i)(.*[ _])?" + coordinate + "([ _(].*)?");
  }

  /** In the unit given; NaN unless it is even and a length. */
  double step(String in) {
    return Double.isNaN(UnitNames.inMicrometers(unit))
        ? Double.NaN
        : UnitNames.converted(StageGrid.evenStep(positions), unit, in);
  }

  double lowest(String in) {
    return UnitNames.converted(Arrays.stream(positions).min().orElse(0), unit, in);
  }

  /** Maps have their smallest coordinate first, whichever way the scan ran. */
  int index(int ascending) {
    return positions.length > 1
            && positions[0] > positions[size - 1]
            && !Double.isNaN(UnitNames.inMicrometers(unit))
        ? size - 1 - ascending
        : ascending;
  }
}
