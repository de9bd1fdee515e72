package org.spectraprep.bench;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spectraprep.engine.Result;
import org.spectraprep.recipe.Catalog;
import org.spectraprep.recipe.Method;
import org.spectraprep.recipe.Recipe;
import org.spectraprep.simulation.MapKind;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.simulation.Truth;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.store.Scratch;

/**
 * The error of every baseline method at its defaults on each kind of simulated map, as a Markdown
 * table. An argument narrows the ids by a regular expression.
 */
public final class League {
  private static final int CHANNELS = 1024;
  private static final int SEEDS = 3;

  private static final int SIDE = 24;

  /** Every method is scored on the same pixels, so the slowest sets their number. */
  private static final int[] SCORED = IntStream.range(0, 9).map(i -> 30 + 63 * i).toArray();

  /** The errors are by kind of map, in standard deviations of the noise. */
  private record Entry(String id, double[] errors) {
    /** Geometric, so that the hardest kind does not decide the order alone. */
    double overall() {
      return Math.exp(Arrays.stream(errors).map(Math::log).average().orElseThrow());
    }
  }

  /** A map without its spikes, and what it was made of. */
  private record Trial(Cube whole, Cube scored, List<Truth> truths) {
    static Trial of(MapKind kind, int seed) {
      SimulatedMap map = new SimulatedMap(kind, SIDE, SIDE, CHANNELS, seed);
      Cube whole = Scratch.SYSTEM.copy(map.cube(Truth::withoutSpikes), Progress.NONE);
      Cube scored =
          Cube.of(
              map.axis(), Arrays.stream(SCORED).mapToObj(whole::spectrum).toArray(double[][]::new));
      return new Trial(whole, scored, Arrays.stream(SCORED).mapToObj(map::truth).toList());
    }

    double error(String id) {
      boolean learns = Timing.learns(id, whole);
      Cube input = learns ? whole : scored;
      try (Result result = Timing.run(id, input, Runtime.getRuntime().availableProcessors())) {
        Cube baselines = input.minus(result.cube());
        return IntStream.range(0, SCORED.length)
            .mapToDouble(i -> error(baselines.spectrum(learns ? SCORED[i] : i), truths.get(i)))
            .average()
            .orElseThrow();
      }
    }

    private static double error(double[] baseline, Truth truth) {
      return Math.sqrt(
          IntStream.range(0, baseline.length)
              .mapToDouble(
                  c -> Math.pow((baseline[c] - truth.baseline()[c]) / truth.noiseSd()[c], 2))
              .average()
              .orElseThrow());
    }
  }

  private League() {}

  public static void main(String[] args) {
    List<List<Trial>> trials =
        Arrays.stream(MapKind.values())
            .map(
                kind ->
                    IntStream.rangeClosed(1, SEEDS)
                        .mapToObj(seed -> Trial.of(kind, 900 + seed))
                        .toList())
            .toList();
    List<Entry> entries =
        Catalog.methods().stream()
            .map(Method::id)
            .filter(
                id -> id.startsWith("baseline.") && id.matches(args.length > 0 ? args[0] : ".*"))
            .filter(League::needsNoParameters)
            .map(id -> new Entry(id, errors(id, trials)))
            .sorted(Comparator.comparingDouble(Entry::overall))
            .toList();
    System.out.printf(
        Locale.ROOT,
        "RMS error of the baseline in standard deviations of the noise: the mean of %d spike-free spectra of %d channels from each of %d maps of a kind. Overall is the geometric mean.%n%n",
        SCORED.length,
        CHANNELS,
        SEEDS);
    System.out.println(
        Arrays.stream(MapKind.values())
            .map(kind -> kind.name().charAt(0) + kind.name().substring(1).toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(" | ", "| Step | Overall | ", " |")));
    System.out.println("|---|" + "--:|".repeat(MapKind.values().length + 1));
    entries.forEach(entry -> System.out.println(row(entry)));
  }

  private static boolean needsNoParameters(String id) {
    try {
      Recipe.parse(id);
      return true;
    } catch (ParameterException e) {
      return false;
    }
  }

  private static double[] errors(String id, List<List<Trial>> trials) {
    return trials.stream()
        .mapToDouble(
            kind -> kind.stream().mapToDouble(trial -> trial.error(id)).average().orElseThrow())
        .toArray();
  }

  private static String row(Entry entry) {
    return DoubleStream.concat(DoubleStream.of(entry.overall()), Arrays.stream(entry.errors()))
        .mapToObj(error -> String.format(Locale.ROOT, "%.2f", error))
        .collect(Collectors.joining(" | ", "| `" + entry.id() + "` | ", " |"));
  }
}
