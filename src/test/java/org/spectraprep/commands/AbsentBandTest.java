package org.spectraprep.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.CompositeImage;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.io.tiff.StackWriter;
import org.spectraprep.recipe.Recipe;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Picture;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Scale;

/** Band Map on a flake that covers the left third of a bare substrate. */
class AbsentBandTest {
  private static final int SIDE = 24;
  private static final Axis AXIS = Axis.even(1200, 1800, 300, "cm-1");

  private static Cube map(double noise, DoubleBinaryOperator valueOfColumnAndPosition) {
    Random random = new Random(3);
    return Cube.of(
        Geometry.of(SIDE, SIDE),
        AXIS,
        Metadata.named("flake"),
        p ->
            Arrays.stream(AXIS.values())
                .map(
                    x ->
                        500
                            + valueOfColumnAndPosition.applyAsDouble(p % SIDE, x)
                            + noise * random.nextGaussian())
                .toArray());
  }

  private static Cube flake() {
    return map(20, (column, x) -> column < 8 ? (300 + 60 * column) * band(x - 1580) : 0);
  }

  private static double band(double offset) {
    return Math.exp(-offset * offset / 200);
  }

  private static Products positions(Cube cube) {
    BandMapCommand command = new BandMapCommand();
    Setting.assign(command.settings(), "bands=1540-1620 measure=position baseline");
    return command.produce(Source.of(cube), false, Progress.NONE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "smooth.savgol window=11", "baseline.arpls\nsmooth.pca", "clean.raman"})
  void theSubstrateGetsNoPositionAndTheFlakeItsOwn(String recipe) {
    Products products =
        positions(recipe.isEmpty() ? flake() : Recipe.parse(recipe).run(flake()).cube());
    float[] found = (float[]) products.image().getProcessor().getPixels();
    IntStream.range(0, found.length)
        .filter(p -> p % SIDE < 8)
        .forEach(p -> assertThat(found[p]).isCloseTo(1580, within(3f)));
    long blank = IntStream.range(0, found.length).filter(p -> Float.isNaN(found[p])).count();
    assertThat(blank).isGreaterThan((long) (0.97 * 16 * SIDE));
    assertThat(products.report())
        .anyMatch(line -> line.contains("of 576 spectra have no band above the noise"));
  }

  @Test
  void aWeakBandBesideARealDipIsKept() {
    Cube cube =
        map(0.5, (column, x) -> (column < 8 ? -100 : column < 16 ? 20 : 2000) * band(x - 1580));
    assertThat(positions(cube).image().getProcessor().getf(8, 5)).isCloseTo(1580, within(1f));
  }

  @Test
  void theBandImagesOfARawAndACleanedMapDifferInTitle() {
    Products cleaned =
        Products.make(
            Recipe.parse("baseline.arpls\nsmooth.savgol").job(),
            Source.of(Cube.of(Geometry.of(4, 2), AXIS, Metadata.named("flake"), flake()::spectrum)),
            new Products.Extras(false, false, false, false),
            Progress.NONE);
    assertThat(
            positions(Source.of(cleaned.image(), null, null, Progress.NONE).cube())
                .image()
                .getTitle())
        .isEqualTo("flake processed position 1540-1620");
    assertThat(positions(flake()).image().getTitle()).isEqualTo("flake position 1540-1620");
  }

  @Test
  void eachQualityPlaneSpansItsOwnValues() {
    Picture picture =
        new Picture(
            "quality",
            2,
            1,
            Scale.NONE,
            List.of(
                new Picture.Plane("mask", new float[] {0, 1}),
                new Picture.Plane("noise", new float[] {20, 30})));
    CompositeImage shown =
        (CompositeImage) MapImages.inOwnRanges(StackWriter.image(picture, Metadata.named("flake")));
    assertThat(shown.getChannelLut(1).max).isCloseTo(1, within(0.1));
    assertThat(shown.getChannelLut(2).min).isCloseTo(20, within(0.1));
  }
}
