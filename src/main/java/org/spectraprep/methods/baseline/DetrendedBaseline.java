package org.spectraprep.methods.baseline;

import java.util.function.Function;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.penalized.MissedBackground;
import org.spectraprep.methods.baseline.support.Dives;
import org.spectraprep.methods.baseline.support.EndPoints;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Tile;

/**
 * A baseline fitted to one spectrum at a time, after a stiff polynomial has taken out its slope and
 * bow. Windows then meet level ends, and minima are not all on the downhill side.
 */
interface DetrendedBaseline extends Baseline {
  /** The order of the polynomial taken out first. */
  int TREND_ORDER = 3;

  /** What fits the remainder of each spectrum on this axis. It may overwrite the values. */
  Function<Spectrum, double[]> fitter(Axis axis, StepContext context);

  @Override
  default Tile estimate(Tile spectra, StepContext context) {
    Tile trend = new IModPoly(TREND_ORDER, IModPoly.CONVERGENCE).estimate(spectra, context.quiet());
    Tile tamed = EndPoints.tamed(spectra);
    Tile remainder = spectra.blank();
    for (int c = 0; c < spectra.channels(); c++) {
      Rows.subtract(tamed.row(c), trend.row(c), remainder.row(c), spectra.width());
    }
    Tile fit = Spectrum.mapEach(remainder, context, fitter(spectra.axis(), context));
    for (int c = 0; c < spectra.channels(); c++) {
      Rows.add(trend.row(c), fit.row(c), spectra.width());
    }
    Dives.lift(tamed, fit);
    return MissedBackground.reported(tamed, fit, context);
  }
}
