package org.spectraprep.methods.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spectraprep.methods.StepContext;
import org.spectraprep.simulation.MapKind;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Tile;

class ReweightingTest {
  private static final Convergence SHORT = new Convergence(15, 1e-2);

  static Stream<Baseline> family() {
    return Stream.of(
        new AsLs(1e4, 0.01, SHORT),
        new AirPls(1e4, SHORT),
        new IairPls(1e4, SHORT),
        new ArPls(1e4, SHORT),
        new IarPls(1e4, SHORT),
        new AsPls(1e4, 0.5, SHORT),
        new ErPls(0.5, SHORT),
        new IasLs(1e4, 0.01, 1e-4, SHORT),
        new DrPls(1e4, 0.5, SHORT),
        new BrPls(1e4, SHORT),
        new AgdPls(1e4, 1, 1, SHORT),
        new Seals(1e4, 2, SHORT),
        new McaLs(1e4, 100, SHORT));
  }

  @ParameterizedTest
  @MethodSource("family")
  void aLaneKeepsNothingOfTheSpectrumBefore(Baseline method) {
    SimulatedMap map = new SimulatedMap(MapKind.TABLET, 8, 5, 97, 1);
    double[][] spectra =
        IntStream.range(0, 40).mapToObj(p -> map.truth(p).measured()).toArray(double[][]::new);
    // A flat spectrum makes weights that divide by zero, and a huge one overflows their statistics.
    Arrays.fill(spectra[2], 7);
    Arrays.setAll(spectra[5], c -> 1e200 * spectra[5][c]);
    Tile together = method.estimate(Tile.of(Axis.channels(97), spectra), StepContext.NONE);
    for (int p = 6; p < spectra.length; p++) {
      assertThat(together.spectrum(p))
          .doesNotContain(Double.NaN)
          .containsExactly(method.estimate(spectra[p]));
    }
  }
}
