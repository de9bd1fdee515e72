package org.spectraprep.io.jcamp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.io.bytes.Encodings;
import org.spectraprep.io.spi.Limits;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadOptions;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.spi.SpectraReader;
import org.spectraprep.io.text.Cells;
import org.spectraprep.io.text.Preamble;
import org.spectraprep.io.text.TextLines;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;

/** JCAMP-DX: labelled lines and tables. Tables that share an axis open as a set. */
public final class JcampReader implements SpectraReader {
  /** Each line is kept as a string, which takes many times the room of a short one. */
  private static final long MAX_CHARS = Limits.inMemory(1 << 26, 32);

  private static final Pattern SIGNATURE =
      Pattern.compile(
          "(?im)^[ \\t]*##[ \\t]*(JCAMP[ _-]?DX|XYDATA|XYPOINTS|PEAK ?TABLE|DATA ?TABLE)[ \\t]*=");
  private static final Pattern DATA_TYPE =
      Pattern.compile("(?im)^[ \\t]*##[ \\t]*DATA ?TYPE[ \\t]*=");
  private static final Pattern ROW = Pattern.compile("(?m)^[ \\t]*+[+-]?\\d[\\d.,;eE+\\t -]*+$");
  private static final Pattern LABEL = Pattern.compile("(?s)##([^=]*)=(.*)");

  @Override
  public boolean recognizes(Path file, byte[] head) {
    String text = Encodings.isText(head) ? Encodings.decode(head) : "";
    // Some programs put labels like these above a plain table, which has no label of its own.
    return SIGNATURE.matcher(text).find()
        || (DATA_TYPE.matcher(text).find() && !ROW.matcher(text).find());
  }

  @Override
  public Set<ReadOptions.Key> options() {
    return Set.of(ReadOptions.Key.ITEM, ReadOptions.Key.ENCODING);
  }

  @Override
  public Cube read(ReadRequest request) throws IOException {
    List<JcampBlock> blocks = blocks(request);
    if (blocks.isEmpty()) {
      throw new DataException(
          "It holds no XYDATA, XYPOINTS or PEAK TABLE, so no spectrum. Export it again.");
    }
    List<String> titles = blocks.stream().map(block -> block.line("TITLE")).toList();
    boolean alike =
        request.options().item().isEmpty()
            && blocks.stream()
                    .map(
                        block ->
                            Stream.of("FIRSTX", "LASTX", "NPOINTS", "XUNITS", "YUNITS")
                                .map(block::get)
                                .toList())
                    .distinct()
                    .count()
                == 1;
    List<JcampBlock.Curve> curves = new ArrayList<>();
    for (JcampBlock block : alike ? blocks : List.<JcampBlock>of()) {
      request.progress().stopIfCancelled();
      curves.add(block.decode(request));
    }
    if (curves.stream().map(JcampBlock.Curve::axis).distinct().count() == 1) {
      return cube(
          curves,
          metadata(blocks.get(0), request).withLabels(curves.size() > 1 ? titles : List.of()));
    }
    JcampBlock chosen =
        blocks.get(
            request.choose(
                "block",
                titles,
                IntStream.range(0, blocks.size())
                    .filter(i -> blocks.get(i).form().contains("++"))
                    .findFirst()
                    .orElse(0)));
    return cube(List.of(chosen.decode(request)), metadata(chosen, request));
  }

  private static Cube cube(List<JcampBlock.Curve> curves, Metadata metadata) {
    return Cube.of(
        Geometry.of(curves.size(), 1), curves.get(0).axis(), metadata, p -> curves.get(p).values());
  }

  private static Metadata metadata(JcampBlock block, ReadRequest request) {
    Preamble labels =
        new Preamble(
            block.labels().entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .toList());
    return labels
        .addTo(request.metadata())
        .withValueUnit(block.line("YUNITS").toLowerCase(Locale.ROOT));
  }

  private static List<JcampBlock> blocks(ReadRequest request) throws IOException {
    List<JcampBlock> blocks = new ArrayList<>();
    Map<String, String> labels = new HashMap<>();
    String label = "";
    List<String> content = new ArrayList<>();
    try (TextLines lines = new TextLines(request)) {
      for (long chars = 0; lines.next(); ) {
        String text = lines.text();
        chars += text.length() + 1;
        if (chars > MAX_CHARS) {
          throw new DataException(
              "It is longer than the limit of "
                  + MAX_CHARS
                  + " characters. Export fewer spectra to a file.");
        }
        String line =
            Cells.trim(text.contains("$$") ? text.substring(0, text.indexOf("$$")) : text);
        Matcher entry = LABEL.matcher(line);
        if (entry.matches() && !entry.group(1).isBlank()) {
          end(label, content, labels).ifPresent(blocks::add);
          label = entry.group(1).toUpperCase(Locale.ROOT).replaceAll("[\\s/_-]", "");
          content = new ArrayList<>();
          line = entry.group(2).strip();
        } else if (line.startsWith("#")) {
          continue;
        }
        if (!line.isEmpty()) {
          content.add(line);
        }
      }
    }
    if (end(label, content, labels).isPresent()) {
      throw ReadErrors.damaged("its last table has no ##END=");
    }
    return blocks;
  }

  /** A record runs on to the next label. It is a table, or else one more of the labels. */
  private static Optional<JcampBlock> end(
      String label, List<String> content, Map<String, String> labels) {
    if (!label.matches("XYDATA|XYPOINTS|PEAKTABLE|DATATABLE")) {
      if (label.equals("TITLE")) {
        labels.clear();
      }
      labels.put(label, String.join("\n", content));
      return Optional.empty();
    }
    if (content.isEmpty()) {
      throw ReadErrors.damaged("its " + label + " is empty");
    }
    String form = content.get(0).toUpperCase(Locale.ROOT).replaceAll("\\s", "");
    List<String> lines = content.subList(1, content.size());
    return Optional.of(
        label.equals("DATATABLE")
            ? JcampBlock.ofPage(labels, form, lines)
            : new JcampBlock(new HashMap<>(labels), form, lines));
  }
}
