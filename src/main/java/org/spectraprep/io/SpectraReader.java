package org.spectraprep.io;

import java.io.IOException;
import java.nio.file.Path;
import org.spectraprep.spectra.Cube;

/** Reads one file format. */
interface SpectraReader {
  /** Decides from the content, given the file's first bytes. */
  boolean recognizes(Path file, byte[] head);

  Cube read(ReadRequest request) throws IOException;
}
