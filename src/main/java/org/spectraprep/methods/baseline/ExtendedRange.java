package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.numerics.filter.Morphology;
import org.spectraprep.numerics.fit.Line;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * The test piece of erPLS: a spectrum is continued by a known line that carries a known peak.
 *
 * @param ends which end of the spectrum is continued
 * @param tail the share of the spectrum to which the line is fitted, the paper's omega
 * @param extension the length of the line as a share of the spectrum, the paper's W
 * @param width the standard deviation of the peak as a share of the line
 * @param height the paper's H; 0 for the height of the tallest band
 */
public record ExtendedRange(Ends ends, double tail, double extension, double width, double height) {
  public static final ExtendedRange DEFAULT = new ExtendedRange(Ends.AUTO, 0.05, 0.2, 0.04, 0);

  /** The default extension of a shorter spectrum could not carry a peak. */
  static final int MINIMUM_CHANNELS = 40;

  /** In channels: room for a peak with both its feet. */
  private static final int SHORTEST_LINE = 8;

  /** An end that misses its line by this many times the other's lies on a band or an edge. */
  private static final double CROOKED = 1.5;

  /** Which end of the axis to extend; AUTO takes the straighter one, or both if they are alike. */
  public enum Ends {
    AUTO,
    HIGH,
    LOW
  }

  /** An extended spectrum, with the lines before and after it; either may be empty. */
  record Trial(double[] values, double[] before, double[] after) {
    /** The RMSE of a fit on the end where it does better. */
    double error(double[] fit) {
      return Math.min(distance(fit, before, 0), distance(fit, after, values.length - after.length));
    }

    boolean isFlat() {
      return Arrays.stream(values, before.length, values.length - after.length)
          .allMatch(v -> v == values[before.length]);
    }

    private static double distance(double[] fit, double[] line, int start) {
      double sum = 0;
      for (int i = 0; i < line.length; i++) {
        double miss = fit[start + i] - line[i];
        sum += miss * miss;
      }
      return line.length > 0 && Double.isFinite(sum)
          ? Math.sqrt(sum / line.length)
          : Double.MAX_VALUE;
    }
  }

  public ExtendedRange {
    Require.fraction("tail", tail);
    Require.fraction("extension", extension);
    Require.between("width", width, 0.001, 0.5);
    Require.nonNegative("height", height);
  }

  List<Trial> extend(Tile spectra) {
    double[][] columns = spectra.spectra();
    double[] bands = tallestBands(spectra);
    return IntStream.range(0, columns.length)
        .mapToObj(p -> extend(columns[p], height > 0 ? height : bands[p]))
        .toList();
  }

  private Trial extend(double[] spectrum, double peak) {
    int n = spectrum.length;
    int fitted = Math.max(3, (int) (tail * n));
    int added = Math.max(SHORTEST_LINE, (int) (extension * n));
    double low = misfit(spectrum, 0, fitted);
    double high = misfit(spectrum, n - fitted, n);
    boolean skipLow = ends == Ends.AUTO ? low > CROOKED * high : ends == Ends.HIGH;
    boolean skipHigh = ends == Ends.AUTO ? high > CROOKED * low : ends == Ends.LOW;
    double[] before = line(spectrum, 0, fitted, -added, skipLow ? 0 : added);
    double[] after = line(spectrum, n - fitted, n, n, skipHigh ? 0 : added);
    double[] values = new double[before.length + n + after.length];
    writeWithPeak(before, peak, values, 0);
    System.arraycopy(spectrum, 0, values, before.length, n);
    writeWithPeak(after, peak, values, before.length + n);
    return new Trial(values, before, after);
  }

  /**
   * asPLS scales its stiffness by the largest residual. A peak as high as the background would make
   * the trials far suppler than the final fit with the same lambda.
   */
  private static double[] tallestBands(Tile spectra) {
    double[][] opened = Morphology.open(spectra.rows(), spectra.channels() / 12);
    double[] tallest = new double[spectra.width()];
    for (int c = 0; c < opened.length; c++) {
      Rows.subtract(spectra.row(c), opened[c], opened[c], tallest.length);
      Rows.keepLargestAbsolute(opened[c], tallest, tallest.length);
    }
    return tallest;
  }

  private static double misfit(double[] spectrum, int from, int to) {
    double[] line = line(spectrum, from, to, from, to - from);
    return Math.sqrt(
        IntStream.range(from, to)
            .mapToDouble(c -> Math.pow(spectrum[c] - line[c - from], 2))
            .sum());
  }

  private static double[] line(double[] spectrum, int from, int to, int start, int length) {
    Line line =
        Line.fit(
            IntStream.range(from, to).asDoubleStream().toArray(),
            Arrays.copyOfRange(spectrum, from, to));
    return IntStream.range(start, start + length).mapToDouble(line::at).toArray();
  }

  private void writeWithPeak(double[] line, double peak, double[] values, int start) {
    for (int i = 0; i < line.length; i++) {
      double u = (i - (line.length - 1) / 2.0) / (width * line.length);
      values[start + i] = line[i] + peak * Math.exp(-u * u / 2);
    }
  }
}
