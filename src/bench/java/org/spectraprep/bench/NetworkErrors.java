package org.spectraprep.bench;

import java.util.Locale;
import java.util.stream.IntStream;
import org.spectraprep.engine.Result;
import org.spectraprep.simulation.MapKind;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.simulation.Truth;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;

/** How well the VAE knows its own error, for docs/networks.md. */
public final class NetworkErrors {
  private static final int MAPS = 24;
  private static final int CHANNELS = 1024;

  private NetworkErrors() {}

  public static void main(String[] args) {
    System.out.printf(
        Locale.ROOT,
        "Channels where the VAE's error is within twice its uncertainty, on a spectrum from each of %d maps:%n",
        MAPS);
    for (MapKind kind : MapKind.values()) {
      double share =
          IntStream.rangeClosed(1, MAPS)
              .mapToDouble(seed -> coverage(new SimulatedMap(kind, 3, 3, CHANNELS, seed).truth(4)))
              .average()
              .orElseThrow();
      System.out.printf(Locale.ROOT, "%s %.0f%%%n", kind, 100 * share);
    }
  }

  private static double coverage(Truth truth) {
    Cube input = Cube.of(Axis.channels(CHANNELS), truth.withoutSpikes());
    try (Result result = Timing.run("baseline.vae", input, 1)) {
      double[] baseline = input.minus(result.cube()).spectrum(0);
      double[] sd = result.report().curves().get(0).y();
      return IntStream.range(0, CHANNELS)
              .filter(c -> Math.abs(baseline[c] - truth.baseline()[c]) <= 2 * sd[c])
              .count()
          / (double) CHANNELS;
    }
  }
}
