package org.spectraprep.bench;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.spectraprep.recipe.Catalog;
import org.spectraprep.recipe.Method;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;

/**
 * The speed of every method on one core, and how its time per value changes with ten times the
 * pixels and with 50,000 channels. An argument narrows the ids by a regular expression.
 */
public final class EveryMethod {
  private static final int CHANNELS = 1024;
  private static final int MANY_CHANNELS = 50_000;
  private static final int MAP_WIDTH = 16;
  private static final int ROUNDS = 3;

  /** Maps are sized so that the longer run of each pair takes about this long. */
  private static final double SECONDS = 0.7;

  private static final Map<List<Integer>, Cube> MAPS = new HashMap<>();

  private EveryMethod() {}

  public static void main(String[] args) {
    System.out.println(
        "| Step | Spectra/s | Time per spectrum, 10 times the pixels | Time per channel, 50,000 channels |\n|---|--:|--:|--:|");
    for (Method method : Catalog.methods()) {
      if (method.id().matches(args.length > 0 ? args[0] : ".*")) {
        // The map stands in for the file that an example names.
        String keys = method.manual().example().replaceAll("from=\\S+", "learn=all");
        try {
          System.out.println(row(method.id(), method.id() + " " + keys));
        } catch (DataException refused) {
          System.out.println("| `" + method.id() + "` | refused | | |");
        }
      }
    }
  }

  private static String row(String id, String step) {
    // The cost of learning from a small map says nothing of the cost per spectrum.
    boolean learns = Timing.learns(step, map(MAP_WIDTH, CHANNELS));
    double rough = Timing.rate(step, map(learns ? 2048 : MAP_WIDTH, CHANNELS), 1, 0.3);
    int tenth = learns ? 1024 : powerOfTwo(rough * SECONDS / 10, 2, 1024);
    Duel pixels = duel(step, map(10 * tenth, CHANNELS), map(tenth, CHANNELS));
    int few = powerOfTwo(2 * pixels.first() * SECONDS / MANY_CHANNELS, learns ? 64 : 2, 256);
    // As many values on both sides, unless the step learns: that cost goes by the pixels.
    int alike = learns || few < MAP_WIDTH ? few : few * (MANY_CHANNELS / CHANNELS);
    String channels;
    try {
      channels = times(duel(step, map(few, MANY_CHANNELS), map(alike, CHANNELS)));
    } catch (DataException refused) {
      channels = "refused";
    }
    return String.format(
        Locale.ROOT,
        "| `%s` | %s | %s | %s |",
        id,
        new BigDecimal(Numbers.rounded(pixels.first() / CHANNELS, 2)).toPlainString(),
        times(pixels),
        channels);
  }

  /** In values a second. */
  private static Duel duel(String step, Cube large, Cube small) {
    return Duel.of(ROUNDS, values(step, large), values(step, small));
  }

  private static DoubleSupplier values(String step, Cube map) {
    return () -> Timing.rate(step, map, 1, SECONDS / 3) * map.channels();
  }

  private static String times(Duel duel) {
    return String.format(Locale.ROOT, "%.1f×", 1 / duel.ratio());
  }

  private static int powerOfTwo(double wanted, int least, int most) {
    return Integer.highestOneBit((int) Math.max(least, Math.min(most, wanted)));
  }

  private static Cube map(int pixels, int channels) {
    int width = pixels % MAP_WIDTH == 0 ? MAP_WIDTH : pixels;
    return MAPS.computeIfAbsent(
        List.of(pixels, channels), key -> Timing.map(width, pixels / width, channels));
  }
}
