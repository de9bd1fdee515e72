package org.spectraprep.commands.normalize;

import ij.ImagePlus;
import ij.WindowManager;
import ij.io.Opener;
import ij.measure.ResultsTable;
import ij.process.ImageProcessor;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.spectraprep.methods.normalize.Targets;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;

/**
 * Targets from an open table, an open image or a file, looked for in that order.
 *
 * @param columns the headings to take from a table; none for all that hold numbers
 */
record NamedTargets(String name, List<String> columns) implements Targets {
  @Override
  public Map<String, double[]> of(Geometry geometry, Metadata metadata) {
    ResultsTable table =
        name.equals("Results")
            ? ResultsTable.getResultsTable()
            : ResultsTable.getResultsTable(name);
    if (table != null) {
      return ofTable(table, geometry);
    }
    ImagePlus image = WindowManager.getImage(name);
    if (image != null) {
      return ofImage(image, geometry);
    }
    File file = new File(name).getAbsoluteFile();
    if (!file.isFile()) {
      throw new DataException(
          "targets names '"
              + name
              + "', which is no open table, open image or file. Check the name.");
    }
    return name.matches("(?i).*\\.tiff?")
        ? ofImage(readImage(file), geometry)
        : ofTable(readTable(file), geometry);
  }

  private Map<String, double[]> ofTable(ResultsTable table, Geometry geometry) {
    if (table.size() != geometry.pixels()) {
      throw new DataException(
          name
              + " has "
              + table.size()
              + " rows, but there are "
              + geometry.pixels()
              + " spectra in the data to learn from. Give one row to each, in their order.");
    }
    List<String> headings = List.of(table.getHeadings());
    Map<String, double[]> targets = new LinkedHashMap<>();
    for (String heading : columns.isEmpty() ? headings : columns) {
      if (!headings.contains(heading)) {
        throw new DataException(
            name + " has no column '" + heading + "'. It has " + String.join(", ", headings) + ".");
      }
      double[] numbers = table.columnExists(heading) ? table.getColumn(heading) : new double[0];
      if (Arrays.stream(numbers).anyMatch(Double::isFinite)) {
        targets.put(heading, numbers);
      } else if (!columns.isEmpty()) {
        List<String> cells =
            IntStream.range(0, table.size())
                .mapToObj(
                    row ->
                        Objects.toString(
                                heading.equals("Label")
                                    ? table.getLabel(row)
                                    : table.getStringValue(heading, row),
                                "")
                            .strip())
                .toList();
        Targets.ofText(heading, cells)
            .forEach((key, values) -> targets.put(heading + " " + key, values));
      }
    }
    if (targets.isEmpty()) {
      throw new DataException(
          name
              + " has no column of numbers. Separate them with commas, or name a column of classes with columns.");
    }
    return targets;
  }

  private Map<String, double[]> ofImage(ImagePlus image, Geometry geometry) {
    if (image.getBitDepth() == 24) {
      throw new DataException(name + " is a colour image. Give the targets as 8, 16 or 32 bits.");
    }
    int layers = geometry.layers();
    int slices = image.getStackSize();
    if (image.getWidth() != geometry.width()
        || image.getHeight() != geometry.height()
        || (layers > 1 ? slices != layers : slices > 50)) {
      throw new DataException(
          name
              + " is "
              + image.getWidth()
              + " x "
              + image.getHeight()
              + " x "
              + slices
              + ", but the data to learn from are "
              + geometry.width()
              + " x "
              + geometry.height()
              + ". Give an image of that size, with a slice for each "
              + (layers > 1 ? "of its " + layers + " layers." : "target, 50 at most."));
    }
    Map<String, double[]> targets = new LinkedHashMap<>();
    for (int slice = 0; slice < slices; slice++) {
      ImageProcessor plane = image.getStack().getProcessor(slice + 1);
      double[] values =
          targets.computeIfAbsent(
              slices == layers ? name : "slice " + (slice + 1),
              key -> new double[geometry.pixels()]);
      for (int p = 0; p < geometry.planeSize(); p++) {
        values[slice % layers * geometry.planeSize() + p] =
            image.getCalibration().getCValue(plane.getf(p));
      }
    }
    return targets;
  }

  private static ImagePlus readImage(File file) {
    ImagePlus image = new Opener().openTiff(file.getParent() + File.separator, file.getName());
    if (image == null) {
      throw new DataException(
          "Cannot read the targets in " + file + ". Save them as an uncompressed TIFF.");
    }
    return image;
  }

  private static ResultsTable readTable(File file) {
    try {
      return ResultsTable.open(file.getPath());
    } catch (IOException e) {
      throw new DataException(
          "Cannot read the targets in "
              + file
              + ". Give a CSV file with a heading over each column.",
          e);
    }
  }
}
