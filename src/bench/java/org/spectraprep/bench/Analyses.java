package org.spectraprep.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.spectraprep.engine.Result;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.simulation.Mixtures;
import org.spectraprep.simulation.TwoPeaks;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.store.Scratch;

/** Peak fits beside lmfit, and unmixing beside pyMCR: their speed on one core, and their errors. */
public final class Analyses {
  private static final String SCRIPT = "analysis_peer.py";
  private static final String PEAKS = "analyze.peaks peaks=1580,1620 range=1480-1720";
  private static final String UNMIX = "analyze.unmix components=4";
  private static final int ROUNDS = 7;
  private static final double ROUND_SECONDS = 1;

  /** lmfit is given this many of the spectra. */
  private static final int PEER_SPECTRA = 200;

  private Analyses() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of("target", "speed"));
    System.out.println(
        "| Step, one core | Spectra/s | Peer | Times faster | Result | Peer's |\n|---|--:|--:|--:|--:|--:|");
    peaks(folder);
    unmixing(folder);
  }

  /** The result is the RMS error of the weaker peak's position. */
  private static void peaks(Path folder) {
    TwoPeaks map = TwoPeaks.of(10_000, p -> 50, p -> 25);
    Cube part = Cube.of(TwoPeaks.AXIS, Arrays.copyOf(map.spectra(), PEER_SPECTRA));
    double[] truth = Arrays.copyOf(map.positions()[1], PEER_SPECTRA);
    Result ours = Timing.run(PEAKS, part, 1);
    int channel = ours.report().legend().orElseThrow().names().indexOf("position_2");
    race(
        PEAKS,
        map.cube(),
        Peer.start(SCRIPT, "lmfit", part, folder),
        Vectors.rmse(plane(ours.cube(), channel), truth),
        theirs -> Vectors.rmse(plane(theirs, 1), truth));
  }

  /** The result is the correlation with the truth of the map that is recovered worst. */
  private static void unmixing(Path folder) {
    Mixtures map = Mixtures.of(4, 30, 1500, 1);
    race(
        UNMIX,
        map.cube(),
        Peer.start(SCRIPT, "pymcr", map.cube(), folder),
        map.worstRecovery(Timing.run(UNMIX, map.cube(), 1).cube()),
        map::worstRecovery);
  }

  private static void race(
      String step, Cube map, Optional<Peer> peer, double result, ToDoubleFunction<Cube> score) {
    Cube held = Scratch.SYSTEM.copy(map, Progress.NONE);
    Duel duel =
        Duel.of(
            ROUNDS,
            () -> Timing.rate(step, held, 1, ROUND_SECONDS),
            () -> peer.map(Peer::rate).orElse(Double.NaN));
    System.out.printf(
        Locale.ROOT,
        "| `%s` | %.0f | %.0f | %.0f | %.4f | %.4f |%n",
        step,
        duel.first(),
        duel.second(),
        duel.ratio(),
        result,
        peer.map(Peer::corrected).map(score::applyAsDouble).orElse(Double.NaN));
    peer.ifPresent(Peer::close);
  }

  private static double[] plane(Cube cube, int channel) {
    return IntStream.range(0, cube.pixels()).mapToDouble(p -> cube.spectrum(p)[channel]).toArray();
  }
}
