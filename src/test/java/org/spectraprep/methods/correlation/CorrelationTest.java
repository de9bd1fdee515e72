package org.spectraprep.methods.correlation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.commands.job.Source;
import org.spectraprep.engine.Engine;
import org.spectraprep.engine.Result;
import org.spectraprep.recipe.Recipe;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Picture;
import org.spectraprep.spectra.Scale;
import org.spectraprep.testing.Runs;

class CorrelationTest {
  private static double[] wave(int size, int periods, DoubleUnaryOperator function) {
    return IntStream.range(0, size)
        .mapToDouble(c -> function.applyAsDouble(2 * Math.PI * periods * c / size))
        .toArray();
  }

  private static Picture picture(String step, Cube input) {
    return Runs.run(step, input).report().pictures().get(0);
  }

  private static Cube labelled() {
    return Cube.of(
        Geometry.of(5, 1),
        Axis.channels(8),
        Metadata.named("set").withLabels(List.of("a", "b", "a", "b", "b")),
        p -> wave(8, 1, t -> (p + 1) * Math.cos(t)));
  }

  @ParameterizedTest
  @ValueSource(ints = {15, 16, 18})
  void aCosineGivesCosineTimesSineOnCalibratedAxes(int size) {
    double[] cos = wave(size, 2, Math::cos);
    double[] sin = wave(size, 2, Math::sin);
    Picture map =
        picture("correlation.2d", Cube.of(Axis.even(100, 100 + 2 * (size - 1), size, "nm"), cos));
    assertThat(map.scale()).isEqualTo(new Scale(2, 2, 100, 100, "nm"));
    for (int i = 0; i < size * size; i++) {
      assertThat((double) map.planes().get(0).values()[i])
          .isCloseTo(cos[i / size] * sin[i % size], within(1e-6));
    }
  }

  @Test
  void theSynchronousMapIsTheOuterProduct() {
    double[] values = {1, 2, 0, -1, 3, 0, 0, 5};
    float[] map =
        picture("correlation.2d product=synchronous", Cube.of(Axis.channels(8), values))
            .planes()
            .get(0)
            .values();
    for (int i = 0; i < 64; i++) {
      assertThat((double) map[i]).isCloseTo(values[i / 8] * values[i % 8], within(1e-6));
    }
  }

  @Test
  void theCrossCorrelationHasTheSumOfProductsAtEachLag() {
    double[] values = {1, 2, 0, 0, 0, 0, 0, 3};
    assertThat(
            picture("correlation.2d product=cross", Cube.of(Axis.channels(8), values))
                .planes()
                .get(0)
                .values())
        .containsExactly(new float[] {3, 6, 0, 0, 0, 0, 2, 14, 2, 0, 0, 0, 0, 6, 3}, within(1e-5f));
  }

  @Test
  void theThirdDimensionTransformsTheMapOnceMore() {
    double[] cos = wave(16, 4, Math::cos);
    double[] lifted = Arrays.stream(cos).map(v -> v + 1).toArray();
    double[] sin = wave(16, 4, Math::sin);
    double[] flat =
        IntStream.range(0, 256).mapToDouble(i -> lifted[i / 16] * sin[i % 16]).toArray();
    Picture stack = picture("correlation.3d", Cube.of(Axis.even(10, 25, 16, "nm"), lifted));
    assertThat(stack.planes().get(4).label()).isEqualTo("mean at 14 nm");
    for (int i = 0; i < 256; i++) {
      assertThat((double) stack.planes().get(4).values()[i])
          .isCloseTo(hilbertBySums(flat, i) * lifted[4], within(1e-5));
    }
  }

  private static double hilbertBySums(double[] values, int at) {
    int n = values.length;
    return IntStream.range(0, n)
            .mapToDouble(
                j ->
                    values[j]
                        * IntStream.range(1, n / 2)
                            .mapToDouble(k -> Math.sin(2 * Math.PI * k * (at - j) / n))
                            .sum())
            .sum()
        * 2
        / n;
  }

  @Test
  void combinesWithinClassesOnlyAndAClassMapIsTheirMean() {
    List<Picture.Plane> pairs = picture("correlation.2d maps=combination", labelled()).planes();
    assertThat(pairs)
        .hasSize(4 + 9)
        .extracting(Picture.Plane::label)
        .startsWith("a #1 x a #1", "a #1 x a #3", "a #3 x a #1", "a #3 x a #3", "b #2 x b #2");
    assertThat(pairs.get(1).values()[2]).isCloseTo(3, within(1e-5f));
    assertThat((double) picture("correlation.2d", labelled()).planes().get(0).values()[2])
        .isCloseTo(
            pairs.stream().limit(4).mapToDouble(plane -> plane.values()[2]).average().orElseThrow(),
            within(1e-5));
    assertThat(picture("correlation.3d maps=combination", labelled()).planes())
        .hasSize((8 + 27) * 8);
  }

  @Test
  void takesTheSelection() {
    Source source = new Source(labelled(), null, BitSet.valueOf(new long[] {0b10010}), List.of());
    assertThat(
            Recipe.parse("correlation.2d maps=spectrum")
                .job()
                .run(source, Engine.standard())
                .report()
                .pictures()
                .get(0)
                .planes())
        .extracting(Picture.Plane::label)
        .containsExactly("b #2", "b #5");
  }

  @Test
  void binsToFitAndSaysSo() {
    Result result =
        Runs.run(
            "correlation.2d megabytes=0.04",
            Cube.of(Axis.channels(1000), wave(1000, 1, Math::cos)));
    assertThat(result.report().lines())
        .containsExactly(
            "correlation.2d: The result is 1 map of 100 x 100 values (0.04 MB), from 1 spectrum binned from 1000 channels.");
    Picture map = result.report().pictures().get(0);
    assertThat(map.scale().originX()).isEqualTo(5.5);
    assertThat(map.planes().get(0).values()[25]).isCloseTo(1, within(0.01f));
  }

  @Test
  void refusesWhatCannotFitWithoutReadingASpectrum() {
    Cube vast =
        new Cube(
            Geometry.of(300, 300),
            Axis.channels(1000),
            Metadata.named("vast"),
            (first, count, rows) -> {
              throw new AssertionError("read");
            });
    assertThatThrownBy(() -> Runs.run("scatter.snv\ncorrelation.3d maps=combination", vast))
        .hasMessageContaining("7.29e14 maps");
    assertThatThrownBy(() -> Runs.run("correlation.3d bins=1000", vast))
        .hasMessageContaining("1000 x 1000 x 1000 values (4000 MB)");
  }
}
