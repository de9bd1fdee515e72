package org.spectraprep.recipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.engine.Engine;
import org.spectraprep.engine.Result;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.simulation.TwoPeaks;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.store.Scratch;
import org.spectraprep.testing.Runs;

/** What every step that ends in quantities must do. */
@ParameterizedClass(name = "{0}")
@MethodSource("steps")
class AnalysisContractTest {
  private static final TwoPeaks MAP = TwoPeaks.of(60, p -> 20 + p, p -> 90 - p);

  private final String line;

  AnalysisContractTest(String line) {
    this.line = line;
  }

  static Stream<String> steps() {
    Map<String, String> keys =
        Map.of(
            "analyze.peaks",
            " peaks=1580,1620",
            "analyze.band",
            " bands=1560-1600",
            "analyze.unmix",
            " components=2");
    return Catalog.methods().stream()
        .filter(method -> method.group() == Group.ANALYZE)
        .map(method -> method.id() + keys.getOrDefault(method.id(), ""));
  }

  @Test
  void namesEachChannelAndGivesTheSameOnAnyThreadCountOrAxisOrder() {
    Result result = run(MAP.cube(), 1);
    float[][] values = Runs.values(result.cube());
    assertThat(result.report().legend().orElseThrow().names())
        .doesNotHaveDuplicates()
        .hasSize(values.length);
    assertThat(Runs.values(run(MAP.cube(), 3).cube())).isDeepEqualTo(values);
    Cube reversed =
        Cube.of(
            MAP.cube().geometry(),
            new Axis(reverse(TwoPeaks.AXIS.values()), Axis.WAVENUMBER),
            Metadata.named("map"),
            p -> reverse(MAP.spectra()[p]));
    assertThat(Runs.values(run(reversed, 1).cube())).isDeepEqualTo(values);
  }

  @Test
  void aPixelWithoutDataIsNaNAndOneWithAGapIsMeasured() {
    double[][] spectra = Arrays.stream(MAP.spectra()).map(double[]::clone).toArray(double[][]::new);
    Arrays.fill(spectra[8], Double.NaN);
    Arrays.fill(spectra[10], 0);
    Arrays.fill(spectra[30], 90, 94, Double.NaN);
    spectra[30][0] = Double.POSITIVE_INFINITY;
    // No spectrum has this channel.
    Arrays.stream(spectra).forEach(spectrum -> spectrum[110] = Double.NaN);
    Result result = run(Cube.of(TwoPeaks.AXIS, spectra), 2);
    assertThat(Arrays.stream(result.cube().spectrum(8))).containsOnly(Double.NaN);
    assertThat(Arrays.stream(result.cube().spectrum(30))).allMatch(Double::isFinite);
    assertThat(Arrays.stream(result.cube().spectrum(10))).noneMatch(value -> value.isInfinite());
    assertThat(result.report().lines())
        .anyMatch(text -> text.contains("1 of 60 spectra had no data"));
  }

  @ParameterizedTest
  @ValueSource(ints = {-30, 20})
  void worksAtAnyIntensity(int powerOfTwo) {
    double factor = Math.scalb(1.0, powerOfTwo);
    Cube scaled =
        Cube.of(
            TwoPeaks.AXIS,
            Arrays.stream(MAP.spectra())
                .map(y -> Vectors.times(factor, y))
                .toArray(double[][]::new));
    double plain = run(MAP.cube(), 1).cube().spectrum(7)[0];
    double found = run(scaled, 1).cube().spectrum(7)[0];
    boolean isIntensity = !line.matches("analyze.(peaks|cluster).*");
    assertThat(isIntensity ? found / factor : found).isCloseTo(plain, withinPercentage(0.01));
  }

  @Test
  void worksOnTinyOrFlatDataOrRefusesThemByName() {
    for (int channels : new int[] {1, 2, 3, 5, 9, 17, 41}) {
      for (int pixels : new int[] {1, 2, 6}) {
        Axis axis = Axis.even(1550, 1650, channels, Axis.WAVENUMBER);
        worksOrExplains(
            Cube.of(
                Geometry.of(1, pixels),
                axis,
                Metadata.named("tiny"),
                p -> Arrays.copyOfRange(MAP.spectra()[p], 80, 80 + channels)));
      }
    }
    for (double level : new double[] {0, -3, 731.5, Double.NaN}) {
      worksOrExplains(
          Cube.of(
              Geometry.of(4, 3),
              TwoPeaks.AXIS,
              Metadata.named("flat"),
              p -> DoubleStream.generate(() -> level).limit(TwoPeaks.AXIS.size()).toArray()));
    }
  }

  @Test
  void mustEndTheRecipeAndRefusesABadValueByName() {
    assertThatThrownBy(() -> Recipe.parse(line + "\nbaseline.arpls").job())
        .hasMessageContaining("last step");
    String id = line.substring(0, (line + " ").indexOf(' '));
    for (Setting setting : Catalog.find(id).newCommand().settings()) {
      String bad =
          line.replaceAll(" " + setting.key() + "=\\S*", "") + " " + setting.key() + "=nonsense";
      assertThatThrownBy(() -> Recipe.parse(bad).run(MAP.cube()), bad)
          .hasMessageContainingAll(id, setting.key());
    }
  }

  private void worksOrExplains(Cube input) {
    try {
      assertThat(Arrays.stream(run(input, 1).cube().spectrum(0)))
          .noneMatch(value -> value.isInfinite());
    } catch (DataException e) {
      assertThat(e).hasMessageStartingWith("analyze.");
    }
  }

  private Result run(Cube input, int threads) {
    return Recipe.parse(line)
        .job()
        .run(Source.of(input), new Engine(threads, Progress.NONE, Scratch.SYSTEM));
  }

  private static double[] reverse(double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(c -> values[values.length - 1 - c])
        .toArray();
  }
}
