package org.spectraprep.methods.baseline;

import java.util.Arrays;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.support.EndPoints;
import org.spectraprep.numerics.fit.Interpolation;
import org.spectraprep.spectra.Tile;

/** The lower convex hull: a band stretched under the spectrum. */
public record RubberBand() implements Baseline {
  @Override
  public Tile estimate(Tile spectra, StepContext context) {
    double[] x = spectra.axis().values();
    return Spectrum.mapEach(
        EndPoints.tamed(spectra), context, spectrum -> hull(x, spectrum.values()));
  }

  /** Whether the middle of three points lies strictly under the chord of the other two. */
  static boolean isUnderChord(double[] x, double[] y, int left, int middle, int right) {
    return (y[middle] - y[left]) * (x[right] - x[left])
        < (y[right] - y[left]) * (x[middle] - x[left]);
  }

  /** Andrew's monotone chain. */
  private static double[] hull(double[] x, double[] y) {
    int[] corners = new int[y.length];
    int count = 0;
    for (int c = 0; c < y.length; c++) {
      while (count > 1 && !isUnderChord(x, y, corners[count - 2], corners[count - 1], c)) {
        count--;
      }
      corners[count++] = c;
    }
    boolean[] above = new boolean[y.length];
    Arrays.fill(above, true);
    for (int i = 0; i < count; i++) {
      above[corners[i]] = false;
    }
    Interpolation.bridge(x, y, above);
    return y;
  }
}
