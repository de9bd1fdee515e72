package org.spectraprep.io;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.PlanarStore;
import org.spectraprep.spectra.Progress;

/** A wide table: the axis in the first column, then one column to a spectrum. */
final class CsvWriter implements SpectraWriter {
  @Override
  public void write(
      Cube cube, PlanarStore planes, Path file, PendingFiles pending, Progress progress)
      throws IOException {
    Writer out = new OutputStreamWriter(pending.open(file), StandardCharsets.UTF_8);
    out.write(cell(cube.axis().title()));
    for (int p = 0; p < cube.pixels(); p++) {
      out.write("," + cell(ColumnNames.of(cube, p)));
    }
    for (int c = 0; c < cube.channels(); c++) {
      progress.advance("Saving", (double) c / cube.channels());
      StringBuilder line = new StringBuilder("\n").append(Numbers.text(cube.axis().value(c)));
      for (int layer = 0; layer < cube.geometry().layers(); layer++) {
        for (float value : planes.plane(c, layer)) {
          line.append(',').append(value);
        }
      }
      out.append(line);
    }
    out.write('\n');
    out.flush();
  }

  /** A leading apostrophe keeps a spreadsheet from running a name as a formula. */
  private static String cell(String name) {
    String text = name.matches("(?s)[=+\\-@].*") ? "'" + name : name;
    return text.matches("(?s).*[,;\"\\r\\n\\t].*") ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
