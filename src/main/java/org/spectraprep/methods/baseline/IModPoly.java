package org.spectraprep.methods.baseline;

import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.polynomial.PolynomialClipping;
import org.spectraprep.spectra.Tile;

/**
 * Improved modified polynomial fitting (Zhao et al. 2007, Appl. Spectrosc. 61, 1225).
 *
 * @param order the polynomial's order
 * @param convergence when the refitting stops
 */
public record IModPoly(int order, Convergence convergence) implements Baseline {
  /** The stopping rule of the published method, which ModPoly shares. */
  public static final Convergence CONVERGENCE = new Convergence(250, 1e-3);

  public IModPoly {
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
    return PolynomialClipping.fit(spectra, order, true, convergence, context);
  }
}
