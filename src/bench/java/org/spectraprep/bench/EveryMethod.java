package org.spectraprep.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.spectraprep.commands.Source;
import org.spectraprep.engine.Engine;
import org.spectraprep.recipe.Catalog;
import org.spectraprep.recipe.Method;
import org.spectraprep.recipe.Recipe;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Scratch;

/**
 * The speed of every method on one core, and how its time per value changes with ten times the
 * pixels and with 50,000 channels. An argument narrows the ids by a regular expression.
 */
public final class EveryMethod {
  private static final int CHANNELS = 1024;
  private static final int MANY_CHANNELS = 50_000;
  private static final Map<List<Integer>, Cube> MAPS = new HashMap<>();

  private EveryMethod() {}

  public static void main(String[] args) {
    System.out.println(
        "| Step | Spectra/s | Time per spectrum, 10 times the pixels | Time per channel, 50,000 channels |\n|---|--:|--:|--:|");
    for (Method method : Catalog.methods()) {
      if (method.id().matches(args.length > 0 ? args[0] : ".*")) {
        System.out.println(row(method.id(), method.id() + " " + method.manual().example()));
      }
    }
  }

  private static String row(String id, String step) {
    // Slow methods get smaller maps, so that the table takes minutes.
    double rough =
        Timing.learns(step, map(8, 6, CHANNELS))
            ? Double.MAX_VALUE
            : Timing.rate(step, map(8, 6, CHANNELS), 1, 0.1);
    int rows = rough > 3000 ? 16 : rough > 100 ? 4 : 1;
    double small = Timing.rate(step, map(32, rows, CHANNELS), 1, 0.4);
    if (rough <= 100) {
      return String.format(
          Locale.ROOT, "| `%s` | %s | not run | not run |", id, Numbers.rounded(small, 2));
    }
    // Ten runs on the small map against one on the large: equal work, equally exposed to noise.
    Cube tenth = map(32, rows, CHANNELS);
    double repeated =
        tenth.pixels()
            * 10
            / Timing.seconds(() -> IntStream.range(0, 10).forEach(run -> once(step, tenth)));
    double large = once(step, map(32, 10 * rows, CHANNELS));
    return String.format(
        Locale.ROOT,
        "| `%s` | %s | %s | %s |",
        id,
        Numbers.rounded(large, 2),
        ratio(repeated / large),
        manyChannels(step, large));
  }

  private static String manyChannels(String step, double rate) {
    long deadline = System.nanoTime() + 3_000_000_000L;
    Cube map = map(8, 5, MANY_CHANNELS);
    Engine engine =
        new Engine(1, Progress.cancelledWhen(() -> System.nanoTime() > deadline), Scratch.SYSTEM);
    try {
      double seconds =
          Timing.seconds(() -> Recipe.parse(step).job().run(Source.of(map), engine).close());
      return ratio(seconds / map.pixels() * rate * CHANNELS / MANY_CHANNELS);
    } catch (CancellationException e) {
      return "over " + ratio(3.0 / map.pixels() * rate * CHANNELS / MANY_CHANNELS);
    } catch (DataException e) {
      return "refused";
    }
  }

  private static double once(String step, Cube map) {
    return map.pixels() / Timing.seconds(() -> Timing.run(step, map, 1).close());
  }

  private static String ratio(double value) {
    return Numbers.rounded(value, 2) + "×";
  }

  private static Cube map(int width, int height, int channels) {
    return MAPS.computeIfAbsent(
        List.of(width, height, channels), key -> Timing.map(width, height, channels));
  }
}
