package org.spectraprep.simulation;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;

/**
 * Spectra of two bands near 1580 and 1620, 16 and 12 wide, on a sloping line, with noise of sd 1.
 *
 * @param positions the true ones, as {@code [peak][spectrum]}
 */
public record TwoPeaks(double[][] positions, double[][] spectra) {
  public static final Axis AXIS = Axis.even(1480, 1720, 240, Axis.WAVENUMBER);

  /** Lorentzians with these heights in each spectrum. */
  public static TwoPeaks of(int count, IntToDoubleFunction first, IntToDoubleFunction second) {
    return of(count, first, second, u -> 1 / (1 + u * u));
  }

  /** The profile is a function of the distance in half widths. */
  public static TwoPeaks of(
      int count,
      IntToDoubleFunction first,
      IntToDoubleFunction second,
      DoubleUnaryOperator profile) {
    Random random = new Random(count);
    double[][] positions = new double[2][count];
    double[][] spectra = new double[count][AXIS.size()];
    for (int p = 0; p < count; p++) {
      positions[0][p] = 1580 + 2 * random.nextGaussian();
      positions[1][p] = 1620 + 2 * random.nextGaussian();
      for (int c = 0; c < AXIS.size(); c++) {
        double x = AXIS.value(c);
        spectra[p][c] =
            first.applyAsDouble(p) * profile.applyAsDouble((x - positions[0][p]) / 8)
                + second.applyAsDouble(p) * profile.applyAsDouble((x - positions[1][p]) / 6)
                + 20
                + 0.02 * (x - 1600)
                + random.nextGaussian();
      }
    }
    return new TwoPeaks(positions, spectra);
  }

  public Cube cube() {
    return Cube.of(AXIS, spectra);
  }
}
