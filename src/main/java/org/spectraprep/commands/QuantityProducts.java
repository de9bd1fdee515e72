package org.spectraprep.commands;

import ij.ImagePlus;
import ij.gui.Plot;
import ij.measure.ResultsTable;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.commands.convert.ClassSelections;
import org.spectraprep.commands.convert.Plots;
import org.spectraprep.commands.convert.Stacks;
import org.spectraprep.commands.convert.Tables;
import org.spectraprep.commands.convert.Trace;
import org.spectraprep.commands.job.Source;
import org.spectraprep.engine.Report;
import org.spectraprep.engine.Result;
import org.spectraprep.io.tiff.StackWriter;
import org.spectraprep.methods.Measurement;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Curve;
import org.spectraprep.spectra.Legend;
import org.spectraprep.spectra.MemoryStore;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Progress;

/** The outcome of an analysis in ImageJ's terms: its image, its spectra and its fits. */
public final class QuantityProducts {
  private static final String MEASUREMENT = "spectraprep.measurement";

  private record Learned(Measurement step, Axis axis) {}

  private QuantityProducts() {}

  /** The step that made this image, if it was given spectra on this axis as they are shown. */
  public static Optional<Measurement> measurementOf(ImagePlus image, Axis axis) {
    return image.getProperty(MEASUREMENT) instanceof Learned learned && learned.axis().equals(axis)
        ? Optional.of(learned.step())
        : Optional.empty();
  }

  /** What a step fits to a spectrum: the whole model, then its parts. */
  public static List<Trace> fitOf(Measurement step, Trace spectrum) {
    double[] ascending =
        Arrays.stream(spectrum.axis().ascendingOrder())
            .mapToDouble(c -> spectrum.values()[c])
            .toArray();
    List<Trace> traces = new ArrayList<>();
    if (Arrays.stream(ascending).anyMatch(Double::isFinite)) {
      for (Curve curve : step.fitOf(ascending)) {
        Color color = traces.isEmpty() ? Trace.REMOVED : Trace.color(traces.size() - 1);
        traces.add(
            new Trace(
                curve.title(),
                color,
                new Axis(curve.x(), spectrum.axis().unit()),
                curve.y(),
                null));
      }
    }
    return traces;
  }

  /** A virtual image reads from the result, which must then stay open. */
  public static ImagePlus image(Result result, Progress progress) {
    Cube cube = result.cube();
    Legend legend = result.report().legend().orElseThrow();
    return cube.store() instanceof MemoryStore
            || Stacks.fitInMemory(Stacks.bytes(cube.geometry(), cube.channels()))
        ? QuantityImages.inMemory(cube, legend, progress)
        : QuantityImages.onDisk(cube, legend, progress);
  }

  static Products of(
      Job job, Source source, Result result, Products.Extras extras, Progress progress) {
    Report found = result.report();
    Legend legend = found.legend().orElseThrow();
    Measurement step = found.measurement().orElseThrow();
    Cube cube = result.cube();
    List<String> report = new ArrayList<>(source.notes());
    report.addAll(found.lines());
    ImagePlus image = Products.like(source, image(result, progress));
    List<Plot> plots = new ArrayList<>();
    ResultsTable table = null;
    Cube spectra = legend.spectra();
    if (spectra != null) {
      List<Trace> traces = traces(legend, spectra);
      plots.add(
          Plots.of(
              spectra
                  .metadata()
                  .withName(
                      Products.baseName(source.cube().metadata())
                          + " "
                          + spectra.metadata().name()),
              traces));
      table = Tables.of(traces);
      if (legend.display() == Legend.Display.CLASSES) {
        ClassSelections.attach(image, spectra.metadata().labels(), report::add);
      }
    }
    if (extras.table() || cube.pixels() == 1) {
      table = measures(cube, legend);
    }
    if (job.commands().size() == 1) {
      image.setProperty(MEASUREMENT, new Learned(step, source.cube().axis()));
      if (cube.pixels() == 1) {
        fitPlot(step, source.cube()).ifPresent(plots::add);
      }
    }
    List<ImagePlus> quality =
        found
            .quality()
            .filter(picture -> extras.quality())
            .map(picture -> StackWriter.image(picture, cube.metadata()))
            .stream()
            .toList();
    return new Products(image, null, table, null, null, quality, plots, report);
  }

  static List<Trace> traces(Legend legend, Cube spectra) {
    return IntStream.range(0, spectra.pixels())
        .mapToObj(
            k ->
                new Trace(
                    spectra.metadata().labels().get(k),
                    legend.display() == Legend.Display.SEPARATE
                        ? Trace.color(k)
                        : onWhite(QuantityImages.color(legend, k)),
                    spectra.axis(),
                    spectra.spectrum(k),
                    null))
        .toList();
  }

  /** Colours that shine on a black image are too pale for a line on white. */
  private static Color onWhite(Color color) {
    return color.getGreen() > 200 ? color.darker() : color;
  }

  private static ResultsTable measures(Cube cube, Legend legend) {
    float[][] rows = cube.read(0, cube.pixels());
    Map<String, float[]> columns = new LinkedHashMap<>();
    for (int c = 0; c < rows.length; c++) {
      columns.put(legend.names().get(c), rows[c]);
    }
    return Tables.ofMeasures(cube, columns);
  }

  private static Optional<Plot> fitPlot(Measurement step, Cube spectrum) {
    Trace own = Trace.of("spectrum", Trace.RESULT, spectrum);
    List<Trace> fit = fitOf(step, own);
    Metadata metadata = spectrum.metadata();
    return fit.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Plots.of(
                metadata.withName(Products.baseName(metadata) + " fit"),
                Stream.concat(Stream.of(own), fit.stream()).toList()));
  }
}
