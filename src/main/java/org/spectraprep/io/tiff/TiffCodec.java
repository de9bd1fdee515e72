package org.spectraprep.io.tiff;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.spectra.DataException;

/**
 * Unpacks a strip or a tile to exactly its size, or refuses it. ImageJ's codecs fill what is
 * missing with zeros, and have no bound on what they unpack.
 */
enum TiffCodec {
  NONE,
  LZW,
  DEFLATE,
  PACKBITS;

  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int LZW_CODES = 1 << 12;
  private static final Map<Integer, String> OTHERS =
      Map.of(
          3,
          "CCITT",
          4,
          "CCITT",
          33003,
          "JPEG 2000",
          33005,
          "JPEG 2000",
          34712,
          "JPEG 2000",
          34887,
          "LERC",
          34925,
          "LZMA",
          50000,
          "Zstandard",
          50001,
          "WebP");

  static TiffCodec of(int code) {
    return switch (code) {
      case 1 -> NONE;
      case 5 -> LZW;
      case 6, 7 ->
          throw new DataException(
              "It is packed as JPEG, which changes the values. Export it again uncompressed, or with LZW or Deflate.");
      case 8, 32946 -> DEFLATE;
      case 32773 -> PACKBITS;
      default ->
          throw new DataException(
              "Its compression, "
                  + OTHERS.getOrDefault(code, "number " + code)
                  + ", is not one that SpectraPrep reads. Save it uncompressed, or with LZW or Deflate.");
    };
  }

  byte[] unpack(byte[] packed, int size) throws IOException {
    byte[] out = new byte[size];
    int filled =
        switch (this) {
          case NONE -> ByteBuffer.wrap(packed).get(out).position();
          case LZW -> lzw(packed, out);

          case DEFLATE -> inflate(packed, out);
          case PACKBITS -> packBits(packed, out);
        };
    if (filled < size) {
      throw ReadErrors.damaged("its strips hold less than an image");
    }
    return out;
  }

  private static int inflate(byte[] packed, byte[] out) throws IOException {
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      int filled = in.readNBytes(out, 0, out.length);
      // Reading to the end has the checksum tested.
      in.read();
      return filled;
    }
  }

  private static int packBits(byte[] packed, byte[] out) {
    int filled = 0;
    for (int at = 0; at < packed.length && filled < out.length; ) {
      int code = packed[at++];
      int length = code == Byte.MIN_VALUE ? 0 : Math.min(Math.abs(code) + 1, out.length - filled);
      if (code >= 0) {
        System.arraycopy(packed, at, out, filled, length);
        at += length;
      } else if (length > 0) {
        Arrays.fill(out, filled, filled + length, packed[at++]);
      }
      filled += length;
    }
    return filled;
  }

  /**
   * Each new code stands for the last string and one byte more, which already lie in the output.
   */
  private static int lzw(byte[] packed, byte[] out) {
    int[] starts = new int[LZW_CODES];
    int[] lengths = new int[LZW_CODES];
    int next = END + 1;
    int filled = 0;
    int previous = 0;
    for (long bit = 0; filled < out.length; ) {
      // TIFF widens its codes one code early.
      int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(next + 1));
      int code = bit + width > 8L * packed.length ? END : bits(packed, bit, width);
      bit += width;
      if (code == END || code > next || (code == next && previous == 0)) {
        break;
      }
      if (code == CLEAR) {
        next = END + 1;
        previous = 0;
        continue;
      }
      if (previous > 0 && next < LZW_CODES) {
        starts[next] = filled - previous;
        lengths[next++] = previous + 1;
      }
      previous = code < CLEAR ? 1 : Math.min(lengths[code], out.length - filled);
      for (int i = 0; i < previous; i++) {
        out[filled++] = code < CLEAR ? (byte) code : out[starts[code] + i];
      }
    }
    return filled;
  }

  /** Up to 24 bits from any position, the highest first. */
  static int bits(byte[] bytes, long position, int count) {
    int word = 0;
    for (int i = (int) (position / 8), end = i + Integer.BYTES; i < end; i++) {
      word = word << 8 | (i < bytes.length ? Byte.toUnsignedInt(bytes[i]) : 0);
    }
    return word << (position % 8) >>> (Integer.SIZE - count);
  }
}
