package org.spectraprep.methods.clean;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.ArPls;
import org.spectraprep.methods.baseline.Convergence;
import org.spectraprep.numerics.filter.GaussianFilter;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Tile;

/**
 * Keeps backgrounds from sinking. A fit can always lower a background and fill the gap with broad
 * bands, and on real band shapes it may gain by that. But a background lies below the valleys of
 * its spectrum only by the feet of bands that can be seen above them.
 *
 * @param lowest for each spectrum and bin, the level that its background must not go under
 * @param targets what each background is held to
 * @param holds how firmly, as a weight for each bin; 0 until some background has sunk there
 */
record Floor(Binning bins, double[][] lowest, double[][] targets, double[] holds) {

  /** How far feet may reach under the valleys, in mean heights of what is seen above them. */
  private static final double DEPTH = 1.5;

  /** Beside the weight of the data. It doubles for as long as a background stays sunk. */
  private static final double FIRST_HOLD = 0.2;

  private static final int MOST_BINS = 256;

  static Floor under(double[][] spectra, BandLimits limits, StepContext context) {
    double[] x = limits.x();
    Binning bins = Binning.atMost(MOST_BINS, 0, x.length);
    double widest = bins.count() * limits.widest() / (x[x.length - 1] - x[0]);
    Tile binned =
        Tile.of(
            Axis.channels(bins.count()),
            Arrays.stream(spectra).map(bins::of).toArray(double[][]::new));
    // Supple valleys cut into broad bands, and stiff ones across bends: the lower of the two holds.
    Tile supple =
        new ArPls(Math.pow(1 + 0.2 * widest, 4), Convergence.DEFAULT)
            .estimate(binned, context.quiet());
    Tile stiff =
        new ArPls(Math.pow(1 + 0.7 * widest, 4), Convergence.DEFAULT)
            .estimate(binned, context.quiet());
    GaussianFilter spread = GaussianFilter.mirrored(Math.max(1, 0.4 * widest));
    double[][] lowest = new double[spectra.length][];
    for (int m = 0; m < lowest.length; m++) {
      double[] spectrum = binned.spectrum(m);
      double[] one = lessFeet(spectrum, supple.spectrum(m), spread);
      double[] other = lessFeet(spectrum, stiff.spectrum(m), spread);
      // Nor does a background dip under a broad band to below where the spectrum is lowest.
      int deepest =
          IntStream.range(0, one.length)
              .boxed()
              .min(Comparator.comparingDouble(bin -> spectrum[bin]))
              .orElseThrow();
      double bottom = Math.min(spectrum[deepest], Math.min(one[deepest], other[deepest]));
      lowest[m] =
          IntStream.range(0, one.length)
              .mapToDouble(bin -> Math.max(bottom, Math.min(one[bin], other[bin])))
              .toArray();
    }
    return new Floor(bins, lowest, lowest, new double[bins.count()]);
  }

  /** The line through the valleys, lowered by the mean height of what stands on it nearby. */
  private static double[] lessFeet(double[] spectrum, double[] valleys, GaussianFilter spread) {
    double[] seen =
        IntStream.range(0, spectrum.length)
            .mapToDouble(bin -> Math.abs(spectrum[bin] - valleys[bin]))
            .toArray();
    Rows.addScaled(-DEPTH, spread.apply(seen), valleys, seen.length);
    return valleys;
  }

  /** The floor that holds these backgrounds up wherever they have sunk. */
  Floor against(double[][] backgrounds, double[] weights) {
    double[] binWeights = bins.of(weights);
    double[][] next = Arrays.stream(backgrounds).map(bins::of).toArray(double[][]::new);
    double[] firm = new double[holds.length];
    for (int bin = 0; bin < firm.length; bin++) {
      double sunk = 0;
      for (int m = 0; m < next.length; m++) {
        sunk += (lowest[m][bin] - next[m][bin]) / next.length;
        next[m][bin] = Math.max(next[m][bin], lowest[m][bin]);
      }
      firm[bin] =
          sunk > 0
              ? Math.max(2 * holds[bin], FIRST_HOLD * binWeights[bin] * Math.sqrt(bins.length()))
              : holds[bin] / 2;
      firm[bin] = Math.min(firm[bin], 2 * binWeights[bin] * Math.sqrt(bins.length()));
    }
    return new Floor(bins, lowest, next, firm);
  }

  /**
   * Adds the hold to equations that start with this basis and have the spectra from {@code data}
   * on.
   */
  Normals hold(Normals normals, double[][] basis, int data) {
    List<Column> terms =
        Arrays.stream(basis).map(term -> Column.weighted(bins.of(term), holds)).toList();
    List<Column> levels =
        Arrays.stream(targets).map(target -> Column.weighted(target, holds)).toList();
    for (int i = 0; i < terms.size(); i++) {
      for (int j = i; j < terms.size(); j++) {
        normals.add(i, j, terms.get(i).dot(terms.get(j)));
      }
      for (int m = 0; m < levels.size(); m++) {
        normals.add(i, data + m, terms.get(i).dot(levels.get(m)));
      }
    }
    return normals;
  }

  /** What the hold adds to the misfit. */
  double strain(double[][] backgrounds) {
    double sum = 0;
    for (int m = 0; m < targets.length; m++) {
      double[] gap = bins.of(backgrounds[m]);
      Rows.subtract(gap, targets[m], gap, gap.length);
      Rows.multiply(gap, holds, gap, gap.length);
      sum += Vectors.dot(gap, gap);
    }
    return sum;
  }
}
