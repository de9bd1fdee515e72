package org.spectraprep.methods.baseline.region;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.spectraprep.numerics.fit.Line;
import org.spectraprep.numerics.stats.NoiseEstimates;

/** Some points beside a band, nearest first, with the least-squares polynomial through them. */
public final class Flank {

  /** A parabola through fewer points leaves too little to judge its misfit by. */
  private static final int SHORTEST_TRIMMED = 5;

  /** In noise sd: a flank whose own fit misses it by more holds a step, a kink or a band. */
  private static final double MISFIT = 1.4;

  private final double[] x;
  private final double[] y;
  private final Line line;

  /** The square of the offset, less this line, is what a parabola adds to a line. */
  private final Line squares;

  private final double curvature;

  /** The order is at most 2, and is lowered where there are too few points for it. */
  public Flank(double[] x, double[] y, int order) {
    this.x = x;
    this.y = y;
    line = order > 0 ? Line.fit(x, y) : new Line(Arrays.stream(y).sum() / y.length, 0);
    squares = Line.fit(x, Arrays.stream(x).map(this::square).toArray());
    double size = bendSize();
    double overlap = 0;
    for (int i = 0; i < x.length; i++) {
      overlap += bend(x[i]) * (y[i] - line.at(x[i]));
    }
    curvature =
        order > 1 && size > 1e-16 * Math.pow(square(x[x.length - 1]), 2) ? overlap / size : 0;
  }

  public int size() {
    return x.length;
  }

  public double at(double position) {
    return line.at(position) + curvature * bend(position);
  }

  /** The standard deviation of the points about the fit. */
  public double scatter() {
    return Math.sqrt(sumOfSquares() / Math.max(1, x.length - 3));
  }

  /** Differences below this are lost in float32. */
  public double rounding() {
    return 1e-6 * Arrays.stream(y).map(Math::abs).max().orElseThrow();
  }

  /** The farthest that another fit strays from this one, over these points. */
  public double distanceTo(Flank other) {
    return Arrays.stream(x)
        .map(position -> Math.abs(at(position) - other.at(position)))
        .max()
        .orElseThrow();
  }

  /** How many times the noise the parabola's bend adds to the error at a position. */
  public double noiseGain(double position) {
    return Math.abs(bend(position)) / Math.sqrt(bendSize());
  }

  public Flank withOrder(int order) {
    return new Flank(x, y, order);
  }

  public Flank lowered(double drop) {
    return new Flank(x, Arrays.stream(y).map(value -> value - drop).toArray(), 2);
  }

  /** The drop after which one parabola best fits this flank and the other. */
  double offsetFrom(Flank other) {
    // The sum of squares is a parabola in the drop, so three values give its least.
    double probe = Math.max(rounding(), Math.abs(y[0] - other.y[0]) + scatter());
    double down = other.with(lowered(probe)).sumOfSquares();
    double up = other.with(lowered(-probe)).sumOfSquares();
    return probe * (up - down) / (2 * (up + down - 2 * other.with(this).sumOfSquares()));
  }

  /** One parabola through both flanks. */
  public Flank with(Flank other) {
    return new Flank(
        DoubleStream.concat(Arrays.stream(x), Arrays.stream(other.x)).toArray(),
        DoubleStream.concat(Arrays.stream(y), Arrays.stream(other.y)).toArray(),
        2);
  }

  /** Drops far points until a parabola describes the rest. If none does, all are kept. */
  public Flank trimmed() {
    double noise = Math.max(rounding(), NoiseEstimates.fromFirstDifferences(y));
    int n = x.length;
    if (n > 3 * NoiseEstimates.SPACED_SPAN) {
      noise = Math.max(noise, NoiseEstimates.fromSpacedDifferences(y));
    }
    while (n >= SHORTEST_TRIMMED) {
      Flank near = new Flank(Arrays.copyOf(x, n), Arrays.copyOf(y, n), 2);
      if (near.scatter() <= MISFIT * noise) {
        return near;
      }
      n -= Math.max(1, n / 8);
    }
    return this;
  }

  /** The fit of the highest order that so few points can carry this many channels on. */
  public Flank carrying(int reach) {
    return withOrder(x.length >= reach ? 2 : 4 * x.length >= reach ? 1 : 0);
  }

  private double sumOfSquares() {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      double miss = y[i] - at(x[i]);
      sum += miss * miss;
    }
    return sum;
  }

  private double bendSize() {
    return Arrays.stream(x).map(position -> bend(position) * bend(position)).sum();
  }

  private double bend(double position) {
    return square(position) - squares.at(position);
  }

  private double square(double position) {
    return (position - x[0]) * (position - x[0]);
  }
}
