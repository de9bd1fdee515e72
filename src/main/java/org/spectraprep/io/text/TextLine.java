package org.spectraprep.io.text;

import java.util.Arrays;
import org.spectraprep.io.bytes.Encodings;

/**
 * One line of a file, as a range of characters.
 *
 * @param undecoded whether the characters stand for bytes
 */
public record TextLine(char[] chars, int start, int end, int number, boolean undecoded) {
  TextLine copy() {
    return new TextLine(Arrays.copyOfRange(chars, start, end), 0, end - start, number, undecoded);
  }

  public String text() {
    return text(start, end);
  }

  String text(int from, int to) {
    String raw = new String(chars, from, to - from);
    return undecoded ? Encodings.repair(raw) : raw;
  }

  /** Whether its text rests on the assumption of Windows-1252. */
  public boolean isLegacy() {
    return undecoded && !Encodings.isUtf8(new String(chars, start, end - start));
  }

  int count(char wanted) {
    int count = 0;
    for (int i = start; i < end; i++) {
      count += chars[i] == wanted ? 1 : 0;
    }
    return count;
  }

  boolean contains(char wanted) {
    return count(wanted) > 0;
  }
}
