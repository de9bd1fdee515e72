package org.spectraprep.io.spi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.PlanarStore;
import org.spectraprep.spectra.Progress;

/** Writes one file format. */
public interface SpectraWriter {
  /** The files that make up one data set. */
  default List<Path> files(Path file) {
    return List.of(file);
  }

  void write(Cube cube, PlanarStore planes, Path file, PendingFiles pending, Progress progress)
      throws IOException;

  /**
   * The files of an older set under this name that the new one does not write over, and that would
   * be taken for its parts. They go when it is replaced.
   */
  default List<Path> outdated(Path file) {
    return List.of();
  }
}
