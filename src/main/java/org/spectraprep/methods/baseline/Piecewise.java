package org.spectraprep.methods.baseline;

import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.baseline.polynomial.Segments;

/**
 * A polynomial of its own under each segment, with the cuts moved into valleys and their steps
 * closed (after Hu et al. 2018, doi:10.1007/s13320-018-0512-y).
 *
 * @param segments the number of segments
 * @param order the highest that a segment may take
 * @param convergence when the refitting stops; its tolerance is in noise sd
 */
public record Piecewise(int segments, int order, Convergence convergence)
    implements SegmentedBaseline {
  public Piecewise {
    SegmentedBaseline.require(segments, order);
  }

  @Override
  public double[] fitRemainder(Spectrum spectrum) {
    int size = spectrum.values().length;
    Segments stretches = new Segments(spectrum, convergence);
    double[] baseline = new double[size];
    int from = 0;
    int before = 0;
    for (int segment = 1; segment <= segments; segment++) {
      int to = stretches.valleyNear((int) ((long) size * segment / segments), size / segments / 4);
      System.arraycopy(stretches.bestFit(from, to, order), 0, baseline, from, to - from);
      stretches.join(baseline, before, from, to);
      before = from;
      from = to;
    }
    return baseline;
  }
}
