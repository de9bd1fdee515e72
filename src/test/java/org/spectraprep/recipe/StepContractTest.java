package org.spectraprep.recipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.engine.Engine;
import org.spectraprep.engine.Result;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.simulation.MapKind;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.store.Scratch;
import org.spectraprep.testing.Runs;

/** What every step must do. A new command is found and tested without being listed here. */
@ParameterizedClass(name = "{0}")
@MethodSource("methods")
class StepContractTest {
  private static final int CHANNELS = 192;
  private static final SimulatedMap MAP = new SimulatedMap(MapKind.CELLS, 7, 6, CHANNELS, 5);
  private static final double[][] SPECTRA =
      IntStream.range(0, 42).mapToObj(p -> MAP.truth(p).measured()).toArray(double[][]::new);
  private static final Map<String, Cube> PLAIN_RESULTS = new HashMap<>();

  /**
   * Keys that suit the map, which is in counts and holds no standard. With these no spectrum is
   * masked or moved off the axis; the steps' own tests cover that.
   */
  private static final Map<String, String> KEYS =
      Map.of(
          "axis.align", "regions=760-850",
          "axis.calibrate", "positions=700,1245",
          "convert.absorbance", "scale=percent",
          "convert.kubelka-munk", "scale=percent",
          "convert.transmittance", "scale=percent",
          "correct.mask", "regions=900-1300 baseline=zero");

  private final Method method;
  private final String line;

  StepContractTest(Method method) {
    this.method = method;
    // The data stand in for the file that an example names.
    String example = method.manual().example().replaceAll("from=\\S+", "learn=all");
    line = method.id() + " " + KEYS.getOrDefault(method.id(), example);
  }

  /** -Dsteps=REGEX narrows the suite to some ids. Analyses have {@link AnalysisContractTest}. */
  static Stream<Named<Method>> methods() {
    return Catalog.methods().stream()
        .filter(method -> method.group() != Group.ANALYZE)
        .filter(method -> method.id().matches(System.getProperty("steps", ".*")))
        .map(method -> Named.of(method.id(), method));
  }

  @Test
  void leavesTheInputUntouchedAndGivesFiniteValues() {
    Cube input = map(p -> SPECTRA[p]);
    Cube result = run(input, 2);
    assertThat(Runs.values(input)).isDeepEqualTo(Runs.values(map(p -> SPECTRA[p])));
    assertThat(flat(result).filter(v -> !Double.isFinite(v))).isEmpty();
    assertThat(Runs.values(result))
        .as("on another thread count")
        .isDeepEqualTo(Runs.values(plainResult()));
  }

  @Test
  void givesTheSameResultOnAReversedAxis() {
    Axis reversed = new Axis(reverse(MAP.axis().values()), MAP.axis().unit());
    Cube result = run(cube(MAP.geometry(), reversed, p -> reverse(SPECTRA[p])), 2);
    for (int p = 0; p < result.pixels(); p++) {
      assertThat(givesPicture() ? result.spectrum(p) : reverse(result.spectrum(p)))
          .isEqualTo(plainResult().spectrum(p));
    }
  }

  @Test
  void givesAPixelTheSameResultAloneAsInAMap() {
    Cube alone = cube(Geometry.of(1, 1), MAP.axis(), p -> SPECTRA[17]);
    if (isPerSpectrum()) {
      assertThat(run(alone, 1).spectrum(0)).isEqualTo(plainResult().spectrum(17));
    } else {
      assertWorksOrExplains(alone);
    }
  }

  @Test
  void takesARowOrAColumnOfPixels() {
    for (Geometry geometry : List.of(Geometry.of(1, 5), Geometry.of(5, 1))) {
      Cube input = cube(geometry, MAP.axis(), p -> SPECTRA[p]);
      if (isPerSpectrum()) {
        assertThat(run(input, 2).spectrum(4)).isEqualTo(plainResult().spectrum(4));
      } else {
        assertWorksOrExplains(input);
      }
    }
  }

  @Test
  void keepsMissingDataMissingAndCountsWhatIsUndefined() {
    double[][] spectra = Arrays.stream(SPECTRA).map(double[]::clone).toArray(double[][]::new);
    Arrays.fill(spectra[8], Double.NaN);
    Arrays.fill(spectra[10], 0);
    Arrays.fill(spectra[20], 731.5);
    Arrays.fill(spectra[30], 90, 94, Double.NaN);
    spectra[30][0] = Double.POSITIVE_INFINITY;
    Cube input = map(p -> spectra[p]);
    Result result = Recipe.parse(line).run(input);
    Cube output = outcome(result);
    assertThat(flat(output).filter(Double::isInfinite)).isEmpty();
    assertThat(result.report().lines())
        .anyMatch(text -> text.contains("1 of 42 spectra had no data"));
    if (givesPicture()) {
      assertThat(flat(output).filter(Double::isNaN)).isEmpty();
      return;
    }
    assertThat(missing(output, 8)).isEqualTo(output.channels());
    assertThat(missing(output, 30)).isBetween(output.axis().equals(input.axis()) ? 5 : 1, 6);
    assertThat(
            IntStream.range(0, 42)
                .filter(p -> !Set.of(8, 10, 20, 30).contains(p))
                .map(p -> missing(output, p)))
        .containsOnly(0);
    if (missing(output, 10) + missing(output, 20) > 0) {
      assertThat(result.report().lines()).anyMatch(text -> text.contains("no defined result"));
    }
  }

  @Test
  void givesNoWeightToChannelsThatEverySpectrumLacks() {
    assumeTrue(!givesPicture() && plainResult().axis().equals(MAP.axis()));
    int[] kept = IntStream.range(6, CHANNELS).filter(c -> c < 130 || c >= 150).toArray();
    Cube cropped;
    try {
      cropped = run(channelsOf(kept), 2);
    } catch (DataException e) {
      abort("The example needs the channels that this test takes away.");
      return;
    }
    Cube holed =
        run(
            map(
                p ->
                    IntStream.range(0, CHANNELS)
                        .mapToDouble(
                            c -> Arrays.binarySearch(kept, c) < 0 ? Double.NaN : SPECTRA[p][c])
                        .toArray()),
            2);
    assumeTrue(holed.axis().equals(MAP.axis()), "The step crops the channels that all lack.");
    for (int p = 0; p < holed.pixels(); p++) {
      assertThat(pick(holed.spectrum(p), kept)).isEqualTo(cropped.spectrum(p));
    }
  }

  @Test
  void treatsEachStretchOfAnAxisWithAGapAlone() {
    assumeTrue(
        method.id().matches("(despike|baseline|smooth|derivative)\\..*")
            && !method.id().matches("(smooth|baseline)\\.(auto|pca|mnf)"));
    int[] lower = IntStream.range(0, 100).toArray();
    int[] both = IntStream.range(0, CHANNELS).filter(c -> c < 100 || c >= 112).toArray();
    Cube alone;
    try {
      alone = run(channelsOf(lower), 2);
    } catch (DataException e) {
      abort("The example needs the channels that this test takes away.");
      return;
    }
    Result together = Recipe.parse(line).run(channelsOf(both));
    assumeTrue(
        together.report().lines().stream().noneMatch(text -> text.contains("fitted as one")));
    for (int p = 0; p < alone.pixels(); p++) {
      assertThat(pick(together.cube().spectrum(p), lower)).isEqualTo(alone.spectrum(p));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-30, 20})
  void worksAtAnyIntensity(int powerOfTwo) {
    // These take the map's 1e3 counts to 1e-6 and 1e9, without changing how anything rounds.
    double factor = Math.scalb(1.0, powerOfTwo);
    Cube result = run(map(p -> Arrays.stream(SPECTRA[p]).map(v -> v * factor).toArray()), 2);
    assertThat(flat(result).filter(v -> !Double.isFinite(v))).isEmpty();
    if (method.id().matches("(clean|despike|baseline|smooth|derivative|axis)\\..*")) {
      double[] expected = flat(plainResult()).toArray();
      assertThat(Runs.largestDifference(flat(result).map(v -> v / factor).toArray(), expected))
          .isLessThan(1e-3 * Runs.range(expected));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5, 9, 17, 41})
  void worksOnAShortSpectrumOrRefusesItByName(int channels) {
    Axis axis = Axis.even(700, 1500, channels, Axis.WAVENUMBER);
    assertWorksOrExplains(
        cube(Geometry.of(3, 2), axis, p -> Arrays.copyOfRange(SPECTRA[p], 50, 50 + channels)));
  }

  @Test
  void refusesABadParameterByName() {
    for (Setting setting : method.newCommand().settings()) {
      boolean isFreeText =
          setting.type() == String.class
              && setting.choices().isEmpty()
              && !setting.style().equals(Setting.RANGES);
      boolean isPosition =
          Set.of("start", "end", "power").contains(setting.key())
              || (method.id().equals("correct.mask") && setting.key().equals("threshold"));
      String others = line.replaceAll("\\b" + setting.key() + "=\\S*", "");
      for (String bad :
          isFreeText
              ? List.<String>of()
              : isPosition ? List.of("nonsense") : List.of("nonsense", "-1")) {
        assertThatThrownBy(
                () -> Recipe.parse(others + " " + setting.key() + "=" + bad),
                "%s=%s",
                setting.key(),
                bad)
            .isInstanceOf(ParameterException.class)
            .hasMessageContainingAll(method.id(), setting.key());
      }
    }
    assertThatThrownBy(() -> Recipe.parse(line + " nosuchkey=1")).hasMessageContaining("nosuchkey");
  }

  private void assertWorksOrExplains(Cube input) {
    try {
      Result result = Recipe.parse(line).run(input);
      if (flat(outcome(result)).anyMatch(v -> !Double.isFinite(v))) {
        assertThat(result.report().lines()).anyMatch(text -> text.contains("no defined result"));
      }
    } catch (DataException e) {
      assertThat(e).hasMessageStartingWith(method.id() + ": ");
      assertThat(e.getMessage())
          .matches(
              text -> namesAMinimumThatIsMissed(text, input) || namesAKey(text),
              "says 'at least N' of what the input lacks, or 'key=' of a key that does not fit it");
    }
  }

  private static boolean namesAMinimumThatIsMissed(String refusal, Cube input) {
    return Pattern.compile("at least (\\d+)( channels)?")
        .matcher(refusal)
        .results()
        .anyMatch(
            found ->
                Integer.parseInt(found.group(1))
                    > (found.group(2) == null ? input.pixels() : input.channels()));
  }

  private boolean namesAKey(String refusal) {
    return method.newCommand().settings().stream()
        .anyMatch(setting -> refusal.contains(setting.key() + "="));
  }

  private boolean isPerSpectrum() {
    return Recipe.parse(line).job().stages(Source.of(MAP.measured())).get(0).steps().stream()
        .allMatch(SpectrumStep.class::isInstance);
  }

  private boolean givesPicture() {
    return Recipe.parse(line).job().endsInPicture();
  }

  private Cube plainResult() {
    return PLAIN_RESULTS.computeIfAbsent(line, key -> run(map(p -> SPECTRA[p]), 1));
  }

  private Cube run(Cube input, int threads) {
    return outcome(
        Recipe.parse(line)
            .job()
            .run(Source.of(input), new Engine(threads, Progress.NONE, Scratch.SYSTEM)));
  }

  /** The result; a picture is compared as one long spectrum. */
  private Cube outcome(Result result) {
    if (!givesPicture()) {
      return result.cube();
    }
    double[] values =
        result.report().pictures().get(0).planes().stream()
            .flatMapToDouble(
                plane ->
                    IntStream.range(0, plane.values().length).mapToDouble(i -> plane.values()[i]))
            .toArray();
    return Cube.of(Axis.channels(values.length), values);
  }

  private static Cube channelsOf(int[] channels) {
    return cube(MAP.geometry(), MAP.axis().select(channels), p -> pick(SPECTRA[p], channels));
  }

  private static double[] pick(double[] values, int[] channels) {
    return Arrays.stream(channels).mapToDouble(c -> values[c]).toArray();
  }

  private static Cube map(IntFunction<double[]> spectra) {
    return cube(MAP.geometry(), MAP.axis(), spectra);
  }

  /** The numeric labels serve steps that need a class or a target for each spectrum. */
  private static Cube cube(Geometry geometry, Axis axis, IntFunction<double[]> spectra) {
    List<String> labels =
        IntStream.range(0, geometry.pixels()).mapToObj(p -> Integer.toString(p % 3)).toList();
    return Cube.of(
        geometry, axis, Metadata.named("map").withLaser(785).withLabels(labels), spectra);
  }

  private static DoubleStream flat(Cube cube) {
    return IntStream.range(0, cube.pixels())
        .mapToObj(cube::spectrum)
        .flatMapToDouble(Arrays::stream);
  }

  private static int missing(Cube cube, int pixel) {
    return (int) Arrays.stream(cube.spectrum(pixel)).filter(Double::isNaN).count();
  }

  private static double[] reverse(double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(c -> values[values.length - 1 - c])
        .toArray();
  }
}
