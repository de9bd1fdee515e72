package org.spectraprep.methods.baseline;

import java.util.function.Function;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.StepContext;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Require;

/** A baseline made of polynomials under parts of the spectrum. */
interface SegmentedBaseline extends DetrendedBaseline {
  static void require(int segments, int order) {
    Require.between("segments", segments, 1, 1000);
    Polynomial.requireOrder(order);
  }

  int segments();

  int order();

  /** Fits one spectrum whose trend has been taken out. */
  double[] fitRemainder(Spectrum spectrum);

  @Override
  default int minimumChannels() {
    return segments() * Polynomial.minimumChannels(order());
  }

  @Override
  default Function<Spectrum, double[]> fitter(Axis axis, StepContext context) {
    return this::fitRemainder;
  }
}
