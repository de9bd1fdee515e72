package org.spectraprep.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.numerics.Robust;
import org.spectraprep.simulation.MapKind;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Scratch;

/**
 * Times SpectraPrep and its Python peer in one run, on the same map, and checks that they agree.
 */
public final class Speed {
  private static final int CHANNELS = 1024;
  private static final String ARPLS = "baseline.arpls lambda=1e6";

  /**
   * @param tolerance of the median spectrum's largest difference, as a share of its range
   * @param margin channels at each end where padding conventions differ
   */
  private record Race(String step, String peer, int peerSpectra, double tolerance, int margin) {}

  private static final List<Race> RACES =
      List.of(
          new Race(ARPLS, "arpls", 1024, 1e-3, 0),
          new Race("baseline.aspls lambda=1e7", "aspls", 256, 0.1, 0),
          new Race("baseline.erpls scope=pixel", "erpls", 64, 0.1, 0),
          new Race("baseline.asls lambda=1e6 p=0.01", "asls", 1024, 1e-3, 0),
          new Race("baseline.airpls lambda=1e6", "airpls", 1024, 1e-3, 0),
          new Race("baseline.imodpoly order=5 iterations=250", "imodpoly", 1024, 2e-3, 0),
          new Race("baseline.mpls lambda=1e6 radius=40", "mpls", 512, 0.01, 80),
          new Race("baseline.snip radius=40", "snip", 512, 0.01, 120),
          new Race("smooth.savgol window=11 order=3", "savgol", 4096, 1e-5, 0));

  private Speed() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of("target", "speed"));
    Cube map = Timing.map(64, 64, CHANNELS);
    System.out.println(
        "| Step, one core | Spectra/s | Peer | Times faster | Difference |\n|---|--:|--:|--:|--:|");
    double peerArPls = Double.NaN;
    for (Race race : RACES) {
      double peerRate = race(race, map, new Peer(folder));
      peerArPls = race.step().equals(ARPLS) ? peerRate : peerArPls;
    }
    wholeMaps(folder, peerArPls);
  }

  /** Prints one row, and returns the peer's rate. */
  private static double race(Race race, Cube map, Peer peer) throws IOException {
    int stride = map.pixels() / race.peerSpectra();
    Cube part =
        Cube.of(
            Geometry.of(race.peerSpectra(), 1),
            map.axis(),
            Metadata.named("part"),
            p -> map.spectrum(p * stride));
    // Timed on both sides of the peer's runs, so that a busy spell favours neither.
    Cube timed = race.peer().equals("erpls") ? Timing.map(32, 16, CHANNELS) : map;
    double before = Timing.rate(race.step(), timed, 1, 2);
    Optional<Peer.Outcome> theirs = peer.run(race.peer(), part);
    double ours = Math.max(before, Timing.rate(race.step(), timed, 1, 2));
    if (theirs.isEmpty()) {
      System.out.printf(Locale.ROOT, "| `%s` | %.0f | not installed | | |%n", race.step(), ours);
      return Double.NaN;
    }
    double difference =
        difference(
            Timing.run(race.step(), part, 1).cube(), theirs.get().corrected(), race.margin());
    System.out.printf(
        Locale.ROOT,
        "| `%s` | %.0f | %.0f | %.1f | %.0e |%n",
        race.step(),
        ours,
        theirs.get().rate(),
        ours / theirs.get().rate(),
        difference);
    if (!(difference <= race.tolerance())) {
      throw new IllegalStateException(race.step() + " disagrees with the peer by " + difference);
    }
    return theirs.get().rate();
  }

  private static double difference(Cube ours, Cube theirs, int margin) {
    return Robust.median(
        IntStream.range(0, ours.pixels())
            .mapToDouble(
                p -> {
                  double[] gap = ours.minus(theirs).spectrum(p);
                  double[] expected = theirs.spectrum(p);
                  return Arrays.stream(gap, margin, CHANNELS - margin)
                          .map(Math::abs)
                          .max()
                          .orElseThrow()
                      / (Robust.quantile(expected, 1) - Robust.quantile(expected, 0));
                })
            .toArray());
  }

  /** The peer's time for a whole map is its rate above, extrapolated, without start-up or files. */
  private static void wholeMaps(Path folder, double peerArPls) {
    Path input = folder.resolve("map.hdr");
    Cube map = Timing.map(250, 250, CHANNELS);
    SpectraFiles.save(map, input, true, Progress.NONE);
    List<String> command =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            "org.spectraprep.cli.Main",
            "run",
            input.toString(),
            "-o",
            folder.resolve("result.hdr").toString(),
            "--overwrite",
            "--threads",
            "1",
            "--step",
            ARPLS);
    double whole =
        IntStream.range(0, 3)
            .mapToDouble(run -> Timing.seconds(() -> Peer.output(command).orElseThrow()))
            .min()
            .orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "%narPLS on 250x250, whole command, one thread: %.1f s, %.1f times faster than the peer%n",
        whole,
        map.pixels() / peerArPls / whole);
    System.out.printf(
        Locale.ROOT,
        "arPLS on two threads: %.2f times one%n",
        Timing.rate(ARPLS, map, 2, 0) / Timing.rate(ARPLS, map, 1, 0));
    Cube spiked =
        Scratch.SYSTEM.copy(
            new SimulatedMap(MapKind.TABLET, 256, 256, CHANNELS, 1).measured(), Progress.NONE);
    double clean = Timing.rate("clean.raman", spiked, 2, 0);
    System.out.printf(
        Locale.ROOT,
        "clean.raman on 256x256, two threads: %.1f s, %.2f of the peer's time for arPLS alone%n",
        spiked.pixels() / clean,
        peerArPls / clean);
  }
}
