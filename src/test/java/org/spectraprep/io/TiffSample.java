package org.spectraprep.io;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.zip.Deflater;

/** Writes TIFFs from the format's description: pages of one strip each, under any tags. */
final class TiffSample {
  private final Map<Integer, Object> tags = new TreeMap<>();
  private final ByteOrder order;
  private final boolean big;

  TiffSample(int width, int height, int bits, int format, ByteOrder order, boolean big) {
    this.order = order;
    this.big = big;
    tags.putAll(Map.of(256, width, 257, height, 258, bits, 262, 1, 339, format));
  }

  static TiffSample floats(int width, int height) {
    return new TiffSample(width, height, 32, 3, ByteOrder.LITTLE_ENDIAN, false);
  }

  /** A whole number, a text, or a fraction as two numbers. */
  TiffSample tag(int tag, Object value) {
    tags.put(tag, value);
    return this;
  }

  /** Floats that count from 0 through all the pages. */
  byte[] counting(int pages, int each) {
    return write(pages, page -> Bytes.little().each(each, i -> (float) (page * each + i)).done());
  }

  byte[] write(int pages, IntFunction<byte[]> strips) {
    Bytes out =
        new Bytes(order).put(order == ByteOrder.BIG_ENDIAN ? "MM" : "II", (short) (big ? 43 : 42));
    int link = (big ? out.put((short) 8, (short) 0) : out).position();
    out.put(word(0));
    for (int page = 0; page < pages; page++) {
      byte[] strip =
          tags.containsKey(259) && tags.get(259).equals(8)
              ? deflated(strips.apply(page))
              : strips.apply(page);
      tags.putAll(Map.of(273, out.position(), 279, strip.length));
      out.put(strip);
      List<Object[]> entries = new ArrayList<>();
      tags.forEach((tag, value) -> entries.add(entry(out, tag.shortValue(), value)));
      int directory = out.position();
      out.at(link).put(word(directory)).at(directory);
      out.put(big ? (Object) (long) entries.size() : (Object) (short) entries.size());
      entries.forEach(out::put);
      link = out.position();
      out.put(word(0));
    }
    return out.done();
  }

  private Object[] entry(Bytes out, short tag, Object value) {
    int at = out.position();
    if (value instanceof String text) {
      out.put(text, (byte) 0);
      return new Object[] {tag, (short) 2, word(text.length() + 1), word(at)};
    }
    if (value instanceof int[] fraction) {
      out.put(fraction[0], fraction[1]);
      return new Object[] {tag, (short) 5, word(1), word(at)};
    }
    return new Object[] {tag, (short) 4, word(1), value, new byte[big ? 4 : 0]};
  }

  private Object word(int value) {
    return big ? (Object) (long) value : (Object) value;
  }

  private static byte[] deflated(byte[] plain) {
    Deflater deflater = new Deflater();
    deflater.setInput(plain);
    deflater.finish();
    byte[] packed = new byte[plain.length + 64];
    int length = deflater.deflate(packed);
    deflater.end();
    return Arrays.copyOf(packed, length);
  }
}
