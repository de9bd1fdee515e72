package org.spectraprep.commands.job;

import ij.ImagePlus;
import ij.gui.Plot;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.awt.Point;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.commands.convert.Plots;
import org.spectraprep.commands.convert.Stacks;
import org.spectraprep.commands.convert.Tables;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.tiff.StackReader;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Stacking;
import org.spectraprep.spectra.store.Scratch;

/**
 * The spectra that a command was given. The caller closes it.
 *
 * @param image the image that they came from, if any
 * @param selection the selected pixels; empty if nothing is selected
 * @param notes what had to be assumed in reading them
 */
public record Source(Cube cube, @Nullable ImagePlus image, BitSet selection, List<String> notes)
    implements AutoCloseable {
  public static final String NO_SPECTRA =
      "There are no spectra to work on. Open a map or a spectrum with Plugins > SpectraPrep > Open Spectra, or try Open Sample Raman Map.";

  public static Source of(Cube cube) {
    return new Source(cube, null, new BitSet(), List.of());
  }

  /** The table if there is one, else the stack or the image of a plot. */
  public static Source of(
      @Nullable ImagePlus image,
      @Nullable ResultsTable table,
      Stacking.@Nullable Dimension along,
      Progress progress) {
    return of(image, table, along, false, progress);
  }

  /** Only spectra that are about to get a new axis may have lost their own. */
  public static Source of(
      @Nullable ImagePlus image,
      @Nullable ResultsTable table,
      Stacking.@Nullable Dimension along,
      boolean getsNewAxis,
      Progress progress) {
    if (table != null) {
      return of(Tables.spectraOf(table));
    }
    if (image == null) {
      throw new DataException(NO_SPECTRA);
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
        Stacks.cubeOf(image, getsNewAxis ? reader : reader.requireAxisKept(), progress),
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

  /** What an image or a plot records of itself, found without reading its pixels. */
  public static Optional<Metadata> metadataOf(@Nullable ImagePlus image) {
    if (image != null && image.getProperty(Plot.PROPERTY_KEY) instanceof Plot plot) {
      return plot.getDataObjectArrays(0) == null
          ? Optional.empty()
          : Plots.spectrumOf(image, note -> {}).map(Cube::metadata);
    }
    return image == null || image.getBitDepth() == 24
        ? Optional.empty()
        : Optional.of(new StackReader(image, null).metadata());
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

  /** The same spectra with another selection. Closing either closes both. */
  public Source selecting(@Nullable Roi roi) {
    return new Source(cube, image, selectionOf(roi, cube.geometry()), notes);
  }

  /** The layer of a hyperstack that its window shows. */
  public int shownLayer() {
    Stacking stacking = cube.geometry().stacking();
    return image == null
        ? 0
        : switch (stacking.spectral()) {
          case CHANNELS -> (image.getT() - 1) * stacking.inner() + image.getZ() - 1;
          case SLICES -> (image.getT() - 1) * stacking.inner() + image.getC() - 1;
          case FRAMES -> (image.getZ() - 1) * stacking.inner() + image.getC() - 1;
        };
  }

  /** The selected pixels of that layer alone. */
  public BitSet shownSelection() {
    int size = cube.geometry().planeSize();
    BitSet shown = new BitSet();
    shown.set(shownLayer() * size, (shownLayer() + 1) * size);
    shown.and(selection);
    return shown;
  }

  /** A view in which all but the selected pixels are missing. */
  public Source onlySelected() {
    if (selection.isEmpty()) {
      refuseSelectionOutside();
      throw new DataException(
          "Only the selected pixels were asked for, but nothing is selected. Draw a selection on the map, or leave out 'selected'.");
    }
    String note =
        "Only the "
            + selection.cardinality()
            + " selected pixels were processed; the others count as having no data.";
    return new Source(
        cube.only(selection).with(cube.metadata().withHistoryLine("# " + note)),
        image,
        selection,
        Stream.concat(notes.stream(), Stream.of(note)).toList());
  }

  /** A selection that holds no pixel must not pass for none at all. */
  public void refuseSelectionOutside() {
    if (image != null && image.getRoi() != null && selection.isEmpty()) {
      throw new DataException("The selection lies outside the map. Move it, or select nothing.");
    }
  }

  @Override
  public void close() {
    cube.close();
  }
}
