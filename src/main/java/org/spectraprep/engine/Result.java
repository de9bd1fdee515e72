package org.spectraprep.engine;

import org.spectraprep.spectra.Cube;

/**
 * The new spectra, and what the steps found on the way. The caller closes it.
 *
 * @param cube the processed spectra
 * @param report the notes, counts and pictures of the steps
 */
public record Result(Cube cube, Report report) implements AutoCloseable {
  @Override
  public void close() {
    cube.close();
    report.uncertainty().ifPresent(Cube::close);
  }
}
