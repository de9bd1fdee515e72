package org.spectraprep.methods.baseline;

import java.util.function.Function;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.StepContext;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Require;

/**
 * A polynomial of its own under each segment, with the cuts moved into valleys (after Hu et al.
 * 2018, doi:10.1007/s13320-018-0512-y).
 *
 * @param order the highest that a segment may take
 */
public record Piecewise(int segments, int order, Convergence convergence)
    implements DetrendedBaseline {
  public Piecewise {
    Require.between("segments", segments, 1, 1000);
    Polynomial.requireOrder(order);
  }

  @Override
  public int minimumChannels() {
    return segments * Polynomial.minimumChannels(order);
  }

  @Override
  public Function<Spectrum, double[]> fitter(Axis axis, StepContext context) {
    return this::fit;
  }

  private double[] fit(Spectrum spectrum) {
    int size = spectrum.values().length;
    Stretches stretches = new Stretches(spectrum, convergence);
    double[] baseline = new double[size];
    int from = 0;
    for (int segment = 1; segment <= segments; segment++) {
      int to = stretches.valleyNear((int) ((long) size * segment / segments), size / segments / 4);
      System.arraycopy(stretches.bestFit(from, to, order), 0, baseline, from, to - from);
      from = to;
    }
    return baseline;
  }
}
