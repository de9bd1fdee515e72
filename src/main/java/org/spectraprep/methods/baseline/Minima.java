package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.support.BandRadius;
import org.spectraprep.methods.baseline.support.Iteration;
import org.spectraprep.numerics.filter.RunningMedian;
import org.spectraprep.numerics.fit.Splines;
import org.spectraprep.numerics.stats.NoiseEstimates;
import org.spectraprep.spectra.Axis;

/**
 * A spline through the lowest local minima (after Tan et al. 2017, Spectrochim. Acta B 138, 64).
 *
 * @param radius half the length of the stretches that give one minimum each; 0 for the default
 */
public record Minima(int radius) implements DetrendedBaseline {
  /** A minimum is judged against this many on each side. */
  private static final int NEIGHBORS = 15;

  public Minima {
    BandRadius.require(radius);
  }

  @Override
  public int minimumChannels() {
    return BandRadius.minimumChannels(radius);
  }

  @Override
  public Function<Spectrum, double[]> fitter(Axis axis, StepContext context) {
    int window = 2 * BandRadius.choose(radius, 0.625, axis, context) + 1;
    double[] x = axis.values();
    return spectrum -> {
      double[] y = spectrum.values();
      int[] knots = lowestPerWindow(x, y, floorMinima(y), window);
      return Splines.natural(Iteration.select(x, knots), Iteration.select(y, knots), x);
    };
  }

  /** The local minima, less the valleys between lines, which stand above their neighbours. */
  private static int[] floorMinima(double[] y) {
    int last = y.length - 1;
    int[] minima =
        IntStream.rangeClosed(0, last)
            .filter(c -> y[c] <= y[Math.max(0, c - 1)] && y[c] <= y[Math.min(last, c + 1)])
            .toArray();
    double[] typical = RunningMedian.of(Iteration.select(y, minima), NEIGHBORS);
    double margin = 2 * NoiseEstimates.fromFirstDifferences(y);
    return IntStream.range(0, minima.length)
        .filter(i -> y[minima[i]] <= typical[i] + margin)
        .map(i -> minima[i])
        .toArray();
  }

  /** Two knots that lie close together would make the spline swing, so only the lower is kept. */
  private static int[] lowestPerWindow(double[] x, double[] y, int[] minima, int window) {
    int[] knots = new int[minima.length];
    int count = 0;
    for (int c : minima) {
      int before = knots[Math.max(0, count - 1)];
      if (count == 0
          || (c / window > before / window && c - before > window / 2 && x[c] > x[before])) {
        knots[count++] = c;
      } else if (y[c] < y[before] && (c / window == before / window || count > 1)) {
        knots[count - 1] = c;
      }
    }
    return Arrays.copyOf(knots, count);
  }
}
