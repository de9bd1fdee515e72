package org.spectraprep.io.bytes;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Store;

/** Bytes read at any offset, from any thread, with every read checked against their size. */
public final class BinaryFile implements AutoCloseable {
  /** No header, axis or single plane is longer. */
  private static final int LONGEST_READ = 1 << 30;

  private static final int REUSED_BYTES = 1 << 18;
  private static final ThreadLocal<ByteBuffer> REUSED =
      ThreadLocal.withInitial(() -> ByteBuffer.allocate(REUSED_BYTES));

  private final Bytes bytes;
  private final ByteOrder order;
  private final long size;

  /** Builds a cube that may go on reading from the file. */
  @FunctionalInterface
  public interface Parser {
    Cube parse(BinaryFile file) throws IOException;
  }

  private interface Bytes {
    /** The supplier gives room for the bytes, should they have to be copied. */
    ByteBuffer read(long offset, int length, IntFunction<ByteBuffer> room);

    default void close() throws IOException {}
  }

  private record OnDisk(FileChannel channel, Path name) implements Bytes {
    @Override
    public ByteBuffer read(long offset, int length, IntFunction<ByteBuffer> room) {
      ByteBuffer buffer = room.apply(length);
      try {
        while (buffer.hasRemaining()) {
          if (channel.read(buffer, offset + buffer.position()) < 0) {
            throw new EOFException("It shrank while it was open");
          }
        }
      } catch (IOException e) {
        throw new DataException("Cannot read " + name + ": " + ReadErrors.reason(e), e);
      }
      return buffer.flip();
    }

    @Override
    public void close() throws IOException {
      channel.close();
    }
  }

  private BinaryFile(Bytes bytes, long size, ByteOrder order) {
    this.bytes = bytes;
    this.size = size;
    this.order = order;
  }

  static BinaryFile of(ByteBuffer memory) {
    return new BinaryFile(
        (offset, length, room) -> memory.slice((int) offset, length),
        memory.limit(),
        ByteOrder.LITTLE_ENDIAN);
  }

  static BinaryFile of(FileChannel channel, Path name) throws IOException {
    return new BinaryFile(new OnDisk(channel, name), channel.size(), ByteOrder.LITTLE_ENDIAN);
  }

  /** Little-endian, and as it lies on the disk. */
  public static BinaryFile open(Path path) throws IOException {
    return of(FileChannel.open(path), path);
  }

  /** Little-endian, and unpacked if it is gzipped. */
  public static BinaryFile open(ReadRequest request) throws IOException {
    if (!Gzip.isPacked(request.file())) {
      return open(request.file());
    }
    try (InputStream in = Gzip.open(request.file());
        Spool spool = new Spool(request.scratch())) {
      spool.addBytes(in, request.progress());
      return spool.finish();
    }
  }

  /** Leaves the file open for the cube, unless parsing fails. */
  public Cube toCube(Parser parser) throws IOException {
    try {
      return parser.parse(this);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      close();
      throw e;
    }
  }

  /** A store that reads this file, and closes it when it is closed. */
  public Store closedWith(Store reading) {
    return new Store() {
      @Override
      public void read(int first, int count, float[][] rows) {
        reading.read(first, count, rows);
      }

      @Override
      public void close() {
        BinaryFile.this.close();
      }
    };
  }

  /** The same open file in another byte order. */
  public BinaryFile in(ByteOrder value) {
    return new BinaryFile(bytes, size, value);
  }

  public long size() {
    return size;
  }

  /** The length is a double so that products of a damaged header's counts cannot overflow. */
  public void require(long offset, double length) {
    if (offset < 0 || length < 0 || offset + length > size) {
      throw ReadErrors.damaged("it has " + size + " bytes, but its header points beyond them");
    }
  }

  public ByteBuffer read(long offset, long length) {
    return read(offset, length, ByteBuffer::allocate);
  }

  /** As {@link #read}, in a buffer that this thread's next call may reuse: for a map's values. */
  ByteBuffer glimpse(long offset, long length) {
    return read(
        offset, length, n -> n > REUSED_BYTES ? ByteBuffer.allocate(n) : REUSED.get().slice(0, n));
  }

  private ByteBuffer read(long offset, long length, IntFunction<ByteBuffer> room) {
    require(offset, (double) length);
    if (length > LONGEST_READ) {
      throw ReadErrors.damaged("its header claims a single part of " + length + " bytes");
    }
    return bytes.read(offset, (int) length, room).order(order);
  }

  public int int32(long offset) {
    return read(offset, Integer.BYTES).getInt();
  }

  public double[] numbers(long offset, long count, SampleType type) {
    ByteBuffer in = read(offset, count * type.bytes());
    double[] values = new double[(int) count];
    Arrays.setAll(values, i -> type.next(in));
    return values;
  }

  /** Text that ends at its first zero byte, if it has one. */
  public String text(long offset, long length) {
    String raw = StandardCharsets.ISO_8859_1.decode(read(offset, length)).toString();
    return Encodings.repair(raw.indexOf(0) < 0 ? raw : raw.substring(0, raw.indexOf(0)));
  }

  @Override
  public void close() {
    try {
      bytes.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
