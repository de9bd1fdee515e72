package org.spectraprep.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.numerics.linalg.BraidedWhittaker;
import org.spectraprep.numerics.linalg.Pentadiagonal;
import org.spectraprep.numerics.simd.Braid;
import org.spectraprep.numerics.simd.Mirror;
import org.spectraprep.numerics.simd.NegativeMoments;

class BraidTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 5, 32, 33, 100})
  void shiftsMirrorOrVanishBeyondTheEnds(int channels) {
    double[][] lanes = random(channels, 1);
    Braid braid = braid(lanes);
    Braid shifted = new Braid(channels);
    for (int shift : new int[] {-70, -2, 0, 1, 33}) {
      for (boolean mirrored : new boolean[] {true, false}) {
        for (int s = 0; s < braid.segments(); s++) {
          braid.copyShifted(s, shift, mirrored, shifted.segment(s));
        }
        assertThat(shifted.lane(7))
            .containsExactly(
                IntStream.range(shift, channels + shift)
                    .mapToDouble(
                        c ->
                            mirrored || (c >= 0 && c < channels)
                                ? lanes[7][Mirror.index(c, channels)]
                                : 0)
                    .toArray());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 64, 77})
  void statisticsAreEachLanesOwn(int channels) {
    double[][] lanes = random(channels, 2);
    NegativeMoments moments = new NegativeMoments();
    moments.measure(braid(random(channels, 3)));
    moments.measure(braid(lanes));
    for (int lane = 0; lane < Braid.LANES; lane++) {
      double[] below = Arrays.stream(lanes[lane]).filter(v -> v < 0).toArray();
      double mean = Arrays.stream(below).average().orElseThrow();
      double variance =
          Arrays.stream(below).map(v -> (v - mean) * (v - mean)).sum() / (below.length - 1);
      assertThat(moments.count(lane)).isEqualTo(below.length);
      assertThat(moments.mean(lane)).isCloseTo(mean, within(1e-12));
      assertThat(moments.deviation(lane)).isCloseTo(Math.sqrt(variance), within(1e-12));
      assertThat(moments.largestMagnitude(lane))
          .isEqualTo(Arrays.stream(lanes[lane]).map(Math::abs).max().orElseThrow());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 32, 33, 34, 100})
  void aFiveBandSystemMatchesADenseSolve(int channels) {
    double[][][] bands = new double[5][][];
    Arrays.setAll(bands, k -> random(channels, k));
    Arrays.stream(bands[2]).forEach(diagonal -> Arrays.setAll(diagonal, c -> diagonal[c] + 6));
    List<Braid> braids = Arrays.stream(bands).map(BraidTest::braid).toList();
    double[][] right = random(channels, 9);
    Braid x = braid(right);
    new Pentadiagonal(channels)
        .solve(
            (s, written, unchanged) -> {
              for (int k = 0; k < written.length; k++) {
                System.arraycopy(braids.get(k).segment(s), 0, written[k], 0, x.length(s));
              }
            },
            x);
    for (int lane = 0; lane < Braid.LANES; lane += 5) {
      RealMatrix dense = MatrixUtils.createRealMatrix(channels, channels);
      for (int c = 0; c < channels; c++) {
        for (int j = Math.max(0, c - 2); j < Math.min(channels, c + 3); j++) {
          dense.setEntry(c, j, bands[j - c + 2][lane][c]);
        }
      }
      assertThat(x.lane(lane))
          .containsExactly(
              new LUDecomposition(dense)
                  .getSolver()
                  .solve(MatrixUtils.createRealVector(right[lane]))
                  .toArray(),
              within(1e-12));
    }
  }

  @Test
  void aLaneThatBlowsUpLeavesNoTraceInTheNextSolve() {
    int channels = 70;
    BraidedWhittaker used = new BraidedWhittaker(0, channels);
    Braid weights = new Braid(channels);
    Braid right = braid(random(channels, 1));
    Braid x = new Braid(channels);
    weights.fillLanes(new int[] {3}, Double.NaN);
    used.solve(1, weights::segment, right, x);
    weights.fillLanes(new int[] {3}, 1);
    used.solve(1, weights::segment, right, x);
    Braid fresh = new Braid(channels);
    new BraidedWhittaker(0, channels).solve(1, weights::segment, right, fresh);
    assertThat(x.lane(3)).doesNotContain(Double.NaN).containsExactly(fresh.lane(3));
  }

  private static double[][] random(int channels, int seed) {
    Random random = new Random(seed);
    return IntStream.range(0, Braid.LANES)
        .mapToObj(lane -> random.doubles(channels, -1, 1).toArray())
        .toArray(double[][]::new);
  }

  private static Braid braid(double[][] lanes) {
    Braid braid = new Braid(lanes[0].length);
    for (int lane = 0; lane < lanes.length; lane++) {
      braid.setLane(lane, lanes[lane]);
    }
    return braid;
  }
}
