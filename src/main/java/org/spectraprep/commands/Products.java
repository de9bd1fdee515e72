package org.spectraprep.commands;

import ij.ImagePlus;
import ij.Prefs;
import ij.gui.Plot;
import ij.measure.Calibration;
import ij.measure.ResultsTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.commands.convert.Plots;
import org.spectraprep.commands.convert.Stacks;
import org.spectraprep.commands.convert.Tables;
import org.spectraprep.commands.job.Source;
import org.spectraprep.engine.Engine;
import org.spectraprep.engine.Report;
import org.spectraprep.engine.Result;
import org.spectraprep.io.tiff.StackWriter;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.MemoryStore;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.store.Scratch;

/**
 * A result in ImageJ's terms, made but not yet shown.
 *
 * @param image the corrected map, the picture that ends a recipe, or the plot of one spectrum
 * @param plot the plot behind that image, if it is one
 * @param table the corrected values of one spectrum, or of a table
 * @param pictures quality images and whatever else the steps drew
 * @param curves plots that the steps offer besides
 */
public record Products(
    ImagePlus image,
    @Nullable Plot plot,
    @Nullable ResultsTable table,
    @Nullable ImagePlus removed,
    List<ImagePlus> pictures,
    List<Plot> curves,
    List<String> report) {
  /** What the user asked for besides the result. */
  public record Extras(boolean removed, boolean quality, boolean table) {}

  /** An image or the image of a plot, with nothing that a step would add. */
  public static Products of(
      ImagePlus image, @Nullable ResultsTable table, List<Plot> curves, List<String> report) {
    return new Products(
        image,
        image.getProperty(Plot.PROPERTY_KEY) instanceof Plot plot ? plot : null,
        table,
        null,
        List.of(),
        curves,
        report);
  }

  /** An engine on as many threads as ImageJ is set to use. */
  public static Engine engine(Progress progress) {
    return new Engine(Math.max(1, Prefs.getThreads()), progress, Scratch.SYSTEM);
  }

  /** Runs a job. Results that do not fit in memory come as virtual stacks. */
  public static Products make(Job job, Source source, Extras extras, Progress progress) {
    if (extras.removed()) {
      job.checkRemovable(source);
    }
    boolean fits = Stacks.fitInMemory(bytes(job, source, extras.removed()));
    Result result = job.run(source, engine(progress));
    boolean kept = false;
    try {
      Products products =
          job.endsInQuantities()
              ? QuantityProducts.of(job, source, result, extras, progress)
              : from(
                  job,
                  source,
                  result,
                  extras,
                  cube ->
                      fits || cube.store() instanceof MemoryStore
                          ? StackWriter.image(cube, progress)
                          : Stacks.onDisk(cube, progress));
      kept = products.image().getStack().isVirtual();
      return products;
    } finally {
      if (!kept) {
        result.close();
      }
    }
  }

  static long bytes(Job job, Source source, boolean withRemoved) {
    Cube cube = source.cube();
    int channels = job.endsInPicture() ? 0 : Engine.resultAxis(cube, job.stages(source)).size();
    return Stacks.bytes(cube.geometry(), channels) * (withRemoved ? 2 : 1);
  }

  /** The name without the last step's suffix, so that titles do not grow with every step. */
  public static String baseName(Metadata input) {
    return input.history().isEmpty()
        ? input.name()
        : input.name().replaceFirst(" (processed|[a-z]+-[a-z0-9-]+)$", "");
  }

  private static Products from(
      Job job, Source source, Result result, Extras extras, Function<Cube, ImagePlus> stackOf) {
    String suffix =
        job.commands().size() == 1 ? job.commands().get(0).id().replace('.', '-') : "processed";
    Metadata metadata =
        result.cube().metadata().withName(baseName(source.cube().metadata()) + " " + suffix);
    Cube cube = result.cube().with(metadata);
    Report found = result.report();
    List<String> report = new ArrayList<>(source.notes());
    report.addAll(found.lines());
    List<ImagePlus> pictures =
        Stream.concat(
                found.pictures().stream().map(picture -> StackWriter.image(picture, metadata)),
                found.quality().filter(q -> extras.quality()).stream()
                    .map(quality -> MapImages.inOwnRanges(StackWriter.image(quality, metadata))))
            .toList();
    List<Plot> curves = found.curves().stream().map(Plots::of).toList();
    if (job.endsInPicture()) {
      return new Products(
          pictures.get(0), null, null, null, pictures.subList(1, pictures.size()), curves, report);
    }
    if (cube.pixels() == 1 && source.image() == null) {
      Plot plot = Plots.comparison(source.cube(), cube, job.subtracts());
      ImagePlus removed =
          extras.removed() ? Plots.of(Job.removed(source, result)).getImagePlus() : null;
      return new Products(
          plot.getImagePlus(), plot, Tables.of(cube), removed, pictures, curves, report);
    }
    ImagePlus removed =
        extras.removed() ? like(source, stackOf.apply(Job.removed(source, result))) : null;
    ImagePlus image = like(source, stackOf.apply(cube));
    if (image.getStack().isVirtual()) {
      report.add(Stacks.ON_DISK);
    }
    return new Products(
        image, null, extras.table() ? Tables.of(cube) : null, removed, pictures, curves, report);
  }

  /** Carries over the spacing of the dimensions that a cube does not describe. */
  static ImagePlus like(Source source, ImagePlus result) {
    ImagePlus input = source.image();
    if (input != null) {
      Calibration from = input.getCalibration();
      Calibration to = result.getCalibration();
      to.pixelDepth = from.pixelDepth;
      to.zOrigin = from.zOrigin;
      to.setZUnit(from.getZUnit());
      to.frameInterval = from.frameInterval;
      to.setTimeUnit(from.getTimeUnit());
    }
    return result;
  }
}
