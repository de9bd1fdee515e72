package org.spectraprep.methods.clean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.engine.Result;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.recipe.Recipe;
import org.spectraprep.simulation.Band;
import org.spectraprep.simulation.MapKind;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.simulation.Truth;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Picture;
import org.spectraprep.testing.Runs;

class AutoCleanTest {
  private static final int CHANNELS = 512;

  @ParameterizedTest
  @CsvSource({"MINERAL, 0.3", "FLUORESCENT, 0.3", "ETALON, 0.3", "CARBON, 0.9"})
  void cleansAMapToAFractionOfItsNoise(MapKind kind, double limit) {
    SimulatedMap map = new SimulatedMap(kind, 20, 20, CHANNELS, 7);
    Result result = Runs.run("clean.raman", held(map, Truth::measured));
    double[] errors =
        IntStream.range(0, 400)
            .mapToDouble(p -> error(result.cube().spectrum(p), map.truth(p).signal(), map.truth(p)))
            .toArray();
    assertThat(Robust.quantile(errors, 0.75)).isLessThan(limit);
    assertThat(String.join(" ", result.report().lines()).contains("ripple"))
        .isEqualTo(kind == MapKind.ETALON);
    assertThat(result.report().quality().orElseThrow().planes())
        .extracting(Picture.Plane::label)
        .contains("clean.raman: noise sd");
  }

  @ParameterizedTest
  @CsvSource({"11, 0", "17, 3", "26, 0.5"})
  void findsARippleThatTheBandsOfEverySpectrumHide(double cycles, double phaseSpread) {
    Axis axis = Axis.even(400, 1800, CHANNELS, Axis.WAVENUMBER);
    Random random = new Random(1);
    List<double[]> compounds =
        Stream.generate(
                () ->
                    Stream.generate(
                            () ->
                                new Band(
                                    random.nextDouble(450, 1750),
                                    random.nextDouble(15, 35),
                                    random.nextDouble(30, 200),
                                    0.5))
                        .limit(15)
                        .toList())
            .limit(2)
            .map(bands -> Band.sum(bands, axis.values()))
            .toList();
    List<Truth> truths = new ArrayList<>();
    for (int p = 0; p < 300; p++) {
      double share = random.nextDouble();
      double glow = random.nextDouble(50, 200);
      double phase = phaseSpread * random.nextGaussian();
      double[] signal = new double[CHANNELS];
      double[] background = new double[CHANNELS];
      for (int c = 0; c < CHANNELS; c++) {
        double t = (double) c / CHANNELS;
        signal[c] = share * compounds.get(0)[c] + (1 - share) * compounds.get(1)[c];
        background[c] =
            glow * (1.5 - t * t) * (1 + 0.03 * Math.sin(2 * Math.PI * cycles * t + phase));
      }
      truths.add(PlainSpectra.withWhiteNoise(signal, background, 1, p));
    }
    Result result =
        Runs.run(
            "clean.raman spikes=false",
            Cube.of(axis, truths.stream().map(Truth::measured).toArray(double[][]::new)));
    assertThat(String.join(" ", result.report().lines())).contains("ripple");
    for (int p = 0; p < truths.size(); p += 20) {
      assertThat(error(result.cube().spectrum(p), truths.get(p).signal(), truths.get(p)))
          .isLessThan(1);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 43, 78})
  void takesNoRippleFromTheBandsOfCarbon(int seed) {
    SimulatedMap map = new SimulatedMap(MapKind.CARBON, 8, 5, 1024, seed);
    assertThat(Runs.run("baseline.auto", held(map, Truth::withoutSpikes)).report().lines())
        .noneMatch(line -> line.contains("ripple"));
  }

  @Test
  void smoothingKeepsParticlesAndMeasuresTheNoise() {
    SimulatedMap map = new SimulatedMap(MapKind.CELLS, 32, 32, CHANNELS, 7);
    Result result = Runs.run("smooth.auto", held(map, Truth::withoutSpikes));
    int[] particles = IntStream.range(0, 1024).filter(p -> map.particle(p).isPresent()).toArray();
    assertThat(particles).hasSizeGreaterThan(4);
    float[] noise = result.report().quality().orElseThrow().planes().get(0).values();
    for (int p : particles) {
      Band band = map.particle(p).orElseThrow();
      int c = map.axis().nearestChannel(band.center());
      Truth truth = map.truth(p);
      assertThat(result.cube().spectrum(p)[c])
          .isCloseTo(truth.signal()[c] + truth.baseline()[c], within(3 * truth.noiseSd()[c]));
    }
    for (int p = 0; p < 1024; p += 100) {
      assertThat(noise[p] / Vectors.rmse(map.truth(p).noiseSd(), new double[CHANNELS]))
          .isBetween(0.85, 1.15);
    }
  }

  @Test
  void smoothingKeepsTheShiftOfABandEvenInOnePixel() {
    Axis axis = Axis.even(400, 655, 256, Axis.WAVENUMBER);
    double[] centers = new Random(2).doubles(200, 519, 521).toArray();
    centers[77] = 526;
    Cube result =
        Runs.run(
                "smooth.auto",
                set(
                    axis,
                    200,
                    p -> Band.sum(List.of(new Band(centers[p], 6, 200, 0.5)), axis.values())))
            .cube();
    for (int p = 0; p < centers.length; p++) {
      double[] y = result.spectrum(p);
      double moment = IntStream.range(105, 142).mapToDouble(c -> y[c] * y[c] * axis.value(c)).sum();
      assertThat(moment / IntStream.range(105, 142).mapToDouble(c -> y[c] * y[c]).sum())
          .isCloseTo(centers[p], within(0.05));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 30})
  void worksOnFewSpectra(int count) {
    SimulatedMap map = new SimulatedMap(MapKind.FLUORESCENT, count, 1, CHANNELS, 7);
    Cube result = Runs.run("clean.raman spikes=false", held(map, Truth::withoutSpikes)).cube();
    assertThat(error(result.spectrum(0), map.truth(0).signal(), map.truth(0))).isLessThan(0.7);
  }

  @Test
  void aForeignSpectrumGetsItsOwnBackground() {
    Axis axis = Axis.even(600, 1800, CHANNELS, Axis.WAVENUMBER);
    double[] usual =
        Band.sum(List.of(new Band(1000, 15, 60, 0.5), new Band(1450, 25, 40, 0.5)), axis.values());
    double[] foreign =
        Band.sum(
            List.of(
                new Band(800, 20, 90, 0), new Band(1010, 12, 50, 0), new Band(1600, 30, 120, 0)),
            axis.values());
    Cube input =
        set(
            axis,
            150,
            p ->
                IntStream.range(0, CHANNELS)
                    .mapToDouble(
                        c ->
                            p == 40
                                ? foreign[c] + 300 * Math.exp(-c / 200.0)
                                : usual[c] * (1 + p % 3) + 100 + 0.1 * c * (p % 5))
                    .toArray());
    Result result = Runs.run("clean.raman spikes=false", input);
    assertThat(Vectors.rmse(result.cube().spectrum(40), foreign)).isLessThan(0.8);
    assertThat(result.report().lines())
        .anyMatch(line -> line.contains("1 of 150 spectra differed"));
  }

  @Test
  void passesOverAFilterEdgeAndBlankSpectra() {
    Axis axis = Axis.even(-100, 1900, CHANNELS, Axis.WAVENUMBER);
    double[] bands =
        Band.sum(List.of(new Band(520, 14, 200, 0.7), new Band(1100, 30, 50, 0.7)), axis.values());
    double[] rayleigh = Band.sum(List.of(new Band(0, 12, 5000, 0)), axis.values());
    Cube noisy =
        set(
            axis,
            60,
            p ->
                IntStream.range(0, CHANNELS)
                    .mapToDouble(
                        c ->
                            100
                                + rayleigh[c]
                                + (bands[c] + (400 + 5 * p) * Math.exp(-axis.value(c) / 900))
                                    / (1 + Math.exp((110 - axis.value(c)) / 5)))
                    .toArray());
    Cube input =
        Cube.of(
            axis,
            IntStream.range(0, 60)
                .mapToObj(p -> p % 2 == 0 ? new double[CHANNELS] : noisy.spectrum(p))
                .toArray(double[][]::new));
    Result result = Runs.run("clean.raman spikes=false", input);
    assertThat(result.cube().spectrum(0)).containsOnly(0);
    assertThat(Vectors.rmse(result.cube().spectrum(31), bands)).isLessThan(0.8);
    assertThat(result.report().lines()).anyMatch(line -> line.contains("edge"));
  }

  @Test
  void theBaselineAlsoFollowsAnotherSmoother() {
    SimulatedMap map = new SimulatedMap(MapKind.FLUORESCENT, 12, 12, CHANNELS, 7);
    Cube result = Runs.run("smooth.auto\nbaseline.auto", held(map, Truth::withoutSpikes)).cube();
    assertThat(error(result.spectrum(50), map.truth(50).signal(), map.truth(50))).isLessThan(0.4);
  }

  @Test
  void aCollectionOfUnlikeSpectraComesToNoHarm() {
    List<SimulatedMap> maps =
        IntStream.range(0, 40)
            .mapToObj(seed -> new SimulatedMap(MapKind.FLUORESCENT, 1, 1, CHANNELS, seed))
            .toList();
    Cube input =
        Cube.of(
            maps.get(0).axis(),
            maps.stream().map(map -> map.truth(0).withoutSpikes()).toArray(double[][]::new));
    Cube result = Runs.run("clean.raman spikes=false", input).cube();
    assertThat(
            IntStream.range(0, 40)
                .mapToDouble(
                    p ->
                        error(
                            result.spectrum(p),
                            maps.get(p).truth(0).signal(),
                            maps.get(p).truth(0)))
                .average()
                .orElseThrow())
        .isLessThan(0.8);
  }

  @Test
  void measuresNoiseThatResamplingHasCorrelated() {
    Axis axis = Axis.even(600, 1800, CHANNELS, Axis.WAVENUMBER);
    double[] band = Band.sum(List.of(new Band(1000, 15, 20, 0.5)), axis.values());
    Cube input =
        Cube.of(
            axis,
            IntStream.range(0, 200)
                .mapToObj(
                    p -> {
                      double[] white =
                          PlainSpectra.withWhiteNoise(
                                  new double[CHANNELS + 1], new double[CHANNELS + 1], 1, p)
                              .noise();
                      return IntStream.range(0, CHANNELS)
                          .mapToDouble(
                              c ->
                                  50
                                      + band[c] * (1 + p % 4)
                                      + (white[c] + white[c + 1]) / Math.sqrt(2))
                          .toArray();
                    })
                .toArray(double[][]::new));
    assertThat(
            Vectors.rmse(
                Runs.run("smooth.auto", input).cube().spectrum(4),
                Arrays.stream(band).map(v -> 50 + v).toArray()))
        .isLessThan(0.25);
  }

  @Test
  void refusesToDoNothing() {
    assertThatThrownBy(() -> Recipe.parse("clean.raman spikes=false noise=false baseline=false"))
        .isInstanceOf(ParameterException.class)
        .hasMessageContaining("Turn one on");
  }

  /** The spectra with white noise of sd 1. */
  private static Cube set(Axis axis, int count, IntFunction<double[]> spectra) {
    return Cube.of(
        axis,
        IntStream.range(0, count)
            .mapToObj(
                p ->
                    PlainSpectra.withWhiteNoise(spectra.apply(p), new double[axis.size()], 1, p)
                        .measured())
            .toArray(double[][]::new));
  }

  private static Cube held(SimulatedMap map, Function<Truth, double[]> part) {
    return Cube.of(
        map.geometry(), map.axis(), Metadata.named("map"), p -> part.apply(map.truth(p)));
  }

  private static double error(double[] result, double[] expected, Truth truth) {
    return Math.sqrt(
        IntStream.range(0, result.length)
            .mapToDouble(c -> Math.pow((result[c] - expected[c]) / truth.noiseSd()[c], 2))
            .average()
            .orElseThrow());
  }
}
