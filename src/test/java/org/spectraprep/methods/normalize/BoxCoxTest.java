package org.spectraprep.methods.normalize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spectraprep.engine.Result;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.testing.Runs;

class BoxCoxTest {
  @Test
  void followsItsDefinition() {
    double[] values = {1, 4, 9};
    assertThat(Runs.corrected("normalize.box-cox", values))
        .containsExactly(new double[] {0, 2, 4}, within(1e-6));
    assertThat(Runs.corrected("normalize.box-cox power=0 offset=1", values))
        .containsExactly(new double[] {Math.log(2), Math.log(5), Math.log(10)}, within(1e-6));
  }

  /** scipy.stats.boxcox gives 0.1815. */
  @Test
  void choosesThePowerThatSciPyChooses() {
    double[] values =
        IntStream.range(0, 200)
            .mapToDouble(i -> Math.exp(2 * Math.sin(1.7 * (i + 1))) + 0.01 * i)
            .toArray();
    assertThat(
            Runs.run("normalize.box-cox choose=likelihood", Cube.of(Axis.channels(200), values))
                .report()
                .lines())
        .contains("normalize.box-cox: Chose power=0.181.");
  }

  @Test
  void aValueUnderZeroIsUndefinedAndCounted() {
    Result result =
        Runs.run("normalize.box-cox", Cube.of(Axis.channels(3), new double[] {1, -1, 4}));
    assertThat(result.cube().spectrum(0)[1]).isNaN();
    assertThat(result.report().lines()).anyMatch(line -> line.contains("no defined result"));
  }
}
