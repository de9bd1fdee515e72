package org.spectraprep.io.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.store.Scratch;

/** Collects numbers of unknown amount: on the heap at first, then in a temporary file. */
public final class Spool implements AutoCloseable {
  private static final int MAX_IN_MEMORY = 16 << 20;

  private final Scratch scratch;
  private ByteBuffer buffer = ByteBuffer.allocate(1 << 14).order(ByteOrder.LITTLE_ENDIAN);
  private @Nullable FileChannel overflow;
  private long count;

  public Spool(Scratch scratch) {
    this.scratch = scratch;
  }

  public void add(float value) throws IOException {
    if (buffer.remaining() < Float.BYTES) {
      makeRoom();
    }
    buffer.putFloat(value);
    count++;
  }

  public void add(float[] values) throws IOException {
    for (float value : values) {
      add(value);
    }
  }

  /** Adds bytes as they are, which are not counted. */
  public void add(ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      if (!buffer.hasRemaining()) {
        makeRoom();
      }
      int length = Math.min(bytes.remaining(), buffer.remaining());
      buffer.put(bytes.slice(bytes.position(), length));
      bytes.position(bytes.position() + length);
    }
  }

  /** How many numbers were added. */
  public long count() {
    return count;
  }

  void addBytes(InputStream in, Progress progress) throws IOException {
    for (int read = 0;
        read >= 0;
        read = in.read(buffer.array(), buffer.position(), buffer.remaining())) {
      progress.stopIfCancelled();
      buffer.position(buffer.position() + read);
      if (!buffer.hasRemaining()) {
        makeRoom();
      }
    }
  }

  /** Hands over what was collected, little-endian; the caller closes it. */
  public BinaryFile finish() throws IOException {
    if (overflow == null) {
      return BinaryFile.of(buffer.flip());
    }
    BinaryFile file = BinaryFile.of(flush(), scratch.folder());
    overflow = null;
    return file;
  }

  @Override
  public void close() throws IOException {
    if (overflow != null) {
      overflow.close();
    }
  }

  private void makeRoom() throws IOException {
    if (buffer.capacity() < MAX_IN_MEMORY) {
      buffer =
          ByteBuffer.allocate(4 * buffer.capacity())
              .order(ByteOrder.LITTLE_ENDIAN)
              .put(buffer.flip());
    } else {
      flush();
    }
  }

  private FileChannel flush() throws IOException {
    FileChannel channel =
        overflow != null
            ? overflow
            : FileChannel.open(
                Files.createTempFile(scratch.folder(), ".spectraprep", ".tmp"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    overflow = channel;
    buffer.flip();
    while (buffer.hasRemaining()) {
      channel.write(buffer);
    }
    buffer.clear();
    return channel;
  }
}
