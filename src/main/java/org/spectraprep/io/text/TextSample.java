package org.spectraprep.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.spectraprep.io.spi.ReadRequest;

/** The first lines of a text file, enough to tell how it is laid out. */
public final class TextSample {
  public static final int MIN_LINES = 8;

  private static final int MAX_CHARS = 400_000;
  private static final int MAX_LINES = 5000;
  private static final int LONGEST_QUOTE = 4;

  private TextSample() {}

  /** Without empty lines. */
  public static List<TextLine> of(ReadRequest request) throws IOException {
    List<TextLine> sample = new ArrayList<>();
    try (TextLines lines = new TextLines(request)) {
      long chars = 0;
      int unclosed = -1;
      while (sample.size() < MAX_LINES
          && (chars < MAX_CHARS || sample.size() < MIN_LINES)
          && lines.next()) {
        TextLine line = lines.line();
        if (line.end() == line.start()) {
          continue;
        }
        sample.add(line.copy());
        chars += line.end() - line.start();
        if (line.count('"') % 2 == 1) {
          boolean closes = unclosed >= 0 && sample.size() - unclosed <= LONGEST_QUOTE;
          if (closes) {
            join(sample.subList(unclosed, sample.size()));
          }
          unclosed =
              !closes && line.text().matches("(?s)(.*[,;\\t])?\"[^\"]*") ? sample.size() - 1 : -1;
        }
      }
    }
    return sample;
  }

  /** A spreadsheet lets a quoted heading run over several lines. */
  private static void join(List<TextLine> parts) {
    TextLine last = parts.get(parts.size() - 1);
    char[] chars =
        parts.stream()
            .map(part -> new String(part.chars()))
            .collect(Collectors.joining(" "))
            .toCharArray();
    parts.clear();
    parts.add(new TextLine(chars, 0, chars.length, last.number(), last.undecoded()));
  }
}
