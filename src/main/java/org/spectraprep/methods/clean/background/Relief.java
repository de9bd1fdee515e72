package org.spectraprep.methods.clean.background;

import java.util.ArrayList;
import java.util.List;
import org.spectraprep.numerics.filter.BoxBlur;

/**
 * How far each channel lies above, or below, both of its sides. A step or a slope is neither.
 *
 * @param halfWidth the distance to the sides, in channels
 */
record Relief(int halfWidth, double[] peaks, double[] dips) {
  /** In cm-1: the half width of a narrow band. */
  private static final double NARROW = 6;

  /** At widths that double, up to those that the trend takes. */
  static List<Relief> atAllWidths(double[] values, OpenStretch stretch) {
    int n = values.length;
    List<Relief> reliefs = new ArrayList<>();
    double widest = Trend.period(stretch) / 5 / stretch.spacing();
    for (int half = (int) Math.max(3, NARROW / stretch.spacing()); half < widest; half *= 2) {
      double[] smooth = BoxBlur.apply(values, half / 3.0);
      Relief relief = new Relief(half, new double[n], new double[n]);
      for (int c = 0; c < n; c++) {
        double left = smooth[Math.max(0, c - half)];
        double right = smooth[Math.min(n - 1, c + half)];
        relief.peaks[c] = Math.max(0, smooth[c] - Math.max(left, right));
        relief.dips[c] = Math.max(0, Math.min(left, right) - smooth[c]);
      }
      reliefs.add(relief);
    }
    return reliefs;
  }
}
