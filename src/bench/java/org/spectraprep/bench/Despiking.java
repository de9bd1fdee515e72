package org.spectraprep.bench;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.recipe.Catalog;
import org.spectraprep.recipe.Method;
import org.spectraprep.simulation.DespikeScore;
import org.spectraprep.simulation.HarshMap;
import org.spectraprep.simulation.MapKind;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.simulation.Truth;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.store.Scratch;

/**
 * The figures of docs/despiking.md. The argument picks the table: maps (the default), harsh, sets,
 * methods or speed. The despikers were tuned on seeds below 1000.
 */
public final class Despiking {
  private static final String AUTO = "despike.auto";
  private static final int FIRST_SEED = 1001;
  private static final int CHANNELS = 1024;
  private static final int SIDE = 64;
  private static final String SCORE_HEADINGS =
      " | Spiked spectra repaired | Clean spectra damaged | Particles kept |\n|---|---|---|---|";

  private Despiking() {}

  public static void main(String[] arguments) {
    switch (arguments.length == 0 ? "maps" : arguments[0]) {
      case "maps" -> maps();
      case "harsh" -> harsh();
      case "sets" -> sets();
      case "methods" -> methods();
      case "speed" -> speed();
      default ->
          throw new IllegalArgumentException("Give one of maps, harsh, sets, methods and speed.");
    }
  }

  private static void maps() {
    System.out.println("| Map" + SCORE_HEADINGS);
    for (MapKind kind : MapKind.values()) {
      print(
          name(kind),
          overSeeds(3, seed -> score(AUTO, new SimulatedMap(kind, SIDE, SIDE, CHANNELS, seed))));
    }
  }

  private static void harsh() {
    System.out.println("| Strongest band, photons" + SCORE_HEADINGS);
    for (int photons : new int[] {100, 2000, 40000}) {
      print(
          Integer.toString(photons),
          overSeeds(
              2,
              seed -> {
                HarshMap map = new HarshMap(Geometry.of(48, 48), photons, seed);
                return DespikeScore.of(
                    Timing.run(AUTO, map.measured(), 2).cube(), map::truth, map::particle);
              }));
    }
  }

  /** Spectra drawn at random from maps of every kind, so that no neighbour is like them. */
  private static void sets() {
    System.out.println("| Spectra in the set" + SCORE_HEADINGS);
    for (int count : new int[] {1, 3, 10, 50, 300}) {
      print(
          Integer.toString(count),
          overSeeds(
              1800 / count,
              seed -> {
                SimulatedMap map =
                    new SimulatedMap(
                        MapKind.values()[seed % MapKind.values().length],
                        SIDE,
                        SIDE,
                        CHANNELS,
                        seed);
                int[] pixels =
                    new Random(seed).ints(0, SIDE * SIDE).distinct().limit(count).toArray();
                Cube set =
                    Cube.of(
                        map.axis(),
                        Arrays.stream(pixels)
                            .mapToObj(p -> map.truth(p).measured())
                            .toArray(double[][]::new));
                return DespikeScore.of(
                    Timing.run(AUTO, set, 1).cube(),
                    p -> map.truth(pixels[p]),
                    p -> map.particle(pixels[p]));
              }));
    }
  }

  /**
   * Each method on a small map of every kind, and on repeats of one spectrum with those maps'
   * spikes.
   */
  private static void methods() {
    List<SimulatedMap> maps =
        Arrays.stream(MapKind.values())
            .map(kind -> new SimulatedMap(kind, 30, 30, CHANNELS, FIRST_SEED))
            .toList();
    System.out.println(
        "| Method | Maps: repaired | damaged | particles kept | Repeats: repaired | damaged |\n|---|---|---|---|---|---|");
    List<String> steps =
        Stream.concat(
                Catalog.methods().stream().map(Method::id).filter(id -> id.startsWith("despike.")),
                Stream.of("despike.whitaker-hayes width=0"))
            .toList();
    for (String step : steps) {
      DespikeScore mapped =
          maps.stream().map(map -> score(step, map)).reduce(DespikeScore.NONE, DespikeScore::plus);
      DespikeScore repeated =
          maps.stream()
              .map(map -> scoreRepeats(step, map))
              .reduce(DespikeScore.NONE, DespikeScore::plus);
      System.out.printf(
          Locale.ROOT,
          "| `%s` | %.1f%% | %.1f%% | %.0f%% | %.1f%% | %.1f%% |%n",
          step,
          100 * mapped.repairedShare(),
          100 * mapped.damagedShare(),
          100 * mapped.keptShare(),
          100 * repeated.repairedShare(),
          100 * repeated.damagedShare());
    }
  }

  private static DespikeScore scoreRepeats(String step, SimulatedMap map) {
    Truth first = map.truth(0);
    IntFunction<Truth> repeat =
        p -> {
          Truth other = map.truth(p);
          double[] ratio =
              IntStream.range(0, CHANNELS)
                  .mapToDouble(c -> first.noiseSd()[c] / other.noiseSd()[c])
                  .toArray();
          Rows.multiply(ratio, other.noise(), other.noise(), CHANNELS);
          Rows.multiply(ratio, other.spikes(), other.spikes(), CHANNELS);
          return new Truth(
              first.signal(), first.baseline(), first.noiseSd(), other.noise(), other.spikes());
        };
    Cube series =
        Cube.of(
            Geometry.of(300, 1),
            map.axis(),
            Metadata.named("Repeats"),
            p -> repeat.apply(p).measured());
    return DespikeScore.of(Timing.run(step, series, 2).cube(), repeat, p -> Optional.empty());
  }

  /** The processor time of the whole program, so that other programs do not count. */
  private static void speed() {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    for (MapKind kind : List.of(MapKind.TABLET, MapKind.MINERAL)) {
      try (Cube map =
          Scratch.SYSTEM.copy(
              new SimulatedMap(kind, 256, 256, CHANNELS, FIRST_SEED).measured(), Progress.NONE)) {
        long least = Long.MAX_VALUE;
        for (int run = 0; run < 2; run++) {
          long start = system.getProcessCpuTime();
          Timing.run(AUTO, map, 1).close();
          least = Math.min(least, system.getProcessCpuTime() - start);
        }
        System.out.printf(
            Locale.ROOT,
            "%s: %.0f microseconds per spectrum%n",
            name(kind),
            least / 1e3 / map.pixels());
      }
    }
  }

  private static DespikeScore score(String step, SimulatedMap map) {
    Truth[] truths =
        IntStream.range(0, map.geometry().pixels()).mapToObj(map::truth).toArray(Truth[]::new);
    Cube input =
        Cube.of(map.geometry(), map.axis(), Metadata.named("Map"), p -> truths[p].measured());
    return DespikeScore.of(Timing.run(step, input, 2).cube(), p -> truths[p], map::particle);
  }

  private static DespikeScore overSeeds(int count, IntFunction<DespikeScore> score) {
    return IntStream.range(FIRST_SEED, FIRST_SEED + count)
        .mapToObj(score)
        .reduce(DespikeScore.NONE, DespikeScore::plus);
  }

  private static String name(MapKind kind) {
    return kind.name().charAt(0) + kind.name().substring(1).toLowerCase(Locale.ROOT);
  }

  private static void print(String name, DespikeScore score) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f%% of %d | %.2f%% of %d | %.1f%% of %d |%n",
        name,
        100 * score.repairedShare(),
        score.spiked(),
        100 * score.damagedShare(),
        score.clean(),
        100 * score.keptShare(),
        score.particles());
  }
}
