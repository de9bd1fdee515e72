package org.spectraprep.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.recipe.Recipe;
import org.spectraprep.simulation.Instrument;
import org.spectraprep.simulation.MapKind;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.simulation.Truth;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;

/**
 * The automatic steps against catalog steps that are tuned on each map with the truth in hand. Each
 * error is the root mean square over a map, in noise standard deviations. The arguments are any of
 * {@code kinds}, {@code ripple}, {@code real}, {@code random} and {@code few}; none runs all.
 */
public final class Cleaning {
  private static final long FIRST_SEED = 201;
  private static final int CHANNELS = 1024;

  /** Baselines are tuned on this many spectra of a map, and the best is scored on all. */
  private static final int TUNING_SPECTRA = 48;

  private static final String HEADINGS =
      "| Map | `baseline.auto` | Tuned baseline | `smooth.auto` | Tuned smoother | `clean.raman` | Tuned chain | Usual protocol |";
  private static final String PROTOCOL = "despike.whitaker-hayes\nsmooth.savgol\nbaseline.aspls";
  private static final List<String> BASELINES =
      Stream.of("arpls", "iarpls", "brpls", "aspls")
          .flatMap(
              name ->
                  IntStream.rangeClosed(6, 18)
                      .mapToObj(half -> "baseline." + name + " lambda=" + Math.pow(10, half / 2.0)))
          .toList();
  private static final List<String> SPECTRUM_SMOOTHERS =
      Stream.concat(
              IntStream.of(5, 7, 11, 15, 21, 31, 51, 81)
                  .mapToObj(window -> "smooth.savgol window=" + window),
              IntStream.rangeClosed(-1, 4).mapToObj(power -> "smooth.whittaker lambda=1e" + power))
          .toList();
  private static final List<String> SET_SMOOTHERS =
      Stream.of("pca", "mnf")
          .flatMap(
              name ->
                  IntStream.of(4, 7, 12, 20)
                      .mapToObj(rank -> "smooth." + name + " components=" + rank))
          .toList();

  private final Geometry geometry;
  private final Axis axis;
  private final List<Truth> truths;

  private Cleaning(Geometry geometry, Axis axis, List<Truth> truths) {
    this.geometry = geometry;
    this.axis = axis;
    this.truths = truths;
  }

  public static void main(String[] args) {
    List<String> parts =
        List.of(
            args.length == 0 ? new String[] {"kinds", "ripple", "real", "random", "few"} : args);
    if (parts.contains("kinds")) {
      printKinds((kind, seed) -> of(new SimulatedMap(kind, 32, 32, CHANNELS, seed)));
    }
    if (parts.contains("ripple")) {
      printKinds(
          (kind, seed) ->
              of(new SimulatedMap(kind, 32, 32, CHANNELS, seed))
                  .rippled(new SplittableRandom(seed * 10 + kind.ordinal())));
    }
    if (parts.contains("real")) {
      printKinds(
          (kind, seed) -> of(new SimulatedMap(kind, Instrument.REAL, 32, 32, CHANNELS, seed)));
    }
    if (parts.contains("random")) {
      Map<String, Stream<Cleaning>> rows = new LinkedHashMap<>();
      for (int i = 0; i < 12; i++) {
        RandomMap map = new RandomMap(FIRST_SEED + i);
        rows.put(
            map.traits(),
            Stream.of(
                new Cleaning(
                    Geometry.of(400, 1),
                    map.axis(),
                    Stream.generate(map::next).limit(400).toList())));
      }
      print(rows);
    }
    if (parts.contains("few")) {
      Map<String, Stream<Cleaning>> rows = new LinkedHashMap<>();
      for (int count : new int[] {1, 5, 40}) {
        rows.put(
            count + " spectra",
            Arrays.stream(MapKind.values())
                .map(kind -> of(new SimulatedMap(kind, count, 1, CHANNELS, FIRST_SEED))));
      }
      print(rows);
    }
  }

  private static void printKinds(BiFunction<MapKind, Long, Cleaning> maps) {
    Map<String, Stream<Cleaning>> rows = new LinkedHashMap<>();
    for (MapKind kind : MapKind.values()) {
      rows.put(
          kind.name().toLowerCase(Locale.ROOT),
          Stream.of(FIRST_SEED, FIRST_SEED + 1).map(seed -> maps.apply(kind, seed)));
    }
    print(rows);
  }

  /** With a ripple of 2% and only 4 to 7 cycles, whose crests are as broad as bands. */
  private Cleaning rippled(SplittableRandom random) {
    double perChannel = 2 * Math.PI * random.nextDouble(4, 7) / CHANNELS;
    double phase = random.nextDouble(2 * Math.PI);
    List<Truth> rippled = new ArrayList<>();
    for (Truth truth : truths) {
      double[] baseline = new double[CHANNELS];
      Arrays.setAll(
          baseline, c -> truth.baseline()[c] * (1 + 0.02 * Math.sin(perChannel * c + phase)));
      rippled.add(
          new Truth(truth.signal(), baseline, truth.noiseSd(), truth.noise(), truth.spikes()));
    }
    return new Cleaning(geometry, axis, rippled);
  }

  private static Cleaning of(SimulatedMap map) {
    return new Cleaning(
        map.geometry(),
        map.axis(),
        IntStream.range(0, map.geometry().pixels()).mapToObj(map::truth).toList());
  }

  private static void print(Map<String, Stream<Cleaning>> rows) {
    System.out.println(HEADINGS + "\n|---|---|---|---|---|---|---|---|");
    List<double[]> means = new ArrayList<>();
    rows.forEach((name, maps) -> means.add(printMean(name, maps.map(Cleaning::errors).toList())));
    printMean("Geometric mean", means);
    System.out.println();
  }

  private static double[] printMean(String name, List<double[]> errors) {
    double[] mean = new double[errors.get(0).length];
    Arrays.setAll(
        mean,
        i ->
            Math.exp(errors.stream().mapToDouble(row -> Math.log(row[i])).average().orElseThrow()));
    System.out.println(
        Arrays.stream(mean)
            .mapToObj(v -> String.format(Locale.ROOT, "%.2f", v))
            .collect(Collectors.joining(" | ", "| " + name + " | ", " |")));
    return mean;
  }

  /** The baselines and smoothers get spectra without spikes; the chains get them as measured. */
  private double[] errors() {
    Function<Truth, double[]> flattened = truth -> sum(truth.signal(), truth.noise());
    Function<Truth, double[]> smoothed = truth -> sum(truth.signal(), truth.baseline());
    Cube spikeless = cube(Truth::withoutSpikes);
    Cube measured = cube(Truth::measured);
    String baseline = tuned(BASELINES, spikeless, flattened);
    Stream<String> bySet = truths.size() > 20 ? SET_SMOOTHERS.stream() : Stream.empty();
    String smoother =
        best(
            Stream.concat(bySet, Stream.of(tuned(SPECTRUM_SMOOTHERS, spikeless, smoothed))),
            line -> error(run(line, spikeless), smoothed, 1));
    Cube despiked = run("despike.auto", measured);
    Cube denoised = run(smoother, despiked);
    return new double[] {
      error(run("baseline.auto", spikeless), flattened, 1),
      error(run(baseline, spikeless), flattened, 1),
      error(run("smooth.auto", spikeless), smoothed, 1),
      error(run(smoother, spikeless), smoothed, 1),
      error(run("clean.raman", measured), Truth::signal, 1),
      Math.min(
          error(run(tuned(BASELINES, denoised, Truth::signal), denoised), Truth::signal, 1),
          error(run(baseline + "\n" + smoother, despiked), Truth::signal, 1)),
      error(run(PROTOCOL, measured), Truth::signal, 1)
    };
  }

  /** The best of some steps that see each spectrum alone. */
  private String tuned(List<String> lines, Cube input, Function<Truth, double[]> expected) {
    int stride = Math.max(1, truths.size() / TUNING_SPECTRA);
    Cube some =
        Cube.of(
            axis,
            IntStream.iterate(0, p -> p < truths.size(), p -> p + stride)
                .mapToObj(input::spectrum)
                .toArray(double[][]::new));
    return best(lines.stream(), line -> error(run(line, some), expected, stride));
  }

  private static String best(Stream<String> lines, ToDoubleFunction<String> error) {
    return lines
        .map(line -> Map.entry(line, error.applyAsDouble(line)))
        .min(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  private double error(Cube result, Function<Truth, double[]> expected, int stride) {
    float[][] values = result.read(0, result.pixels());
    double squares = 0;
    for (int p = 0; p < result.pixels(); p++) {
      Truth truth = truths.get(p * stride);
      double[] right = expected.apply(truth);
      for (int c = 0; c < right.length; c++) {
        squares += Math.pow((values[c][p] - right[c]) / truth.noiseSd()[c], 2);
      }
    }
    return Math.sqrt(squares / result.pixels() / values.length);
  }

  private Cube cube(Function<Truth, double[]> part) {
    return Cube.of(geometry, axis, Metadata.named("map"), p -> part.apply(truths.get(p)));
  }

  private static Cube run(String recipe, Cube input) {
    return Recipe.parse(recipe).run(input).cube();
  }

  private static double[] sum(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(c -> a[c] + b[c]).toArray();
  }
}
