package org.spectraprep.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.simulation.MapKind;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.store.Scratch;

/**
 * Times SpectraPrep and its Python peer in one run, on the same map, and checks that they agree.
 */
public final class Speed {
  private static final int CHANNELS = 1024;
  private static final int ROUNDS = 11;
  private static final double ROUND_SECONDS = 0.4;
  private static final String CLEAN = "clean.raman";
  private static final Race ARPLS = new Race("baseline.arpls lambda=1e6", "arpls", 256, 1e-3, 0);

  /**
   * @param tolerance of the median spectrum's largest difference, as a share of its range
   * @param margin channels at each end where padding conventions differ
   */
  private record Race(String step, String peer, int peerSpectra, double tolerance, int margin) {}

  private static final List<Race> RACES =
      List.of(
          ARPLS,
          new Race("baseline.aspls lambda=1e7", "aspls", 128, 0.01, 0),
          new Race("baseline.erpls scope=pixel", "erpls", 32, 0.01, 0),
          new Race("baseline.asls lambda=1e6 p=0.01", "asls", 1024, 1e-3, 0),
          new Race("baseline.airpls lambda=1e6", "airpls", 1024, 1e-3, 0),
          new Race("baseline.imodpoly order=5 iterations=250", "imodpoly", 512, 2e-3, 0),
          new Race("baseline.mpls lambda=1e6 radius=40", "mpls", 512, 0.01, 80),
          new Race("baseline.snip radius=40", "snip", 256, 0.01, 120),
          new Race("smooth.savgol window=11 order=3", "savgol", 4096, 1e-5, 0));

  private Speed() {}

  /** An argument narrows the peer's methods, and "maps", by a regular expression. */
  public static void main(String[] args) throws IOException {
    String wanted = args.length > 0 ? args[0] : ".*";
    Path folder = Files.createDirectories(Path.of("target", "speed"));
    Cube map = Timing.map(64, 64, CHANNELS);
    System.out.println(
        "| Step, one core | Spectra/s | Peer | Times faster | Difference |\n|---|--:|--:|--:|--:|");
    RACES.stream()
        .filter(race -> race.peer().matches(wanted))
        .forEach(race -> race(race, map, folder));
    if ("maps".matches(wanted)) {
      Optional<Peer> peer =
          Peer.start("peer.py", ARPLS.peer(), sample(map, ARPLS.peerSpectra()), folder);
      wholeMaps(folder, () -> peer.map(Peer::rate).orElse(Double.NaN));
      peer.ifPresent(Peer::close);
    }
  }

  private static void race(Race race, Cube map, Path folder) {
    Cube part = sample(map, race.peerSpectra());
    Cube timed = race.peer().equals("erpls") ? sample(map, 2048) : map;
    Timing.rate(race.step(), timed, 1, 2);
    DoubleSupplier ours = () -> Timing.rate(race.step(), timed, 1, ROUND_SECONDS);
    Optional<Peer> installed = Peer.start("peer.py", race.peer(), part, folder);
    if (installed.isEmpty()) {
      System.out.printf(
          Locale.ROOT, "| `%s` | %.0f | not installed | | |%n", race.step(), ours.getAsDouble());
      return;
    }
    try (Peer peer = installed.get()) {
      double difference =
          difference(Timing.run(race.step(), part, 1).cube(), peer.corrected(), race.margin());
      Duel duel = Duel.of(ROUNDS, ours, peer::rate);
      System.out.printf(
          Locale.ROOT,
          "| `%s` | %.0f | %.0f | %.1f | %.0e |%n",
          race.step(),
          duel.first(),
          duel.second(),
          duel.ratio(),
          difference);
      if (!(difference <= race.tolerance())) {
        throw new IllegalStateException(race.step() + " disagrees with the peer by " + difference);
      }
    }
  }

  /** Spectra from all over the map: an odd stride does not fall in step with its rows. */
  private static Cube sample(Cube map, int count) {
    int stride = map.pixels() / count | 1;
    return Cube.of(
        Geometry.of(count, 1),
        map.axis(),
        Metadata.named("part"),
        p -> map.spectrum(p * stride % map.pixels()));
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

  /** The peer's time for a whole map is extrapolated from a sample, without start-up or files. */
  private static void wholeMaps(Path folder, DoubleSupplier peerArPls) {
    Cube map = Timing.map(250, 250, CHANNELS);
    Duel command = Duel.of(5, command(ARPLS.step(), 1, map, folder), peerArPls);
    System.out.printf(
        Locale.ROOT,
        "%narPLS on 250x250, whole command, one thread: %.1f s, %.1f times faster than the peer%n",
        map.pixels() / command.first(),
        command.ratio());
    Duel threads =
        Duel.of(
            7,
            () -> Timing.rate(ARPLS.step(), map, 2, 0),
            () -> Timing.rate(ARPLS.step(), map, 1, 0));
    System.out.printf(Locale.ROOT, "arPLS on two threads: %.2f times one%n", threads.ratio());
    Cube spiked =
        Scratch.SYSTEM.copy(
            new SimulatedMap(MapKind.TABLET, 256, 256, CHANNELS, 1).measured(), Progress.NONE);
    printClean("in memory", () -> Timing.rate(CLEAN, spiked, 2, 0), spiked, peerArPls);
    printClean("whole command", command(CLEAN, 2, spiked, folder), spiked, peerArPls);
  }

  private static void printClean(
      String how, DoubleSupplier rate, Cube map, DoubleSupplier peerArPls) {
    Duel clean = Duel.of(3, rate, peerArPls);
    System.out.printf(
        Locale.ROOT,
        "clean.raman on 256x256, two threads, %s: %.1f s, %.2f of the peer's time for arPLS%n",
        how,
        map.pixels() / clean.first(),
        1 / clean.ratio());
  }

  /** The spectra/s of a new process that takes the map from file to file. */
  private static DoubleSupplier command(String step, int threads, Cube map, Path folder) {
    Cube unlabelled = map.with(map.metadata().withLabels(List.of()));
    SpectraFiles.save(unlabelled, folder.resolve("map.hdr"), true, Progress.NONE);
    return () -> map.pixels() / Timing.seconds(() -> runCommand(step, threads, folder));
  }

  private static void runCommand(String step, int threads, Path folder) {
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            "org.spectraprep.cli.Main",
            "run",
            folder.resolve("map.hdr").toString(),
            "-o",
            folder.resolve("result.hdr").toString(),
            "--overwrite",
            "--threads",
            Integer.toString(threads),
            "--step",
            step);
    try {
      int status =
          command
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .onExit()
              .join()
              .exitValue();
      if (status != 0) {
        throw new IllegalStateException("The command ended with status " + status);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
