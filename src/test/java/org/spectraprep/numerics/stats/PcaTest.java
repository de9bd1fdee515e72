package org.spectraprep.numerics.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.junit.jupiter.api.Test;
import org.spectraprep.engine.Engine;
import org.spectraprep.engine.Stage;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.PrincipalComponents;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Transpose;

class PcaTest {
  @Test
  void agreesWithAFullSingularValueDecomposition() {
    double[][] rows = mixtures(120, 90, 0.05);
    Pca pca = Pca.of(rows, 3, () -> {});
    double[][] centered = new double[rows.length][];
    Arrays.setAll(
        centered,
        c ->
            Arrays.stream(rows[c])
                .map(v -> v - Arrays.stream(rows[c]).average().orElseThrow())
                .toArray());
    double[] expected =
        Arrays.stream(SingularOps_DDRM.singularValues(new DMatrixRMaj(centered)))
            .map(s -> s * s / 89)
            .toArray();
    assertThat(pca.variances()).containsExactly(Arrays.copyOf(expected, 3), within(1e-8));
    assertThat(pca.totalVariance()).isCloseTo(Arrays.stream(expected).sum(), within(1e-8));
  }

  @Test
  void findsNoMoreComponentsThanThereAre() {
    double[][] rows = mixtures(50, 20, 0);
    Pca pca = Pca.of(rows, 10, () -> {});
    assertThat(pca.components()).isEqualTo(3);
    assertThat(pca.project(rows)[7]).containsExactly(rows[7], within(1e-9));
    assertThat(Pca.of(mixtures(50, 1, 1), 10, () -> {}).components()).isZero();
    assertThat(Pca.of(new double[][] {{0.1, 0.1, 0.1}, {7, 7, 7}}, 2, () -> {}).components())
        .isZero();
  }

  @Test
  void learnsFromASetTooLargeToHoldAsIfItWereHeld() {
    double[][] rows = mixtures(40, 9000, 0.05);
    for (int p = 100; p < 103; p++) {
      rows[p - 90][p] += 60 + 20 * (p - 100);
    }
    Cube cube = Cube.of(Axis.channels(40), Transpose.of(rows, 9000));
    List<Pca> learned = new ArrayList<>();
    LearningStep step =
        (survey, context) -> {
          learned.add(PrincipalComponents.ofAll(survey, 6, context));
          return SpectrumStep.UNCHANGED;
        };
    Engine.standard().run(cube, List.of(Stage.of("test", step)));
    Pca held = Pca.of(rows, 6, () -> {});
    assertThat(learned.get(0).totalVariance()).isCloseTo(held.totalVariance(), within(1e-3));
    for (int k = 0; k < 6; k++) {
      assertThat(learned.get(0).loadings()[k]).containsExactly(held.loadings()[k], within(1e-4));
    }
  }

  private static double[][] mixtures(int channels, int count, double noise) {
    Random random = new Random(3);
    double[][] rows = new double[channels][count];
    for (int p = 0; p < count; p++) {
      double[] amounts = random.doubles(3).toArray();
      for (int c = 0; c < channels; c++) {
        rows[c][p] =
            500
                + 9 * amounts[0] * Math.sin(c / 3.0)
                + 5 * amounts[1] * Math.cos(c / 7.0)
                + 2 * amounts[2] * (c % 2)
                + noise * random.nextGaussian();
      }
    }
    return rows;
  }
}
