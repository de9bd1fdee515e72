package org.spectraprep.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.store.Scratch;

/** A Python package, waiting in the Python that the environment variable PYTHON names. */
final class Peer implements AutoCloseable {
  private final Process process;
  private final BufferedReader answers;
  private final Path target;

  private Peer(Process process, Path target) {
    this.process = process;
    this.target = target;
    answers =
        new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8));
  }

  /** Ready to run a method on these spectra; empty where the peer is not installed. */
  static Optional<Peer> start(String script, String method, Cube input, Path folder) {
    Path target = folder.resolve("target.hdr");
    SpectraFiles.save(input, folder.resolve("source.hdr"), true, Progress.NONE);
    SpectraFiles.save(input, target, true, Progress.NONE);
    ProcessBuilder python =
        new ProcessBuilder(
            System.getenv().getOrDefault("PYTHON", "python3"),
            "-B",
            "src/bench/python/" + script,
            method,
            folder.resolve("source.dat").toString(),
            Integer.toString(input.channels()),
            folder.resolve("target.dat").toString());
    try {
      Peer peer = new Peer(python.redirectError(ProcessBuilder.Redirect.DISCARD).start(), target);
      return "ready".equals(peer.answers.readLine()) ? Optional.of(peer) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** What the peer made of the spectra. */
  Cube corrected() {
    try (Cube saved = SpectraFiles.open(target)) {
      return Scratch.SYSTEM.copy(saved, Progress.NONE);
    }
  }

  /** The spectra/s of one more round. */
  double rate() {
    try {
      process.getOutputStream().write('\n');
      process.getOutputStream().flush();
      return Double.parseDouble(answers.readLine());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    process.destroy();
  }
}
