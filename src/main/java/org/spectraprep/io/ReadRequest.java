package org.spectraprep.io;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Scratch;

/**
 * A file to open.
 *
 * @param notes hears what the reader assumed or left out
 */
public record ReadRequest(Path file, Progress progress, Scratch scratch, Consumer<String> notes) {
  public static ReadRequest of(Path file) {
    return new ReadRequest(file, Progress.NONE, Scratch.SYSTEM, note -> {});
  }

  Metadata metadata() {
    return Metadata.named(FileNames.stem(file));
  }
}
