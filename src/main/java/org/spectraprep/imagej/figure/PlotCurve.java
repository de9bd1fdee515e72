package org.spectraprep.imagej.figure;

import ij.gui.Plot;
import ij.plugin.Colors;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One data set of an ImageJ plot.
 *
 * @param spread the error to each side, if it has one
 * @param joined whether it is a line, and not points
 */
record PlotCurve(
    String label, Color color, float[] x, float[] y, float @Nullable [] spread, boolean joined) {
  /** Those that are visible. A line that a plot repeats, over its error bars or on top, is one. */
  static List<PlotCurve> allOf(Plot plot) {
    List<PlotCurve> curves = new ArrayList<>();
    String[] designations = plot.getPlotObjectDesignations();
    int dataSets = 0;
    for (int i = 0; i < designations.length; i++) {
      // The style reads colour, second colour, width, symbol and perhaps "hidden".
      String style = plot.getPlotObjectStyle(i);
      if (!designations[i].startsWith("Data Set") || style.endsWith("hidden")) {
        continue;
      }
      float[][] data = plot.getDataObjectArrays(dataSets++);
      PlotCurve curve =
          new PlotCurve(
              Objects.requireNonNullElse(plot.getPlotObjectLabel(i), ""),
              Colors.decode(style.substring(0, style.indexOf(',')), Color.BLACK),
              data[0],
              data[1],
              data[3],
              style.matches(".*,(Line|Connected.*|Filled)"));
      PlotCurve twin = curves.stream().filter(curve::repeats).findFirst().orElse(null);
      if (twin == null) {
        curves.add(curve);
      } else {
        curves.set(
            curves.indexOf(twin),
            new PlotCurve(
                twin.label + curve.label, curve.color, twin.x, twin.y, twin.spread, twin.joined));
      }
    }
    return curves;
  }

  private boolean repeats(PlotCurve other) {
    return (label.isEmpty() || other.label.isEmpty())
        && Arrays.equals(x, other.x)
        && Arrays.equals(y, other.y);
  }
}
