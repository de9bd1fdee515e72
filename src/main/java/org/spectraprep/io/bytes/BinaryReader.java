package org.spectraprep.io.bytes;

import java.io.IOException;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.spi.SpectraReader;
import org.spectraprep.spectra.Cube;

/** Reads a format that is one binary file, which the cube may go on reading from. */
public interface BinaryReader extends SpectraReader {
  Cube parse(BinaryFile file, ReadRequest request) throws IOException;

  @Override
  default Cube read(ReadRequest request) throws IOException {
    return BinaryFile.open(request).toCube(file -> parse(file, request));
  }
}
