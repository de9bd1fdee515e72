package org.spectraprep.io.spi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.spectraprep.spectra.Cube;

/** Reads one file format. */
public interface SpectraReader {
  /** Decides from the content, given the file's first bytes after any unpacking. */
  boolean recognizes(Path file, byte[] head);

  Cube read(ReadRequest request) throws IOException;

  /** The other files that belong to this one. */
  default List<Path> companions(Path file) {
    return List.of();
  }

  /** The options that it follows. The user hears of any other that was given. */
  default Set<ReadOptions.Key> options() {
    return Set.of();
  }
}
