package org.spectraprep.methods.band;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** What can be read off a band. Each takes finite values at ascending positions. */
public enum BandMeasure {
  /** The largest value. */
  HEIGHT,
  /** The trapezoid integral, in value times axis units. */
  AREA,
  /** The centroid of the part above half height, which noise moves less than it does the top. */
  POSITION,
  /** The full width at half height. */
  WIDTH;

  /** The most channels averaged at each end of a local baseline. */
  private static final int ANCHOR = 5;

  /** The fewest channels that define this measure. */
  public int minimumChannels(boolean localBaseline) {
    return localBaseline || needsBothFlanks() ? 3 : this == AREA ? 2 : 1;
  }

  /** Whether the band must fall to half its height on both sides of its top. */
  public boolean needsBothFlanks() {
    return this == POSITION || this == WIDTH;
  }

  /**
   * NaN where the measure is not defined.
   *
   * @param localBaseline measures above the line through the ends of the range, not above zero
   */
  public double of(double[] x, double[] values, boolean localBaseline) {
    if (x.length < minimumChannels(localBaseline)) {
      return Double.NaN;
    }
    double[] y = localBaseline ? aboveChord(x, values) : values;
    return switch (this) {
      case HEIGHT -> y[top(y)];
      case AREA -> area(x, y);
      case POSITION, WIDTH -> ofUpperHalf(x, y);
    };
  }

  /** The value farthest from the baseline: a band's height, or minus the depth of a dip. */
  public static double extreme(double[] x, double[] values, boolean localBaseline) {
    if (x.length < HEIGHT.minimumChannels(localBaseline)) {
      return Double.NaN;
    }
    DoubleSummaryStatistics y =
        Arrays.stream(localBaseline ? aboveChord(x, values) : values).summaryStatistics();
    return y.getMax() >= -y.getMin() ? y.getMax() : y.getMin();
  }

  private double ofUpperHalf(double[] x, double[] y) {
    int top = top(y);
    double half = y[top] / 2;
    int left = top;
    while (left >= 0 && y[left] > half) {
      left--;
    }
    int right = top;
    while (right < y.length && y[right] > half) {
      right++;
    }
    if (half <= 0 || left < 0 || right == y.length) {
      return Double.NaN;
    }
    double[] u = Arrays.copyOfRange(x, left, right + 1);
    double[] v = Arrays.stream(y, left, right + 1).map(value -> value - half).toArray();
    int last = u.length - 1;
    double from = u[0] + (u[1] - u[0]) * v[0] / (v[0] - v[1]);
    double to = u[last] + (u[last - 1] - u[last]) * v[last] / (v[last] - v[last - 1]);
    u[0] = from;
    u[last] = to;
    v[0] = 0;
    v[last] = 0;
    return this == WIDTH ? to - from : moment(u, v) / area(u, v);
  }

  private static double[] aboveChord(double[] x, double[] y) {
    int n = x.length;
    int anchor = Math.max(1, Math.min(ANCHOR, n / 10));
    double startX = mean(x, 0, anchor);
    double startY = mean(y, 0, anchor);
    double slope = (mean(y, n - anchor, n) - startY) / (mean(x, n - anchor, n) - startX);
    double[] above = new double[n];
    for (int c = 0; c < n; c++) {
      above[c] = y[c] - startY - slope * (x[c] - startX);
    }
    return above;
  }

  private static double mean(double[] values, int from, int to) {
    double sum = 0;
    for (int c = from; c < to; c++) {
      sum += values[c];
    }
    return sum / (to - from);
  }

  private static int top(double[] y) {
    int top = 0;
    for (int c = 1; c < y.length; c++) {
      top = y[c] > y[top] ? c : top;
    }
    return top;
  }

  private static double area(double[] x, double[] y) {
    double area = 0;
    for (int c = 1; c < x.length; c++) {
      area += (x[c] - x[c - 1]) * (y[c] + y[c - 1]) / 2;
    }
    return area;
  }

  /** The integral of x times y, exact for straight lines between the points. */
  private static double moment(double[] x, double[] y) {
    double moment = 0;
    for (int c = 1; c < x.length; c++) {
      moment +=
          (x[c] - x[c - 1]) * (x[c - 1] * (2 * y[c - 1] + y[c]) + x[c] * (y[c - 1] + 2 * y[c])) / 6;
    }
    return moment;
  }
}
