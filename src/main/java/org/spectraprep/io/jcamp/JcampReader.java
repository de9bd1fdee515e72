package org.spectraprep.io.jcamp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.io.bytes.Encodings;
import org.spectraprep.io.spi.ReadErrors;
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
  private static final long MAX_CHARS = 1 << 26;
  private static final Pattern SIGNATURE =
      Pattern.compile("(?im)^[ \\t]*##[ \\t]*(JCAMP[ _-]?DX|XYDATA|XYPOINTS|DATA ?TYPE)[ \\t]*=");
  private static final Pattern LABEL = Pattern.compile("(?s)##([^=]*)=(.*)");

  @Override
  public boolean recognizes(Path file, byte[] head) {
    return Encodings.isText(head) && SIGNATURE.matcher(Encodings.decode(head)).find();
  }

  @Override
  public boolean hasItems() {
    return true;
  }

  @Override
  public Cube read(ReadRequest request) throws IOException {
    List<JcampBlock> blocks = blocks(request);
    if (blocks.isEmpty()) {
      throw new DataException(
          "It holds no XYDATA, XYPOINTS or PEAK TABLE, so no spectrum. Export it again.");
    }
    List<String> titles = blocks.stream().map(block -> block.get("TITLE")).toList();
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
      curves.add(block.decode());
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
    return cube(List.of(chosen.decode()), metadata(chosen, request));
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
        .withValueUnit(block.get("YUNITS").toLowerCase(Locale.ROOT));
  }

  private static List<JcampBlock> blocks(ReadRequest request) throws IOException {
    List<JcampBlock> blocks = new ArrayList<>();
    Map<String, String> labels = new HashMap<>();
    JcampBlock open = null;
    try (TextLines lines = new TextLines(request)) {
      for (long chars = 0; lines.next(); ) {
        String text = lines.text();
        chars += text.length() + 1;
        if (chars > MAX_CHARS) {
          throw new DataException(
              "It is longer than " + MAX_CHARS + " characters. Export fewer spectra to a file.");
        }
        String line =
            Cells.trim(text.contains("$$") ? text.substring(0, text.indexOf("$$")) : text);
        Matcher entry = LABEL.matcher(line);
        if (!entry.matches()) {
          if (open != null && !line.isEmpty() && !line.startsWith("#")) {
            open.lines().add(line);
          }
          continue;
        }
        String label = entry.group(1).toUpperCase(Locale.ROOT).replaceAll("[\\s/_-]", "");
        String form = entry.group(2).toUpperCase(Locale.ROOT).replaceAll("\\s", "");
        if (label.equals("TITLE")) {
          labels.clear();
        }
        labels.put(label, entry.group(2).strip());
        if (!label.isEmpty()) {
          open =
              label.equals("DATATABLE")
                  ? JcampBlock.ofPage(labels, form)
                  : label.matches("XYDATA|XYPOINTS|PEAKTABLE")
                      ? new JcampBlock(new HashMap<>(labels), form, new ArrayList<>())
                      : null;
          Optional.ofNullable(open).ifPresent(blocks::add);
        }
      }
    }
    if (open != null) {
      throw ReadErrors.damaged("its last table has no ##END=");
    }
    return blocks;
  }
}
