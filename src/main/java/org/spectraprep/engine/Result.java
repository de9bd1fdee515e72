package org.spectraprep.engine;

import org.spectraprep.spectra.Cube;

/** The new spectra, and what the steps found on the way. The caller closes it. */
public record Result(Cube cube, Report report) implements AutoCloseable {
  @Override
  public void close() {
    cube.close();
  }
}
