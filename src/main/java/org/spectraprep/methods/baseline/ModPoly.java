package org.spectraprep.methods.baseline;

import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.polynomial.PolynomialClipping;
import org.spectraprep.spectra.Tile;

/**
 * Modified polynomial fitting (Lieber and Mahadevan-Jansen 2003, Appl. Spectrosc. 57, 1363).
 *
 * @param order the polynomial's order
 * @param convergence when the refitting stops
 */
public record ModPoly(int order, Convergence convergence) implements Baseline {
  public ModPoly {
    Polynomial.requireOrder(order);
  }

  @Override
  public int minimumChannels() {
    return Polynomial.minimumChannels(order);
  }

  @Override
  public int largestTile() {
    return 2 * Tile.USUAL_WIDTH;
  }

  @Override
  public Tile estimate(Tile spectra, StepContext context) {
    return PolynomialClipping.fit(spectra, order, false, convergence, context);
  }
}
