package org.spectraprep.bench;

import java.io.IOException;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.spectraprep.numerics.Exponentials;
import org.spectraprep.numerics.NegativeMoments;
import org.spectraprep.numerics.Penalty;
import org.spectraprep.numerics.SavitzkyGolayFilter;
import org.spectraprep.numerics.Whittaker;

/** The inner loops under JMH, in nanoseconds for each value of a tile. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Kernels.CHANNELS * Kernels.WIDTH)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class Kernels {
  static final int CHANNELS = 1024;
  static final int WIDTH = 128;

  private final double[][] values = random(1);
  private final double[][] weights = random(2);
  private final double[][] output = random(3);
  private final Whittaker whittaker = new Whittaker(Penalty.ofCurvature(1e6), CHANNELS, WIDTH);
  private final SavitzkyGolayFilter filter = new SavitzkyGolayFilter(11, 3);

  public static void main(String[] args) throws IOException {
    org.openjdk.jmh.Main.main(new String[] {Kernels.class.getName()});
  }

  @Benchmark
  public double[][] whittakerSolve() {
    whittaker.solve(weights, values, output, WIDTH);
    return output;
  }

  @Benchmark
  public double[][] logisticWeights() {
    for (int c = 0; c < CHANNELS; c++) {
      Exponentials.fallingLogistic(values[c], weights[0], weights[1], output[c], WIDTH);
    }
    return output;
  }

  @Benchmark
  public NegativeMoments negativeMoments() {
    NegativeMoments moments = new NegativeMoments(WIDTH);
    for (double[] row : values) {
      moments.add(row, WIDTH);
    }
    return moments;
  }

  @Benchmark
  public double[][] savitzkyGolay() {
    return filter.apply(values);
  }

  private static double[][] random(int seed) {
    Random random = new Random(seed);
    return IntStream.range(0, CHANNELS)
        .mapToObj(c -> random.doubles(WIDTH).toArray())
        .toArray(double[][]::new);
  }
}
