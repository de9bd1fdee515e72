package org.spectraprep.methods.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.methods.baseline.sparse.PeakDictionary;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.simulation.MapKind;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.simulation.Truth;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.testing.Runs;

class SparseBaselinesTest {
  @ParameterizedTest
  @CsvSource({"sbl, 0.005", "ssfbcsp, 0.005", "fbsl, 0.006", "genetic, 0.02"})
  void findsTheBenchBaseline(String method, double bound) {
    assertThat(Runs.benchError("baseline." + method)).isLessThan(bound);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sbl", "ssfbcsp", "fbsl", "genetic"})
  void staysWithinTheNoiseBesideSharpBandsAndUnderFluorescence(String method) {
    for (MapKind kind : List.of(MapKind.MINERAL, MapKind.FLUORESCENT)) {
      Truth truth = new SimulatedMap(kind, 2, 2, 1024, 31).truth(1);
      assertThat(
              Vectors.rmse(
                  Runs.removed("baseline." + method, truth.withoutSpikes()), truth.baseline()))
          .as(kind.name())
          .isLessThan(Robust.median(truth.noiseSd()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sbl", "ssfbcsp", "fbsl", "genetic"})
  void takesAStraightLineForBaseline(String method) {
    double[] line = Axis.even(-300, 95, 80, "").values();
    assertThat(Runs.corrected("baseline." + method, line))
        .containsExactly(new double[80], within(1e-3));
  }

  @Test
  void theDictionaryActsAsItsDenseMatrix() {
    PeakDictionary atoms = PeakDictionary.of(6, 0, 2, 61);
    RealMatrix dense = new Array2DRowRealMatrix(61, atoms.size());
    for (int j = 0; j < atoms.size(); j++) {
      for (int c = 0; c < 61; c++) {
        double height = Math.pow(0.5, Math.pow((c - 2 * j) / 3.0, 2));
        dense.setEntry(c, j, height < 0.01 ? 0 : height);
      }
    }
    double[] spectrum = new Random(1).doubles(61).toArray();
    assertThat(atoms.correlate(spectrum))
        .containsExactly(dense.preMultiply(spectrum), within(1e-12));
    double[] heights = new Random(2).doubles(atoms.size()).toArray();
    double[] rest = dense.operate(heights);
    atoms.subtract(heights, rest);
    assertThat(rest).containsExactly(new double[61], within(1e-12));
    RealMatrix gram = dense.transpose().multiply(dense);
    double[][] bands = atoms.gram();
    for (int j = 0; j < atoms.size(); j++) {
      for (int k = 0; k <= j; k++) {
        assertThat(k < bands.length ? bands[k][j] : 0)
            .isCloseTo(gram.getEntry(j, j - k), within(1e-12));
      }
    }
    assertThat(new EigenDecomposition(gram).getRealEigenvalue(0))
        .isBetween(0.95 * atoms.gain(), atoms.gain());
  }

  @Test
  void saysWhenTheIterationsRanOut() {
    Cube input = Cube.of(Axis.channels(1000), PlainSpectra.bench(0.01, 1).measured());
    for (String method : List.of("sbl", "ssfbcsp", "fbsl")) {
      assertThat(Runs.run("baseline." + method + " iterations=3", input).report().lines())
          .anyMatch(line -> line.contains("iteration limit"));
    }
  }

  @Test
  void theLowestCostFallsAndNeverRisesAndTheSeedDecidesThePath() {
    double[] costs = costs(1);
    assertThat(Arrays.stream(Vectors.differences(costs))).allMatch(change -> change <= 0);
    assertThat(costs[costs.length - 1]).isLessThan(costs[0]);
    assertThat(costs(1)).isEqualTo(costs);
    assertThat(costs(2)).isNotEqualTo(costs);
  }

  private static double[] costs(int seed) {
    Cube input = Cube.of(Axis.channels(1000), PlainSpectra.bench(0.01, 1).measured());
    return Runs.run("baseline.genetic generations=20 seed=" + seed, input)
        .report()
        .curves()
        .get(0)
        .y();
  }
}
