package org.spectraprep.io;

import ij.ImagePlus;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.spectraprep.io.bytes.Encodings;
import org.spectraprep.io.spi.FileNames;
import org.spectraprep.io.spi.PendingFiles;
import org.spectraprep.io.table.CsvWriter;
import org.spectraprep.io.tiff.TiffWriter;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Progress;

/** Saves quantities measured at each pixel: as an ImageJ TIFF, or as a table with a row a pixel. */
public final class QuantityFiles {
  private QuantityFiles() {}

  /** Whether this name asks for a table. Refuses a format that would lose the names. */
  public static boolean isTable(Path file) {
    return switch (FileNames.extension(file)) {
      case "csv" -> true;
      case "tif", "tiff" -> false;
      default ->
          throw new ParameterException(
              "These steps give named quantities, not spectra. Save them as .tif or .csv.");
    };
  }

  public static void saveImage(ImagePlus image, Path file, boolean overwrite) {
    PendingFiles.write(file, overwrite, pending -> TiffWriter.write(image, pending.open(file)));
  }

  /** The columns are x and y, the layer if there are several, the quantities, and any label. */
  public static void saveTable(
      Cube quantities, List<String> names, Path file, boolean overwrite, Progress progress) {
    PendingFiles.write(
        file,
        overwrite,
        pending -> {
          Writer out = new OutputStreamWriter(pending.open(file), StandardCharsets.UTF_8);
          out.write(headings(quantities, names));
          int size = quantities.blockSize();
          for (int first = 0; first < quantities.pixels(); first += size) {
            progress.advance("Saving", (double) first / quantities.pixels());
            float[][] rows = quantities.read(first, Math.min(size, quantities.pixels() - first));
            for (int p = 0; p < rows[0].length; p++) {
              out.append(row(quantities, first + p, rows, p));
            }
          }
          out.flush();
        });
  }

  private static String headings(Cube quantities, List<String> names) {
    StringBuilder line =
        new StringBuilder(quantities.geometry().layers() > 1 ? "x,y,layer" : "x,y");
    names.forEach(name -> line.append(',').append(CsvWriter.cell(name)));
    List<String> labels = quantities.metadata().labels();
    line.append(labels.isEmpty() ? "\n" : ",label\n");
    // Without a byte-order mark, Excel takes the file for the local code page.
    boolean plain =
        Encodings.isAscii(line.toString()) && labels.stream().allMatch(Encodings::isAscii);
    return (plain ? "" : "\uFEFF") + line;
  }

  private static StringBuilder row(Cube quantities, int pixel, float[][] rows, int column) {
    Geometry geometry = quantities.geometry();
    StringBuilder line = new StringBuilder();
    line.append(geometry.x(pixel)).append(',').append(geometry.y(pixel));
    if (geometry.layers() > 1) {
      line.append(',').append(pixel / geometry.planeSize() + 1);
    }
    for (float[] row : rows) {
      float value = row[column];
      // A class or a count reads as a whole number.
      line.append(',')
          .append(value == (short) value ? Short.toString((short) value) : Float.toString(value));
    }
    List<String> labels = quantities.metadata().labels();
    if (!labels.isEmpty()) {
      line.append(',').append(CsvWriter.cell(labels.get(pixel)));
    }
    return line.append('\n');
  }
}
