package org.spectraprep.methods.analyze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.simulation.Mixtures;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;

class ClusterTest {
  private static final Mixtures SOURCE = Mixtures.of(3, 1, 300, 2);

  /** Half of the pixels are of the first compound, a third of the second, the rest of the third. */
  private static int compound(int pixel) {
    return pixel % 6 < 3 ? 0 : pixel % 6 < 5 ? 1 : 2;
  }

  private static Cube map(double noise) {
    Random random = new Random(3);
    return Cube.of(
        Geometry.of(12, 10),
        SOURCE.cube().axis(),
        Metadata.named("map"),
        p ->
            Arrays.stream(SOURCE.compounds()[compound(p)])
                .map(value -> (1 + p / 6) * value + noise * random.nextGaussian())
                .toArray());
  }

  @Test
  void groupsByShapeWhateverTheBrightnessWithTheLargestFirst() {
    Analysis found = Analysis.of("analyze.cluster clusters=3", map(0.05));
    assertThat(found.get("cluster"))
        .isEqualTo(IntStream.range(0, 120).mapToDouble(p -> compound(p) + 1).toArray());
    assertThat(Vectors.rmse(found.found(2), Vectors.times(10.5, SOURCE.compounds()[2])))
        .isLessThan(0.02);
  }

  @Test
  void moreClustersThanShapesAreRefused() {
    assertThatThrownBy(() -> Analysis.of("analyze.cluster clusters=4", map(0)))
        .hasMessageContainingAll("clusters=4", "only 3");
  }
}
