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
import org.spectraprep.numerics.filter.SavitzkyGolayFilter;
import org.spectraprep.numerics.linalg.BraidedWhittaker;
import org.spectraprep.numerics.simd.Braid;
import org.spectraprep.numerics.simd.Logistic;
import org.spectraprep.numerics.simd.NegativeMoments;

/** The inner loops under JMH, in nanoseconds for each value of a braid or tile. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Kernels.CHANNELS * Braid.LANES)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class Kernels {
  static final int CHANNELS = 1024;
  static final int WIDTH = 128;

  private final double[][] tile = random(1, WIDTH);
  private final Braid values = braid(2);
  private final Braid weights = braid(3);
  private final Braid output = braid(4);
  private final BraidedWhittaker whittaker = new BraidedWhittaker(0, CHANNELS);
  private final Logistic logistic = new Logistic();
  private final NegativeMoments moments = new NegativeMoments();
  private final SavitzkyGolayFilter filter = new SavitzkyGolayFilter(11, 3);

  public static void main(String[] args) throws IOException {
    org.openjdk.jmh.Main.main(new String[] {Kernels.class.getName()});
  }

  @Benchmark
  public Braid whittakerSolve() {
    whittaker.solve(1e-6, weights::segment, values, output);
    return output;
  }

  @Benchmark
  public Braid logisticWeights() {
    logistic.shape(lane -> 0.5, lane -> 4);
    for (int s = 0; s < values.segments(); s++) {
      logistic.apply(values.segment(s), output.segment(s), values.length(s));
    }
    return output;
  }

  @Benchmark
  public NegativeMoments negativeMoments() {
    moments.measure(values);
    return moments;
  }

  @Benchmark
  @OperationsPerInvocation(CHANNELS * WIDTH)
  public double[][] savitzkyGolay() {
    return filter.over(CHANNELS).apply(tile);
  }

  private static Braid braid(int seed) {
    Braid braid = new Braid(CHANNELS);
    Random random = new Random(seed);
    for (int lane = 0; lane < Braid.LANES; lane++) {
      braid.setLane(lane, random.doubles(CHANNELS).toArray());
    }
    return braid;
  }

  private static double[][] random(int seed, int width) {
    Random random = new Random(seed);
    return IntStream.range(0, CHANNELS)
        .mapToObj(c -> random.doubles(width).toArray())
        .toArray(double[][]::new);
  }
}
