package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectraprep.numerics.Line;

/** A spectrum continued by a known line that carries a known peak: the test piece of erPLS. */
record ExtendedRange(double[] values, Line line, int start, double height) {
  static final int MINIMUM_CHANNELS = 40;

  /** Extends the end that is nearer to a straight line, since the other may lie on a band. */
  static ExtendedRange of(double[] spectrum) {
    int n = spectrum.length;
    double[] reversed = IntStream.range(0, n).mapToDouble(c -> spectrum[n - 1 - c]).toArray();
    double[] oriented = misfit(reversed) < misfit(spectrum) / 1.5 ? reversed : spectrum;
    Line line = endLine(oriented);
    int added = n / 5;
    double height =
        Arrays.stream(spectrum).max().orElseThrow() - Arrays.stream(spectrum).min().orElseThrow();
    double[] values = Arrays.copyOf(oriented, n + added);
    for (int i = 0; i < added; i++) {
      double u = (i - added / 2.0) / (added / 24.0);
      values[n + i] = line.at(n + i) + height * Math.exp(-u * u / 2);
    }
    return new ExtendedRange(values, line, n, height);
  }

  /** The root mean square distance of a fit from the known line, over the extension. */
  double error(double[] baseline) {
    return distance(baseline, line, start);
  }

  private static int endStart(double[] spectrum) {
    return spectrum.length - Math.max(3, spectrum.length / 20);
  }

  private static Line endLine(double[] spectrum) {
    int from = endStart(spectrum);
    return Line.fit(
        IntStream.range(from, spectrum.length).asDoubleStream().toArray(),
        Arrays.copyOfRange(spectrum, from, spectrum.length));
  }

  private static double misfit(double[] spectrum) {
    return distance(spectrum, endLine(spectrum), endStart(spectrum));
  }

  private static double distance(double[] values, Line line, int from) {
    return Math.sqrt(
        IntStream.range(from, values.length)
            .mapToDouble(c -> Math.pow(values[c] - line.at(c), 2))
            .average()
            .orElseThrow());
  }
}
