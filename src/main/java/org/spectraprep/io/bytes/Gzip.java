package org.spectraprep.io.bytes;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.spectraprep.io.spi.Limits;

/** Unpacks gzipped files as they are read, and passes others through. */
public final class Gzip {
  private static final byte[] MAGIC = {0x1f, (byte) 0x8b, 8};
  private static final int BUFFER = 1 << 16;

  private Gzip() {}

  public static boolean isPacked(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(MAGIC.length), MAGIC);
    }
  }

  public static InputStream open(Path file) throws IOException {
    return unpack(Files.newInputStream(file));
  }

  /** The stream that is returned supports marks. */
  public static InputStream unpack(InputStream raw) throws IOException {
    InputStream in = new BufferedInputStream(raw, BUFFER);
    try {
      if (!Arrays.equals(peek(in, MAGIC.length), MAGIC)) {
        return in;
      }
      CountedStream packed = new CountedStream(in, count -> {});
      return new BufferedInputStream(
          new CountedStream(
              new GZIPInputStream(packed, BUFFER),
              count -> Limits.checkExpansion(packed.count(), count)),
          BUFFER);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  public static byte[] peek(InputStream in, int length) throws IOException {
    in.mark(length);
    byte[] head = in.readNBytes(length);
    in.reset();
    return head;
  }
}
