package org.spectraprep.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Lays out a binary file for a test. */
final class Bytes {
  private final ByteBuffer buffer;

  Bytes(ByteOrder order) {
    buffer = ByteBuffer.allocate(1 << 15).order(order);
  }

  static Bytes little() {
    return new Bytes(ByteOrder.LITTLE_ENDIAN);
  }

  Bytes at(int offset) {
    buffer.position(offset);
    return this;
  }

  /** Each value in its own Java type; text as Latin-1. */
  Bytes put(Object... values) {
    for (Object value : values) {
      if (value instanceof Byte number) {
        buffer.put(number);
      } else if (value instanceof Short number) {
        buffer.putShort(number);
      } else if (value instanceof Integer number) {
        buffer.putInt(number);
      } else if (value instanceof Long number) {
        buffer.putLong(number);
      } else if (value instanceof Float number) {
        buffer.putFloat(number);
      } else if (value instanceof Double number) {
        buffer.putDouble(number);
      } else {
        buffer.put(
            value instanceof byte[] bytes
                ? bytes
                : value.toString().getBytes(StandardCharsets.ISO_8859_1));
      }
    }
    return this;
  }

  Bytes each(int count, IntFunction<Object> value) {
    IntStream.range(0, count).forEach(i -> put(value.apply(i)));
    return this;
  }

  int position() {
    return buffer.position();
  }

  /** Everything up to the position. */
  byte[] done() {
    return Arrays.copyOf(buffer.array(), buffer.position());
  }
}
