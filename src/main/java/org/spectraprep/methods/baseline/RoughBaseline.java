package org.spectraprep.methods.baseline;

import java.util.Arrays;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.stats.NoiseEstimates;
import org.spectraprep.spectra.Tile;

/**
 * A baseline good enough to find bands by: arPLS, at the stiffness where the area above it grows
 * least. Suppler fits climb into the bands, and stiffer ones take humps of the background for
 * bands.
 */
final class RoughBaseline {

  /** Reaches over 3 channels; any suppler fit would follow the noise. */
  private static final double SUPPLEST = 100;

  /** The default of arPLS, beyond which it misses ordinary humps. */
  private static final double STIFFEST = 1e6;

  /** Left to run on, arPLS works its way under a whole hump of a quiet background. */
  private static final Convergence BRIEF = new Convergence(15, 1e-3);

  /** In noise sd a channel. Noise alone gives a tenth of this, at any stiffness. */
  private static final double MIN_AREA = 0.1;

  /** Once the area has been level, a leap in it is the background's. */
  private static final double LEVEL = 1.1;

  /** Bands alone do not add half to the area within a decade of lambda. */
  private static final double LEAP = 1.5;

  private RoughBaseline() {}

  static Tile of(Tile spectra, StepContext context) {
    int width = spectra.width();
    double[] noise = new double[width];
    Arrays.setAll(noise, p -> NoiseEstimates.fromFirstDifferences(spectra.spectrum(p)));
    double[] areas = new double[width];
    double[] leastGrowth = new double[width];
    Arrays.fill(leastGrowth, Double.POSITIVE_INFINITY);
    boolean[] leapt = new boolean[width];
    Tile chosen = spectra.blank();
    double stiffest = Math.max(SUPPLEST, Math.min(STIFFEST, Math.pow(spectra.channels(), 2)));
    for (double lambda = SUPPLEST; lambda <= stiffest; lambda *= 10) {
      Tile fits = new ArPls(lambda, BRIEF).estimate(spectra, context.quiet());
      for (int p = 0; p < width; p++) {
        double area = area(spectra, fits, p, noise[p]);
        double growth = areas[p] > MIN_AREA * noise[p] ? area / areas[p] : Double.POSITIVE_INFINITY;
        leapt[p] |= leastGrowth[p] < LEVEL && growth > LEAP;
        if (!leapt[p] && growth <= leastGrowth[p]) {
          leastGrowth[p] = growth;
          chosen.setSpectrum(p, fits.spectrum(p));
        }
        areas[p] = area;
      }
    }
    return chosen;
  }

  private static double area(Tile spectra, Tile fits, int column, double noise) {
    double sum = 0;
    for (int c = 0; c < spectra.channels(); c++) {
      sum += Math.max(0, spectra.row(c)[column] - fits.row(c)[column] - 2 * noise);
    }
    return sum / spectra.channels();
  }
}
