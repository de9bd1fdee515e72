package org.spectraprep.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;

/** A file read at any offset, from any thread, with every read checked against its size. */
final class BinaryFile implements AutoCloseable {
  private final Path path;
  private final FileChannel channel;
  private final ByteOrder order;
  private final long size;

  /** Builds a cube that goes on reading from the file. */
  @FunctionalInterface
  interface Parser {
    Cube parse(BinaryFile file) throws IOException;
  }

  private BinaryFile(Path path, ByteOrder order) throws IOException {
    this.path = path;
    this.order = order;
    size = Files.size(path);
    channel = FileChannel.open(path);
  }

  /** Leaves the file open for the cube, unless parsing fails. */
  static Cube openCube(Path path, ByteOrder order, Parser parser) throws IOException {
    BinaryFile file = new BinaryFile(path, order);
    try {
      return parser.parse(file);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  long size() {
    return size;
  }

  /** The length is a double so that products of a damaged header's counts cannot overflow. */
  void require(long offset, double length) {
    if (offset < 0 || length < 0 || offset + length > size) {
      throw new DataException(
          "It is cut short or damaged: it has "
              + size
              + " bytes, but its header points beyond them. Copy or export it again.");
    }
  }

  ByteBuffer read(long offset, long length) {
    require(offset, (double) length);
    ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(length)).order(order);
    try {
      while (bytes.hasRemaining()) {
        if (channel.read(bytes, offset + bytes.position()) < 0) {
          throw new EOFException("It shrank while it was open");
        }
      }
    } catch (IOException e) {
      throw new DataException("Cannot read " + path + ": " + SpectraFiles.reason(e), e);
    }
    return bytes.flip();
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
