package org.spectraprep.methods.baseline;

import java.util.List;
import org.spectraprep.methods.RegionStep;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.penalized.MissedBackground;
import org.spectraprep.methods.baseline.polynomial.MaskedPolynomial;
import org.spectraprep.methods.baseline.support.Dives;
import org.spectraprep.methods.baseline.support.EndPoints;
import org.spectraprep.numerics.fit.PolynomialRows;
import org.spectraprep.spectra.Range;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * One least-squares polynomial.
 *
 * @param order the polynomial's order
 * @param regions the band-free ranges to fit; with none, the whole spectrum
 */
public record Polynomial(int order, List<Range> regions) implements Baseline, RegionStep {
  public Polynomial {
    requireOrder(order);
    regions = List.copyOf(regions);
  }

  static void requireOrder(int order) {
    Require.between("order", order, 0, 30);
  }

  static int minimumChannels(int order) {
    return Math.max(5, order + 2);
  }

  @Override
  public Step withRegions(List<Range> others) {
    return new Polynomial(order, others);
  }

  @Override
  public int minimumChannels() {
    return minimumChannels(order);
  }

  @Override
  public Tile estimate(Tile spectra, StepContext context) {
    Tile fits = Dives.reported(spectra, fit(spectra), context);
    return MissedBackground.reported(spectra, fits, context);
  }

  private Tile fit(Tile spectra) {
    double[][] rows = EndPoints.tamed(spectra).rows();
    if (regions.isEmpty()) {
      PolynomialRows polynomials = new PolynomialRows(spectra.axis().values(), order);
      return spectra.withRows(polynomials.evaluate(polynomials.fit(rows)));
    }
    boolean[] used = Range.mask("regions", regions, spectra.axis());
    return spectra.withRows(new MaskedPolynomial(spectra.axis(), used, order).fit(rows));
  }
}
