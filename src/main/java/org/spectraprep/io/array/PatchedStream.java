package org.spectraprep.io.array;

import java.io.IOException;
import java.io.InputStream;
import java.util.NavigableMap;
import java.util.function.LongConsumer;

/** The first bytes of another stream, with some of them replaced. */
final class PatchedStream extends InputStream {
  private final InputStream in;
  private final long length;
  private final NavigableMap<Long, Byte> patches;
  private final LongConsumer onRead;
  private long position;

  /** The listener hears how many bytes have been read. */
  PatchedStream(
      InputStream in, long length, NavigableMap<Long, Byte> patches, LongConsumer onRead) {
    this.onRead = onRead;
    this.in = in;
    this.length = length;
    this.patches = patches;
  }

  long left() {
    return length - position;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 1 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] bytes, int offset, int wanted) throws IOException {
    int read = left() == 0 ? -1 : in.read(bytes, offset, (int) Math.min(left(), wanted));
    if (read > 0) {
      patches
          .subMap(position, position + read)
          .forEach((at, value) -> bytes[offset + (int) (at - position)] = value);
      position += read;
      onRead.accept(position);
    }
    return read;
  }
}
