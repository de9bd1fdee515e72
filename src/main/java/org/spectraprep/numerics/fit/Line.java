package org.spectraprep.numerics.fit;

import java.util.Arrays;

/** A straight line. */
public record Line(double intercept, double slope) {
  /** The least-squares line through the points; level when x does not vary. */
  public static Line fit(double[] x, double[] y) {
    double meanX = Arrays.stream(x).sum() / x.length;
    double meanY = Arrays.stream(y).sum() / y.length;
    double spread = 0;
    double covariance = 0;
    for (int i = 0; i < x.length; i++) {
      spread += (x[i] - meanX) * (x[i] - meanX);
      covariance += (x[i] - meanX) * (y[i] - meanY);
    }
    double slope = spread > 0 ? covariance / spread : 0;
    return new Line(meanY - slope * meanX, slope);
  }

  public double at(double x) {
    return intercept + slope * x;
  }
}
