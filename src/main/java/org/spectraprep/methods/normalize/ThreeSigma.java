package org.spectraprep.methods.normalize;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.spectra.Tile;

/** Maps three standard deviations on either side of the mean onto 0 to 1, and clips the rest. */
public record ThreeSigma() implements Rescaling {
  @Override
  public double divisor(Summary values) {
    return 6 * values.deviation();
  }

  @Override
  public Tile finish(Tile rescaled, StepContext context) {
    double[] farthest = new double[rescaled.width()];
    BitSet flat = new BitSet();
    for (double[] row : rescaled.rows()) {
      for (int p = 0; p < row.length; p++) {
        if (Double.isNaN(row[p])) {
          flat.set(p);
          row[p] = 0;
        }
        farthest[p] = Math.max(farthest[p], Math.abs(row[p]));
        row[p] = Math.max(0, Math.min(1, row[p] + 0.5));
      }
    }
    flat.stream()
        .forEach(
            p ->
                context.flag(
                    "had values with no spread to scale by, which are now 0.5",
                    rescaled.pixels()[p]));
    IntStream.range(0, farthest.length)
        .filter(p -> farthest[p] > 0.5)
        .forEach(
            p ->
                context.flag(
                    "had values beyond three standard deviations, which were clipped",
                    rescaled.pixels()[p]));
    return rescaled;
  }
}
