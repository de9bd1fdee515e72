package org.spectraprep.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.spectraprep.io.bytes.Encodings;
import org.spectraprep.io.bytes.Gzip;
import org.spectraprep.io.spi.Limits;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.spectra.DataException;

/**
 * The lines of a text file, one at a time and in place, whatever its packing, encoding and line
 * ends.
 */
public final class TextLines implements AutoCloseable {
  /** The sample that shows a table's layout holds several lines at once. */
  private static final int LONGEST_LINE = Integer.highestOneBit(Limits.inMemory(1 << 26, 24));

  private final ReadRequest request;
  private final FileChannel channel;
  private final Reader reader;

  /** Whether characters stand for bytes, to be decoded only where text is wanted. */
  private final boolean undecoded;

  private char[] buffer = new char[1 << 16];
  private int start;
  private int end;
  private int next;
  private int filled;
  private int number;
  private boolean afterReturn;

  public TextLines(ReadRequest request) throws IOException {
    this.request = request;
    channel = FileChannel.open(request.file());
    try {
      InputStream in = Gzip.unpack(Channels.newInputStream(channel));
      byte[] head = Gzip.peek(in, 512);
      String named = request.options().encoding();
      Optional<Charset> charset =
          named.isEmpty() ? Encodings.wide(head) : Optional.of(Charset.forName(named));
      undecoded = charset.isEmpty();
      reader = new InputStreamReader(in, charset.orElse(StandardCharsets.ISO_8859_1));
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  /** Moves to the next line; false at the end of the file. */
  public boolean next() throws IOException {
    if (afterReturn && (next < filled || fill()) && buffer[next] == '\n') {
      next++;
    }
    int length = lineLength();
    boolean ended = next + length < filled;
    if (!ended && length == 0) {
      return false;
    }
    start = next;
    end = start + length;
    next = ended ? end + 1 : end;
    afterReturn = ended && buffer[end] == '\r';
    number++;
    trimMarks();
    return true;
  }

  /** Counts from 1. */
  public int number() {
    return number;
  }

  /** Valid until the next line is read. */
  public TextLine line() {
    return new TextLine(buffer, start, end, number, undecoded);
  }

  public String text() {
    return line().text();
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private int lineLength() throws IOException {
    int length = 0;
    do {
      for (int i = next + length; i < filled; i++) {
        if (buffer[i] <= '\r' && (buffer[i] == '\n' || buffer[i] == '\r')) {
          return i - next;
        }
      }
      length = filled - next;
    } while (fill());
    return length;
  }

  /** Drops byte-order marks, which joined files also have further down, and end-of-file marks. */
  private void trimMarks() {
    while (start < end && buffer[start] >= 0xEF) {
      if (buffer[start] == 0xFEFF) {
        start++;
      } else if (end - start >= 3
          && buffer[start] == 0xEF
          && buffer[start + 1] == 0xBB
          && buffer[start + 2] == 0xBF) {
        start += 3;
      } else {
        break;
      }
    }
    while (end > start && (buffer[end - 1] == 0x1a || buffer[end - 1] == 0)) {
      end--;
    }
  }

  private boolean fill() throws IOException {
    request
        .progress()
        .advance("Reading", (double) channel.position() / Math.max(1, channel.size()));
    System.arraycopy(buffer, next, buffer, 0, filled - next);
    filled -= next;
    next = 0;
    if (filled == buffer.length) {
      if (filled >= LONGEST_LINE) {
        throw new DataException(
            "Line "
                + (number + 1)
                + " is longer than the limit of "
                + LONGEST_LINE
                + " characters. Export one spectrum to a line, or as ENVI.");
      }
      buffer = Arrays.copyOf(buffer, 2 * filled);
    }
    int read = reader.read(buffer, filled, buffer.length - filled);
    filled += Math.max(0, read);
    return read > 0;
  }
}
