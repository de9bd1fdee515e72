package org.spectraprep.spectra.store;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;

/** Planes in a temporary file, which goes when the store is closed or the process ends. */
public final class DiskStore extends CopyingStore {
  /** 1 MB to a read or write: few system calls, and a small buffer. */
  private static final int CHUNK = 1 << 18;

  private final Path folder;
  private final FileChannel file;
  private final Geometry geometry;

  public DiskStore(Path folder, Geometry geometry) {
    this.folder = folder;
    this.geometry = geometry;
    try {
      file =
          FileChannel.open(
              Files.createTempFile(folder, ".spectraprep", ".tmp"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  void transfer(int firstChannel, int first, int count, float[][] rows, boolean writing) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Float.BYTES * Math.min(count, CHUNK)).order(ByteOrder.nativeOrder());
    FloatBuffer floats = bytes.asFloatBuffer();
    for (int r = 0; r < rows.length; r++) {
      for (int done = 0; done < count; done += CHUNK) {
        int length = Math.min(CHUNK, count - done);
        long position =
            Float.BYTES * (((long) firstChannel + r) * geometry.pixels() + first + done);
        bytes.clear().limit(Float.BYTES * length);
        if (writing) {
          floats.put(0, rows[r], done, length);
        }
        move(bytes, position, writing);
        if (!writing) {
          floats.get(0, rows[r], done, length);
        }
      }
    }
  }

  private void move(ByteBuffer bytes, long position, boolean writing) {
    try {
      while (bytes.hasRemaining()) {
        long at = position + bytes.position();
        if ((writing ? file.write(bytes, at) : file.read(bytes, at)) < 0) {
          throw new EOFException("the file ended early");
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private DataException failure(IOException cause) {
    return new DataException(
        "Cannot keep working data in "
            + folder
            + " ("
            + cause.getMessage()
            + "). Free some disk space there, or give Java more memory.",
        cause);
  }
}
