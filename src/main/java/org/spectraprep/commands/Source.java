package org.spectraprep.commands;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.awt.Point;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spectraprep.io.ReadRequest;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.io.StackReader;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Scratch;
import org.spectraprep.spectra.Stacking;

/**
 * The spectra that a command was given. The caller closes it.
 *
 * @param image the image that they came from, if any
 * @param selection the selected pixels; empty if nothing is selected
 * @param notes what had to be assumed in reading them
 */
public record Source(Cube cube, @Nullable ImagePlus image, BitSet selection, List<String> notes)
    implements AutoCloseable {
  public static Source of(Cube cube) {
    return new Source(cube, null, new BitSet(), List.of());
  }

  /** The table if there is one, else the stack or the image of a plot. */
  public static Source of(
      @Nullable ImagePlus image,
      @Nullable ResultsTable table,
      Stacking.@Nullable Dimension along,
      Progress progress) {
    if (table != null) {
      return of(Tables.spectraOf(table));
    }
    if (image == null) {
      throw new DataException(
          "There are no spectra to work on. Open a map or a spectrum with Plugins > SpectraPrep > Open Spectra, or try Open Sample Raman Map.");
    }
    List<String> notes = new ArrayList<>();
    Optional<Cube> plotted = Plots.spectrumOf(image, notes::add);
    if (plotted.isPresent()) {
      return new Source(plotted.get(), null, new BitSet(), notes);
    }
    StackReader reader = new StackReader(image, along);
    if (image.getStackSize() == 1) {
      throw new DataException(
          image.getTitle()
              + " is a single image, which holds no spectra. Open the map with Open Spectra, or use a stack with one slice per channel.");
    }
    return new Source(
        reader.cube(Scratch.SYSTEM, progress),
        image,
        selectionOf(image.getRoi(), reader.geometry()),
        reader.notes());
  }

  public static Source of(Path file, Scratch scratch, Progress progress) {
    List<String> notes = new ArrayList<>();
    return new Source(
        SpectraFiles.open(new ReadRequest(file, progress, scratch, notes::add)),
        null,
        new BitSet(),
        notes);
  }

  /** The pixels of a selection, in every layer. */
  public static BitSet selectionOf(@Nullable Roi roi, Geometry geometry) {
    BitSet selected = new BitSet();
    for (Point point : roi == null ? new Point[0] : roi.getContainedPoints()) {
      if (point.x >= 0
          && point.x < geometry.width()
          && point.y >= 0
          && point.y < geometry.height()) {
        for (int layer = 0; layer < geometry.layers(); layer++) {
          selected.set(layer * geometry.planeSize() + point.y * geometry.width() + point.x);
        }
      }
    }
    return selected;
  }

  @Override
  public void close() {
    cube.close();
  }
}
