package org.spectraprep.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Scratch;

/** pybaselines and SciPy, in the Python that the environment variable PYTHON names. */
record Peer(Path folder) {
  /** The peer's speed, and what it returned. */
  record Outcome(double rate, Cube corrected) {}

  /** Empty where the peer is not installed. */
  Optional<Outcome> run(String method, Cube input) throws IOException {
    Path source = folder.resolve("source.hdr");
    Path target = folder.resolve("target.hdr");
    SpectraFiles.save(input, source, true, Progress.NONE);
    SpectraFiles.save(input, target, true, Progress.NONE);
    String python = System.getenv().getOrDefault("PYTHON", "python3");
    Optional<String> printed =
        output(
            List.of(
                python,
                "src/bench/python/peer.py",
                method,
                folder.resolve("source.dat").toString(),
                Integer.toString(input.channels()),
                folder.resolve("target.dat").toString()));
    try (Cube corrected = SpectraFiles.open(target)) {
      return printed.map(
          rate ->
              new Outcome(
                  Double.parseDouble(rate.strip()), Scratch.SYSTEM.copy(corrected, Progress.NONE)));
    }
  }

  /** What a program printed; empty if it is missing or fails. */
  static Optional<String> output(List<String> command) {
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return process.waitFor() == 0 ? Optional.of(printed) : Optional.empty();
    } catch (IOException | InterruptedException e) {
      return Optional.empty();
    }
  }
}
