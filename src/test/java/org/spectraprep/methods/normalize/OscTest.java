package org.spectraprep.methods.normalize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.FloatProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.simulation.Band;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.testing.Runs;

class OscTest {
  private static final Axis AXIS = Axis.channels(60);
  private static final Band ANALYTE = Band.gaussian(25, 4, 1);
  private static final Band WATER = Band.gaussian(32, 8, 1);
  private static final int COUNT = 24;

  @TempDir Path folder;

  private static double amount(int pixel) {
    return pixel % 4;
  }

  /** Water varies far more than the analyte, and in this design exactly independently of it. */
  private static Cube mixtures() {
    return Cube.of(
        Geometry.of(6, 4),
        AXIS,
        Metadata.named("mixtures")
            .withLabels(IntStream.range(0, COUNT).mapToObj(p -> Numbers.text(amount(p))).toList()),
        p -> mixture(amount(p), 3 * (p / 4)));
  }

  private static double[] mixture(double analyte, double water) {
    return Arrays.stream(AXIS.values())
        .map(x -> analyte * ANALYTE.at(x) + water * WATER.at(x))
        .toArray();
  }

  private static void assertWaterIsLevelled(String step) {
    Cube result = Runs.run(step, mixtures()).cube();
    for (int p = 0; p < COUNT; p++) {
      assertThat(result.spectrum(p)).containsExactly(mixture(amount(p), 7.5), within(1e-4));
    }
  }

  @Test
  void removesWhatIsUnrelatedToTheLabels() {
    assertWaterIsLevelled("normalize.osc targets=labels");
  }

  @Test
  void takesTargetsFromAColumnOfNumbersOrOfClasses() throws IOException {
    Path table = folder.resolve("targets.csv");
    Files.writeString(
        table,
        "water,analyte,kind\n"
            + IntStream.range(0, COUNT)
                .mapToObj(
                    p -> p / 4 + "," + amount(p) + "," + (amount(p) < 2 ? "low" : "high") + "\n")
                .collect(Collectors.joining()));
    assertWaterIsLevelled("normalize.osc columns=analyte targets=[" + table + "]");
    assertWaterIsLevelled("normalize.osc columns=kind targets=[" + table + "]");
    assertThatThrownBy(() -> Runs.run("normalize.osc targets=[" + table + "]", mixtures()))
        .hasMessageContaining("only 0 ways that are unrelated");
    assertThatThrownBy(
            () -> Runs.run("normalize.osc targets=[" + table + "]", Cube.of(AXIS, mixture(1, 1))))
        .hasMessageContaining("24 rows, but there are 1");
  }

  @Test
  void takesTargetsFromAnImageAndCorrectsPixelsThatHaveNone() {
    // The first and last levels of water are left out, which keeps its mean.
    double[] known =
        IntStream.range(0, COUNT)
            .mapToDouble(p -> p < 4 || p >= 20 ? Double.NaN : amount(p))
            .toArray();
    Path image = folder.resolve("targets.tif");
    new FileSaver(new ImagePlus("targets", new FloatProcessor(6, 4, known)))
        .saveAsTiff(image.toString());
    assertWaterIsLevelled("normalize.osc targets=[" + image + "]");
  }

  @Test
  void whatItRemovesIsOrthogonalToTheTargets() {
    Random random = new Random(1);
    Cube noise =
        Cube.of(
            Geometry.of(COUNT, 1), AXIS, mixtures().metadata(), p -> random.doubles(60).toArray());
    double[] targets =
        Vectors.centered(IntStream.range(0, COUNT).mapToDouble(OscTest::amount).toArray());
    Cube removed = noise.minus(Runs.run("normalize.osc targets=labels components=3", noise).cube());
    double[][] rows =
        IntStream.range(0, COUNT).mapToObj(removed::spectrum).toArray(double[][]::new);
    assertThat(Vectors.norm(rows[0])).isGreaterThan(0.1);
    assertThat(Vectors.norm(Rows.columnDots(rows, targets, 60))).isLessThan(1e-5);
  }
}
