package org.spectraprep.io.array;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.spectraprep.io.bytes.Gzip;
import org.spectraprep.io.spi.Limits;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Progress;

/**
 * Checks that every part of a MATLAB file is as long as it claims, as the library allocates on
 * trust.
 */
final class MatStructure {
  private static final String GREETING = "MATLAB 5.0 MAT-file";
  private static final int HEADER = 128;
  private static final int TAG = 8;
  private static final int MATRIX = 14;
  private static final int COMPRESSED = 15;
  private static final int CELL_CLASS = 1;
  private static final int SPARSE_CLASS = 5;
  private static final int FIRST_OPAQUE_CLASS = 16;
  private static final int DEEPEST = 64;
  private static final int MAX_DIMENSIONS = 32;

  private final ByteOrder order;
  private final Progress progress;
  private final NavigableMap<Long, Byte> corrections = new TreeMap<>();
  private final byte[] skipped = new byte[1 << 16];

  private MatStructure(ByteOrder order, Progress progress) {
    this.order = order;
    this.progress = progress;
  }

  /** Returns the bytes to correct: WITec understates the size of some cell arrays. */
  static NavigableMap<Long, Byte> check(ReadRequest request) throws IOException {
    try (InputStream in = Gzip.open(request.file())) {
      byte[] header = in.readNBytes(HEADER);
      if (header[124] + header[125] != 1) {
        throw ReadErrors.damaged("it is marked as MATLAB 7.3, but holds no HDF5");
      }
      MatStructure structure =
          new MatStructure(
              header[126] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN,
              request.progress());
      // The text at the start is free, but the library insists on MATLAB's own.
      for (int i = 0; i < GREETING.length(); i++) {
        structure.corrections.put((long) i, (byte) GREETING.charAt(i));
      }
      for (long at = HEADER; Gzip.peek(in, 1).length > 0; ) {
        at += TAG + structure.variable(in, at);
      }
      return structure.corrections;
    }
  }

  private long variable(InputStream in, long at) throws IOException {
    ByteBuffer tag = read(in, TAG);
    if (tag.getInt(0) != COMPRESSED) {
      return matrix(in, tag, at, 0);
    }
    Inflater inflater = new Inflater();
    try {
      long size = Integer.toUnsignedLong(tag.getInt(4));
      PatchedStream packed = new PatchedStream(in, size, new TreeMap<>(), read -> {});
      InputStream unpacked =
          new BufferedInputStream(new InflaterInputStream(packed, inflater, skipped.length));
      ByteBuffer inner = read(unpacked, TAG);
      if (Integer.toUnsignedLong(inner.getInt(4)) > Runtime.getRuntime().maxMemory()) {
        throw new DataException(Limits.outOfMemory());
      }
      matrix(unpacked, inner, Long.MIN_VALUE, 0);
      // Reading to the end has the checksum tested.

      unpacked.read(skipped);
      skip(in, packed.left());
      return size;
    } finally {
      inflater.end();
    }
  }

  /** Returns the true size of the variable whose tag lies at this offset. */
  private long matrix(InputStream in, ByteBuffer tag, long at, int depth) throws IOException {
    long size = Integer.toUnsignedLong(tag.getInt(4));
    if (tag.getInt(0) != MATRIX || depth > DEEPEST) {
      throw ReadErrors.damaged("it holds something other than variables");
    }
    int kind = 0;
    double elements = 0;
    long left = size;
    for (int part = 0; left >= TAG || (kind == CELL_CLASS && part < 3 + elements); part++) {
      ByteBuffer inner = read(in, TAG);
      long length = inner.getInt(0) >>> 16 != 0 ? 0 : Integer.toUnsignedLong(inner.getInt(4));
      long padded = Math.min(left - TAG, (length + 7) / 8 * 8);
      if (inner.getInt(0) == MATRIX) {
        padded = matrix(in, inner, at + TAG + size - left, depth + 1);
      } else if (length > left - TAG) {
        throw ReadErrors.damaged("a part of a variable is longer than the whole");
      } else if (part == 0 && padded == TAG) {
        kind = read(in, TAG).getInt() & 0xff;
      } else if (part == 1 && kind != SPARSE_CLASS && kind < FIRST_OPAQUE_CLASS) {
        ByteBuffer sizes = read(in, (int) Math.min(padded, Integer.BYTES * MAX_DIMENSIONS));
        elements =
            IntStream.range(0, (int) Math.min(length / Integer.BYTES, MAX_DIMENSIONS))
                .mapToDouble(d -> (double) Integer.toUnsignedLong(sizes.getInt(4 * d)))
                .reduce(1, (a, b) -> a * b);
        if (elements > size || padded > sizes.limit()) {
          throw ReadErrors.damaged("a variable claims more elements than it has bytes");
        }
      } else {
        skip(in, padded);
      }
      left -= TAG + padded;
    }
    skip(in, left);
    long actual = size - Math.min(0, left);
    ByteBuffer corrected = ByteBuffer.allocate(Integer.BYTES).order(order).putInt((int) actual);
    for (int i = 0; i < Integer.BYTES && actual != size; i++) {
      corrections.put(at + Integer.BYTES + i, corrected.get(i));
    }
    return actual;
  }

  private ByteBuffer read(InputStream in, int length) throws IOException {
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes).order(order);
  }

  private void skip(InputStream in, long length) throws IOException {
    for (long left = length; left > 0; ) {
      progress.stopIfCancelled();
      int read = in.read(skipped, 0, (int) Math.min(left, skipped.length));
      if (read < 0) {
        throw new EOFException();
      }
      left -= read;
    }
  }
}
