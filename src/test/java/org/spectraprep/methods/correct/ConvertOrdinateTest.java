package org.spectraprep.methods.correct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectraprep.engine.Result;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.testing.Runs;
import org.spectraprep.testing.Spoiled;

class ConvertOrdinateTest {
  private static Result run(String step, String unit, double... values) {
    Cube cube = Cube.of(Axis.channels(values.length), values);
    return Runs.run("convert." + step, cube.with(cube.metadata().withValueUnit(unit)));
  }

  @ParameterizedTest
  @CsvSource({
    "absorbance, % transmittance, 10, 1, absorbance, false",
    "absorbance, transmittance, 0.01, 2, absorbance, false",
    "absorbance, transmittance, 10, 1, absorbance, false",
    "absorbance, %T, 1, 2, absorbance, true",
    "absorbance, '', 0.1, 1, absorbance, true",
    "absorbance scale=percent, '', 10, 1, absorbance, false",
    "absorbance, Absorbance, 0.3, 0.3, absorbance, false",
    "transmittance, absorbance, 2, 0.01, transmittance, false",
    "transmittance percent=true, '', 1, 10, % transmittance, true",
    "transmittance, Kubelka-Munk, 0.25, 0.5, reflectance, false",
    "kubelka-munk, % reflectance, 20, 1.6, Kubelka-Munk, false",
    "kubelka-munk, log(1/R), 1, 4.05, Kubelka-Munk, false"
  })
  void goesByTheUnitAndNamesADoubtfulScale(
      String step, String unit, double value, double expected, String newUnit, boolean warns) {
    Result result = run(step, unit, value, value);

    assertThat(result.cube().spectrum(0)[0]).isCloseTo(expected, within(1e-5));
    assertThat(result.cube().metadata().valueUnit()).isEqualTo(newUnit);
    assertThat(Spoiled.report(result).contains("scale is in doubt")).isEqualTo(warns);
  }

  @Test
  void noLightGivesNoNumberAndCountsAreRefused() {
    Result result = run("absorbance", "transmittance", 0, -0.1, 1);

    assertThat(Holes.of(result.cube().spectrum(0)).stream()).containsExactly(0, 1);
    assertThat(Spoiled.report(result)).contains("no defined result");
    assertThatThrownBy(() -> run("absorbance", "counts", 4000, 5000))
        .hasMessageContaining("too high");
  }
}
