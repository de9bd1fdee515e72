package org.spectraprep.methods.baseline;

import java.util.Arrays;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.baseline.polynomial.Segments;

/**
 * Polynomials under windows that overlap by half, blended into one curve (after Ma et al. 2025,
 * doi:10.1002/jrs.6772).
 *
 * @param segments a window is this many times shorter than the spectrum, before it is widened
 * @param order the polynomial's order
 * @param convergence when the refitting stops; its tolerance is in noise sd
 */
public record SModPoly(int segments, int order, Convergence convergence)
    implements SegmentedBaseline {
  public SModPoly {
    SegmentedBaseline.require(segments, order);
  }

  @Override
  public double[] fitRemainder(Spectrum spectrum) {
    int size = spectrum.values().length;
    double half = size / (2.0 * segments);
    int reach = (int) (half / 2);
    Segments stretches = new Segments(spectrum, convergence);
    double[] sum = new double[size];
    double[] weights = new double[size];
    for (int window = 1; window < 2 * segments; window++) {
      // Each end moves outward only, to the lowest point of the next half window.
      int from = stretches.valleyNear((int) Math.round((window - 1) * half) - reach, reach);
      int to = stretches.valleyNear((int) Math.round((window + 1) * half) + reach, reach);
      double[] fit = stretches.fit(from, to, order);
      for (int i = 0; i < fit.length; i++) {
        double root = Math.sin(Math.PI * (i + 0.5) / fit.length);
        sum[from + i] += root * root * fit[i];
        weights[from + i] += root * root;
      }
    }
    Arrays.setAll(sum, c -> sum[c] / weights[c]);
    return sum;
  }
}
