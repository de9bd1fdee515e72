package org.spectraprep.methods.baseline;



import java.util.Arrays;
import java.util.function.Function;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.Line;
import org.spectraprep.numerics.Robust;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Require;
/**
 * Baseline estimation and denoising with sparsity (Ning, Selesnick and Duval 2014,
 * doi:10.1016/j.chemolab.2014.09.014): splits a spectrum into sparse peaks, a low-pass baseline and
 * noise.
 *
 * @param cutoff of the low-pass filter, in cycles per channel; 0 to choose it from the axis
 */
public record Beads(double cutoff, Penalties penalties, Convergence convergence) implements DetrendedBaseline {
  /** On spectra with next to no noise, this share of the tallest band stands in for it. */
  private static final double LEAST_NOISE = 1e-3;

  /**
   * The weights on the peaks and on their first and second differences, in noise deviations.
   *
   * @param asymmetry how many times dearer a negative peak is than a positive one
   */
  public record Penalties(double lambda0, double lambda1, double lambda2, double asymmetry) {
    public Penalties {
      Require.that(lambda0 > 0 && lambda0 <= 1000, "lambda0", "greater than 0 and at most 1000", lambda0);
      Require.between("lambda1", lambda1, 0, 1000);
      Require.between("lambda2", lambda2, 0, 1000);
      Require.between("asymmetry", asymmetry, 1, 1000);
    }
  }

  public Beads { Require.that(cutoff >= 0 && cutoff < 0.5, "cutoff", "0 or more and less than 0.5", cutoff); }

  @Override
  public Function<Spectrum, double[]> fitter(Axis axis, StepContext context) {
    int radius = BandRadius.scaled(1, axis);
    double frequency = cutoff > 0 ? cutoff : 0.2 / radius;
    if (cutoff == 0) { context.note("The cutoff is " + Numbers.rounded(frequency, 3) + " cycles per channel."); }
    BeadsSolver solver = new BeadsSolver(axis.size(), frequency, penalties);
    return spectrum -> fit(spectrum, solver, Math.max(1, radius / 4));
  }

  private double[] fit(Spectrum spectrum, BeadsSolver solver, int end) {
    double[] y = spectrum.values();
    int size = y.length;
    double unit = Math.max(Robust.noise(y), LEAST_NOISE * Arrays.stream(y).map(Math::abs).max().orElseThrow());
    if (unit == 0) { return y; }
    // The filter takes the signal to be zero beyond its ends.
    Line ends = Line.fit(new double[] {0, size - 1}, new double[] {Robust.median(Arrays.copyOf(y, end)), Robust.median(Arrays.copyOfRange(y, size - end, size))});
    Arrays.setAll(y, c -> (y[c] - ends.at(c)) / unit);
    double[] baseline = solver.baseline(y, convergence, spectrum);
    Arrays.setAll(y, c -> baseline[c] * unit + ends.at(c));
    return y;
  }
}
