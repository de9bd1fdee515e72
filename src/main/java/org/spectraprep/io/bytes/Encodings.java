package org.spectraprep.io.bytes;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.spectraprep.io.spi.Limits;
import org.spectraprep.spectra.DataException;

/** Tells the character set of text from its bytes. */
public final class Encodings {
  /** Decoding and parsing make several copies of a header. */
  private static final int LARGEST_HEADER = Limits.inMemory(1 << 26, 16);

  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final String UTF8_MARK = "\u00EF\u00BB\u00BF";

  private Encodings() {}

  /** UTF-16 or UTF-32, told by the byte-order mark or by where the zeros lie. */
  public static Optional<Charset> wide(byte[] head) {
    String start = latin(head);
    if (start.startsWith("\u00FF\u00FE\0\0") || start.startsWith("\0\0\u00FE\u00FF")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (start.startsWith("\u00FF\u00FE") || start.startsWith("\u00FE\u00FF")) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= 0.35 * head.length) {
      return Optional.empty();
    }
    return Optional.of(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
  }

  /** A header or the like, whole. An empty encoding is detected. */
  public static String readSmall(Path file, String encoding) throws IOException {
    if (Files.size(file) > LARGEST_HEADER) {
      throw new DataException(
          file.getFileName()
              + " is too large for a header: it has more than the limit of "
              + LARGEST_HEADER
              + " bytes. Check that it is the right file.");
    }
    byte[] bytes = Files.readAllBytes(file);
    return encoding.isEmpty() ? decode(bytes) : new String(bytes, Charset.forName(encoding));
  }

  /** One character to a byte. */
  public static String latin(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  /** Text in any of the usual encodings, without a byte-order mark. */
  public static String decode(byte[] bytes) {
    return wide(bytes)
        .map(charset -> new String(bytes, charset))
        .orElseGet(() -> repair(latin(bytes).replace(UTF8_MARK, "")))
        .replace("\uFEFF", "");
  }

  /**
   * Reads bytes that were taken one to a character as UTF-8 if they are valid, else as
   * Windows-1252.
   */
  public static String repair(String raw) {
    if (isAscii(raw)) {
      return raw;
    }
    byte[] bytes = raw.getBytes(StandardCharsets.ISO_8859_1);
    return new String(bytes, isUtf8(raw) ? StandardCharsets.UTF_8 : WINDOWS);
  }

  public static boolean isUtf8(String raw) {
    byte[] bytes = raw.getBytes(StandardCharsets.ISO_8859_1);
    return Arrays.equals(
        bytes, new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8));
  }

  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }

  /** Tolerates the stray control characters that some instruments leave in a header. */
  public static boolean isText(byte[] head) {
    String text = decode(head);
    return text.chars().filter(c -> c < ' ' && c != 0x1a && !Character.isWhitespace(c)).count()
        <= text.length() / 50;
  }
}
