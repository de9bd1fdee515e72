package org.spectraprep.methods.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.methods.baseline.region.Region;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.recipe.Recipe;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.simulation.Truth;
import org.spectraprep.testing.Runs;

class PenalizedFamilyTest {
  @ParameterizedTest
  @CsvSource({
    "baseline.iarpls, 0.01",
    "baseline.brpls, 0.005",
    "baseline.drpls, 0.005",
    "baseline.iasls, 0.04",
    "baseline.iairpls, 0.02",
    "baseline.mcals, 0.005",
    "baseline.agdpls, 0.005",
    "baseline.seals, 0.005",
    "baseline.mpls, 0.03",
    "'baseline.wpls regions=1-175,225-360,465-630,670-790,850-1000', 0.003"
  })
  void findsAKnownBaseline(String step, double bound) {
    assertThat(Runs.benchError(step)).isLessThan(bound);
  }

  @ParameterizedTest
  @ValueSource(strings = {"baseline.mcals mu=0", "baseline.agdpls lambda=1e6 lambda1=0 lambda2=0"})
  void withoutItsExtraTermItIsArPls(String step) {
    double[] spectrum = PlainSpectra.bench(0.01, 1).measured();
    assertThat(
            Runs.largestDifference(
                Runs.removed(step, spectrum), Runs.removed("baseline.arpls", spectrum)))
        .isLessThan(1e-5);
  }

  @Test
  void agdPlsSolvesItsNormalEquations() {
    double[] y = Arrays.copyOfRange(PlainSpectra.bench(0.01, 1).measured(), 185, 215);
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(y.length);
    RealMatrix slope = differences(identity);
    RealMatrix curvature = differences(slope);
    RealMatrix roughness = curvature.transpose().multiply(curvature);
    RealMatrix fidelity =
        identity
            .add(slope.transpose().multiply(slope).scalarMultiply(2))
            .add(roughness.scalarMultiply(3));
    double[] expected =
        MatrixUtils.inverse(fidelity.add(roughness.scalarMultiply(50)))
            .operate(fidelity.operate(y));
    assertThat(
            Runs.largestDifference(
                new AgdPls(50, 2, 3, new Convergence(0, 0)).estimate(y), expected))
        .isLessThan(1e-9);
  }

  private static RealMatrix differences(RealMatrix m) {
    int last = m.getRowDimension() - 1;
    int columns = m.getColumnDimension() - 1;
    return m.getSubMatrix(1, last, 0, columns).subtract(m.getSubMatrix(0, last - 1, 0, columns));
  }

  @Test
  void mcaLsLevelsTheFeetOfABand() {
    double[] spectrum = PlainSpectra.bench(0.01, 1).measured();
    double[] rough = new ArPls(1e6, Convergence.DEFAULT).estimate(spectrum);
    double[] corrected = new McaLs(1e6, 1e7, Convergence.DEFAULT).apply(spectrum);
    assertThat(Region.runs(Region.bands(spectrum, rough, width -> 8)))
        .hasSize(4)
        .allSatisfy(
            band ->
                assertThat(
                        Arrays.stream(corrected, band.start(), band.start() + 3).sum()
                            - Arrays.stream(corrected, band.end() - 3, band.end()).sum())
                    .isBetween(-1e-5, 1e-5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "erpls",
        "sg-iterative",
        "qgs",
        "iasls",
        "iairpls",
        "iarpls",
        "drpls",
        "brpls",
        "mcals",
        "agdpls",
        "seals",
        "mpls"
      })
  void outlyingEndPointsDoNotWreckTheFit(String method) {
    Truth truth = PlainSpectra.bench(0.01, 1);
    double[] spectrum = truth.measured();
    spectrum[0] = -10;
    spectrum[999] = 20;
    assertThat(Vectors.rmse(Runs.removed("baseline." + method, spectrum), truth.baseline()))
        .isLessThan(0.04);
  }

  @Test
  void wplsSaysWhatIsMissing() {
    assertThatThrownBy(() -> Recipe.parse("baseline.wpls"))
        .hasMessageContaining("regions is missing");
    assertThatThrownBy(() -> Runs.corrected("baseline.wpls regions=3-3", new double[9]))
        .hasMessageContaining("two or more");
  }
}
