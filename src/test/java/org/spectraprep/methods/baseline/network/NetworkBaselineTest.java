package org.spectraprep.methods.baseline.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.engine.Result;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.simulation.Band;
import org.spectraprep.simulation.MapKind;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.simulation.Truth;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.testing.Runs;

class NetworkBaselineTest {
  private static final Map<String, Double> ERRORS = new HashMap<>();

  @ParameterizedTest
  @EnumSource
  void inferenceGivesWhatPyTorchGaveTheTrainer(Network network) {
    FloatBuffer saved = FloatBuffer.wrap(Weights.read("trainer.input"));
    float[][] input = new float[Sketch.FEATURES][saved.remaining() / Sketch.FEATURES];
    Arrays.stream(input).forEach(saved::get);
    float[][] other = new float[input.length][input[0].length];
    float[][] output =
        Inference.run(network, Weights.of(network), List.of(other, input, other)).get(1);
    FloatBuffer flat = FloatBuffer.allocate(output.length * output[0].length);
    Arrays.stream(output).forEach(flat::put);
    assertThat(flat.array())
        .containsExactly(Weights.read(network.key() + ".output"), within(1e-4f));
  }

  @Test
  void theWeightsTakeUnderFiveMegabytes() {
    assertThat(
            Arrays.stream(Network.values()).mapToInt(n -> Float.BYTES * Weights.of(n).length).sum())
        .isLessThan(5_000_000);
  }

  @ParameterizedTest
  @EnumSource
  void beatsThePolynomialOnMapsItNeverSaw(Network network) {
    assertThat(errorOnMaps(network.key())).isLessThan(errorOnMaps("imodpoly"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"qgs", "iarpls", "arpls"})
  void theBestNetworkMatchesTheBestClassicalMethods(String method) {
    assertThat(errorOnMaps("vae")).isLessThan(errorOnMaps(method));
  }

  @ParameterizedTest
  @EnumSource
  void keepsFaintBandsUnderThirtyTimesTheirHeightAtAnyLength(Network network) {
    for (int channels : new int[] {150, 701, 4096, 50_000}) {
      Truth truth = new SimulatedMap(MapKind.FLUORESCENT, 2, 2, channels, 7).truth(0);
      assertThat(
              Vectors.rmse(
                  new NetworkBaseline(network).estimate(truth.withoutSpikes()), truth.baseline()))
          .as("%d channels", channels)
          .isLessThan(Robust.median(truth.noiseSd()));
    }
  }

  @ParameterizedTest
  @EnumSource
  void linesFarNarrowerThanABinDoNotLiftTheBaseline(Network network) {
    double[] x = Axis.channels(10_000).values();
    List<Band> lines =
        new Random(3).doubles(60, 0, 10_000).mapToObj(at -> Band.gaussian(at, 1.2, 1)).toList();
    Truth truth =
        PlainSpectra.withWhiteNoise(
            Band.sum(lines, x),
            Arrays.stream(x).map(v -> 2 + Math.sin(v / 4000)).toArray(),
            0.01,
            1);
    // Spread evenly, the lines would lift it by 0.018.
    assertThat(
            Vectors.rmse(new NetworkBaseline(network).estimate(truth.measured()), truth.baseline()))
        .isLessThan(0.004);
  }

  @ParameterizedTest
  @EnumSource
  void followsAnyScaleAndOffset(Network network) {
    NetworkBaseline step = new NetworkBaseline(network);
    double[] spectrum = PlainSpectra.bench(0.01, 1).measured();
    double[] moved = step.estimate(Arrays.stream(spectrum).map(v -> 3e-7 * (v - 500)).toArray());
    assertThat(Arrays.stream(moved).map(v -> v / 3e-7 + 500).toArray())
        .containsExactly(step.estimate(spectrum), within(1e-4));
    double[] constant = DoubleStream.generate(() -> 731.5).limit(300).toArray();
    assertThat(step.estimate(constant)).containsExactly(constant, within(1e-6));
  }

  @Test
  void theUncertaintyCoversMostErrorsWithoutBeingFarTooWide() {
    double[] scores =
        IntStream.range(0, 24)
            .mapToObj(
                seed -> new SimulatedMap(MapKind.values()[seed % 6], 2, 2, 1024, seed).truth(0))
            .flatMapToDouble(NetworkBaselineTest::errorsInUncertainties)
            .toArray();
    assertThat(Robust.quantile(scores, 0.85)).isLessThan(2);
    assertThat(Robust.median(scores)).isGreaterThan(0.25);
  }

  @Test
  void aMapGetsAnImageOfItsUncertainty() {
    Cube map = new SimulatedMap(MapKind.TABLET, 3, 2, 400, 1).measured();
    float[] image =
        Runs.run("baseline.vae", map).report().quality().orElseThrow().planes().get(0).values();
    double[] alone =
        Runs.run("baseline.vae", Cube.of(map.axis(), map.spectrum(4))).report().curves().get(0).y();
    assertThat((double) image[4])
        .isPositive()
        .isCloseTo(Vectors.rmse(alone, new double[400]), within(1e-3));
  }

  private static DoubleStream errorsInUncertainties(Truth truth) {
    Cube input = Cube.of(Axis.channels(1024), truth.withoutSpikes());
    Result result = Runs.run("baseline.vae", input);
    double[] baseline = input.minus(result.cube()).spectrum(0);
    double[] sd = result.report().curves().get(0).y();
    return IntStream.range(0, 1024)
        .mapToDouble(c -> Math.abs(baseline[c] - truth.baseline()[c]) / sd[c]);
  }

  /** The mean logarithm of the RMSE, over three spectra of each kind. */
  private static double errorOnMaps(String method) {
    return ERRORS.computeIfAbsent(
        method,
        key ->
            IntStream.range(0, 18)
                .mapToObj(
                    seed ->
                        new SimulatedMap(MapKind.values()[seed % 6], 2, 2, 1024, 50 + seed)
                            .truth(3))
                .mapToDouble(
                    truth ->
                        Math.log(
                            Vectors.rmse(
                                Runs.removed("baseline." + key, truth.withoutSpikes()),
                                truth.baseline())))
                .average()
                .orElseThrow());
  }
}
