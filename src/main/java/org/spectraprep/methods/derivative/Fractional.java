package org.spectraprep.methods.derivative;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.PerSpectrum;
import org.spectraprep.methods.PreparedStep;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.Units;
import org.spectraprep.numerics.LinearFilter;
import org.spectraprep.numerics.filter.Fourier;
import org.spectraprep.numerics.filter.LocalPolynomial;
import org.spectraprep.numerics.filter.Resampling;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Require;

/**
 * The Grunwald-Letnikov derivative of any order, summed from the low end of the axis. The sum needs
 * even steps, so an uneven axis is interpolated to them and back.
 *
 * @param order from 0 to 2: 0 changes nothing, and 1 gives the slope
 * @param anchored subtracts the first value, so that an offset leaves no trace
 * @param centered undoes the sum's lag of order / 2 steps
 */
public record Fractional(double order, boolean anchored, boolean centered)
    implements PreparedStep, AlongSpectrum {
  /** The most that the even grid may outgrow the axis, as it does across a cut. */
  private static final long MAX_GROWTH = 8;

  public Fractional {
    Require.between("order", order, 0, 2);
  }

  @Override
  public int minimumChannels() {
    return 4;
  }

  @Override
  public String resultUnit(String valueUnit, Axis axis) {
    return Units.perAxis(valueUnit, axis, order);
  }

  @Override
  public SpectrumStep preparedFor(Axis axis) {
    double[] x = axis.values();
    double span = axis.last() - axis.first();
    if (span == 0) {
      throw new DataException("All channels lie at one position. Give them an axis with axis.set.");
    }
    int steps =
        (int)
            Math.min(
                MAX_GROWTH * x.length, Math.max(x.length - 1, Math.round(span / typicalStep(x))));
    double step = span / steps;
    double[] grid = Axis.even(axis.first(), axis.last(), steps + 1, "").values();
    double lag = centered ? order * step / 2 : 0;
    LinearFilter toGrid = LocalPolynomial.cubic(x, grid);
    LinearFilter back = LocalPolynomial.cubic(grid, Arrays.stream(x).map(v -> v + lag).toArray());
    int length = Fourier.lengthFor(2 * grid.length);
    Fourier kernel = Fourier.of(weights(grid.length, step), length);
    return (PerSpectrum)
        spectrum -> {
          double first = anchored ? spectrum.values()[0] : 0;
          double[] values = Arrays.stream(spectrum.values()).map(v -> v - first).toArray();
          return order == 0
              ? values
              : back.apply(Fourier.of(toGrid.apply(values), length).convolved(kernel, grid.length));
        };
  }

  /** The mean step, leaving out the cuts. */
  private static double typicalStep(double[] x) {
    return IntStream.range(0, x.length - 1)
        .filter(c -> !Resampling.isCut(x, c))
        .mapToDouble(c -> x[c + 1] - x[c])
        .average()
        .orElseThrow();
  }

  private double[] weights(int count, double step) {
    double[] weights = new double[count];
    weights[0] = Math.pow(step, -order);
    for (int k = 1; k < count; k++) {
      weights[k] = weights[k - 1] * (1 - (order + 1) / k);
    }
    return weights;
  }
}
