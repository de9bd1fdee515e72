package org.spectraprep.methods.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.spectraprep.engine.Result;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.simulation.Band;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.simulation.Truth;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.testing.Runs;

class SvdBackgroundTest {
  private static final Axis AXIS = Axis.even(1, 300, 300, "");
  private static final int SPECTRA = 40;

  /** Two compounds in varying amounts, on random quadratics. */
  private static Truth mixture(int pixel, double noise) {
    SplittableRandom random = new SplittableRandom(pixel);
    double[] signal =
        Band.sum(
            List.of(
                Band.gaussian(80, 4, random.nextDouble()),
                Band.gaussian(200, 6, random.nextDouble())),
            AXIS.values());
    double[] k = random.doubles(3).toArray();
    return PlainSpectra.withWhiteNoise(
        signal,
        Arrays.stream(AXIS.values())
            .map(x -> x / 300)
            .map(t -> 2 + k[0] + k[1] * t - k[2] * t * t)
            .toArray(),
        noise,
        pixel);
  }

  private static Result run(String keys, double noise) {
    return Runs.run(
        "baseline.svd " + keys,
        Cube.of(
            Geometry.of(SPECTRA, 1),
            AXIS,
            Metadata.named("set"),
            p -> mixture(p, noise).measured()));
  }

  @Test
  void isExactWithTheTrueRankAndRanges() {
    Cube result = run("components=5 order=2 regions=1-50,110-160,240-300", 0).cube();
    for (int p = 0; p < SPECTRA; p++) {
      assertThat(Runs.largestDifference(result.spectrum(p), mixture(p, 0).signal()))
          .isLessThan(1e-5);
    }
  }

  @Test
  void findsTheBandFreeChannelsItself() {
    Cube result = run("", 0.01).cube();
    for (int p = 0; p < SPECTRA; p++) {
      assertThat(Vectors.rmse(result.spectrum(p), mixture(p, 0).signal())).isLessThan(0.012);
    }
  }

  @Test
  void warnsThatWholeComponentsTakeTheBandsWithThem() {
    Result result = run("remove=components components=5", 0);
    assertThat(Runs.largestDifference(result.cube().spectrum(3), new double[300])).isLessThan(1e-5);
    assertThat(result.report().lines())
        .anyMatch(line -> line.contains("bands that the spectra share"));
  }
}
