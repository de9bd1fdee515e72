package org.spectraprep.methods.baseline.polynomial;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.support.Dives;
import org.spectraprep.methods.baseline.support.EndPoints;
import org.spectraprep.methods.baseline.support.Iteration;
import org.spectraprep.methods.baseline.support.StoppingRule;
import org.spectraprep.numerics.filter.Morphology;
import org.spectraprep.numerics.fit.PolynomialRows;
import org.spectraprep.numerics.linalg.BandedCholesky;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Tile;
import org.spectraprep.spectra.Transpose;
import org.spectraprep.spectra.WorkRows;

/**
 * The loop of ModPoly and I-ModPoly: cut the spectrum down to the fit, and refit. It keeps the cut
 * spectrum as its residual from the fit, so that each pass evaluates one polynomial.
 */
public final class PolynomialClipping implements Iteration.State {
  /** Below this share of the fit, a deviation is rounding. */
  private static final double EXACT = 1e-12;

  private final PolynomialRows polynomials;
  private final double[][] residuals;
  private final double[][] coefficients;
  private final @Nullable PeakMask mask;
  private final int width;

  /** How far above the fit each spectrum is cut: zero for ModPoly. */
  private double[] margin;

  /** The channels that I-ModPoly fits, and their normal equations, for each lane. */
  private record PeakMask(double[][] kept, BandedCholesky[] equations) {
    PeakMask narrowedTo(int[] lanes) {
      return new PeakMask(
          Iteration.select(kept, lanes),
          Arrays.stream(lanes).mapToObj(lane -> equations[lane]).toArray(BandedCholesky[]::new));
    }
  }

  private PolynomialClipping(
      PolynomialRows polynomials,
      double[][] residuals,
      double[][] coefficients,
      double[] margin,
      @Nullable PeakMask mask) {
    this.polynomials = polynomials;
    this.residuals = residuals;
    this.coefficients = coefficients;
    this.margin = margin;
    this.mask = mask;
    width = margin.length;
  }

  /** With {@code improved} this is I-ModPoly, which masks the peaks and allows for the noise. */
  public static Tile fit(
      Tile spectra, int order, boolean improved, StoppingRule convergence, StepContext context) {
    int width = spectra.width();
    PolynomialRows polynomials = new PolynomialRows(spectra.axis().values(), order);
    double[][] residuals = EndPoints.tamed(spectra).copy().rows();
    double[][] first = polynomials.fit(residuals);
    double[] deviation = subtract(polynomials, first, residuals);
    PeakMask mask = null;
    if (improved) {
      double[][] kept = WorkRows.borrow(residuals.length, width);
      for (int c = 0; c < residuals.length; c++) {
        Rows.subtract(residuals[c], deviation, kept[c], width);
        Rows.isNegative(kept[c], kept[c], width);
      }
      mask = new PeakMask(kept, polynomials.normalEquations(kept));
    }
    PolynomialClipping start =
        new PolynomialClipping(
            polynomials, residuals, first, improved ? deviation : new double[width], mask);
    double[][] coefficients = Iteration.run(start, spectra, convergence, context);
    return Dives.reported(spectra, spectra.withRows(polynomials.evaluate(coefficients)), context);
  }

  @Override
  public double[] advance() {
    double[] size = lengths(coefficients);
    double[][] step = mask == null ? refit() : refit(mask);
    for (int k = 0; k < step.length; k++) {
      Rows.add(step[k], coefficients[k], width);
    }
    double[] deviation = subtract(polynomials, step, residuals);
    double[] change = lengths(step);
    for (int p = 0; p < width; p++) {
      if (mask == null) {
        change[p] /= size[p];
      } else {
        change[p] =
            deviation[p] > EXACT * size[p] ? Math.abs(deviation[p] - margin[p]) / deviation[p] : 0;
      }
    }
    margin = mask == null ? margin : deviation;
    return change;
  }

  @Override
  public double[][] result() {
    return coefficients;
  }

  @Override
  public Iteration.State narrowedTo(int[] lanes) {
    return new PolynomialClipping(
        polynomials,
        Iteration.select(residuals, lanes),
        Iteration.select(coefficients, lanes),
        Iteration.select(margin, lanes),
        mask == null ? null : mask.narrowedTo(lanes));
  }

  private double[][] refit() {
    return polynomials.fit(this::cut, width);
  }

  private double[][] refit(PeakMask peaks) {
    double[][] masked = new double[PolynomialRows.GROUP][width];
    double[][] step =
        polynomials.fit(
            c -> {
              double[] row = masked[c % masked.length];
              cutAndMask(residuals[c], margin, peaks.kept()[c], row);
              return row;
            },
            width);
    double[][] byLane = Transpose.of(step, width);
    Arrays.setAll(byLane, p -> peaks.equations()[p].solve(byLane[p]));
    return Transpose.of(byLane, step.length);
  }

  private double[] cut(int channel) {
    Morphology.least(residuals[channel], margin, residuals[channel], width);
    return residuals[channel];
  }

  private static void cutAndMask(
      double[] residuals, double[] margin, double[] kept, double[] masked) {
    for (int p = 0; p < masked.length; p++) {
      double cut = Math.min(residuals[p], margin[p]);
      residuals[p] = cut;
      masked[p] = cut * kept[p];
    }
  }

  /**
   * Takes the polynomials from the residuals, and returns the standard deviation of what is left.
   */
  private static double[] subtract(
      PolynomialRows polynomials, double[][] coefficients, double[][] residuals) {
    int width = residuals[0].length;
    double[][] negated = new double[coefficients.length][width];
    for (int k = 0; k < negated.length; k++) {
      Rows.scale(-1, coefficients[k], negated[k], width);
    }
    double[] sum = new double[width];
    double[] squares = new double[width];
    double[][] group = new double[4][];
    double[] zeros = new double[width];
    for (int first = 0; first < residuals.length; first += group.length) {
      Arrays.fill(group, zeros);
      for (int c = first; c < Math.min(first + group.length, residuals.length); c++) {
        polynomials.addAt(c, negated, residuals[c]);
        group[c - first] = residuals[c];
      }
      addMoments(group[0], group[1], group[2], group[3], sum, squares);
    }
    int n = residuals.length;
    Arrays.setAll(squares, p -> Math.sqrt(Math.max(0, squares[p] - sum[p] * sum[p] / n) / n));
    return squares;
  }

  private static void addMoments(
      double[] a, double[] b, double[] c, double[] d, double[] sum, double[] squares) {
    for (int p = 0; p < sum.length; p++) {
      squares[p] += a[p] * a[p] + b[p] * b[p] + c[p] * c[p] + d[p] * d[p];
    }
    for (int p = 0; p < sum.length; p++) {
      sum[p] += a[p] + b[p] + c[p] + d[p];
    }
  }

  /** The basis is orthonormal, so these are also the lengths of the curves. */
  private double[] lengths(double[][] rows) {
    double[] squares = new double[width];
    for (double[] row : rows) {
      Rows.addProduct(row, row, squares, width);
    }
    return Arrays.stream(squares).map(Math::sqrt).toArray();
  }
}
