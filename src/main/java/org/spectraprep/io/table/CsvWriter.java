package org.spectraprep.io.table;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.io.bytes.Encodings;
import org.spectraprep.io.spi.PendingFiles;
import org.spectraprep.io.spi.SpectraWriter;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.PlanarStore;
import org.spectraprep.spectra.Progress;

/** A wide table: the axis in the first column, then one column to a spectrum. */
public final class CsvWriter implements SpectraWriter {
  private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@#]");
  private static final Pattern SPECIAL = Pattern.compile("[,;\"|]");
  private static final Pattern BREAK = Pattern.compile("[\\r\\n\\t]+");

  @Override
  public void write(
      Cube cube, PlanarStore planes, Path file, PendingFiles pending, Progress progress)
      throws IOException {
    Writer out = new OutputStreamWriter(pending.open(file), StandardCharsets.UTF_8);
    String headings =
        Stream.concat(
                Stream.of(cube.axis().title()),
                IntStream.range(0, cube.pixels()).mapToObj(p -> PlacedColumns.name(cube, p)))
            .map(CsvWriter::cell)
            .collect(Collectors.joining(","));
    // Without a byte-order mark, Excel takes the file for the local code page.
    out.write(Encodings.isAscii(headings) ? headings : "\uFEFF" + headings);
    float[] plane = new float[cube.geometry().planeSize()];
    for (int c = 0; c < cube.channels(); c++) {
      progress.advance("Saving", (double) c / cube.channels());
      StringBuilder line = new StringBuilder("\n").append(Numbers.text(cube.axis().value(c)));
      for (int layer = 0; layer < cube.geometry().layers(); layer++) {
        planes.readPlane(c, layer, plane);
        for (float value : plane) {
          line.append(',').append(value);
        }
      }
      out.append(line);
    }
    out.write('\n');
    out.flush();
  }

  /** A leading apostrophe keeps a spreadsheet from running a name as a formula. */
  public static String cell(String name) {
    String plain = BREAK.matcher(name).replaceAll(" ").strip();
    String text = FORMULA.matcher(plain).lookingAt() ? "'" + plain : plain;
    return SPECIAL.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
