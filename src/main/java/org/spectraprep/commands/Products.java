package org.spectraprep.commands;

import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.Plot;
import ij.measure.Calibration;
import ij.measure.ResultsTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.commands.convert.Plots;
import org.spectraprep.commands.convert.Stacks;
import org.spectraprep.commands.convert.Tables;
import org.spectraprep.commands.convert.Trace;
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
 * @param uncertainty the standard uncertainty of each value of the result
 * @param pictures quality images and whatever else the steps drew
 * @param curves plots that the steps offer besides
 */
public record Products(
    ImagePlus image,
    @Nullable Plot plot,
    @Nullable ResultsTable table,
    @Nullable ImagePlus removed,
    @Nullable ImagePlus uncertainty,
    List<ImagePlus> pictures,
    List<Plot> curves,
    List<String> report) {
  /** It holds an id, so that a closed image can be collected. */
  private static final String UNCERTAINTY = "spectraprep.uncertainty";

  /** What the user asked for besides the result. */
  public record Extras(boolean removed, boolean uncertainty, boolean quality, boolean table) {}

  /** An image or the image of a plot, with nothing that a step would add. */
  public static Products of(
      ImagePlus image, @Nullable ResultsTable table, List<Plot> curves, List<String> report) {
    return new Products(
        image,
        image.getProperty(Plot.PROPERTY_KEY) instanceof Plot plot ? plot : null,
        table,
        null,
        null,
        List.of(),
        curves,
        report);
  }

  /** The uncertainty that was made along with this result, while it is open. */
  public static Optional<ImagePlus> uncertaintyOf(ImagePlus result) {
    return result.getProperty(UNCERTAINTY) instanceof Integer id
        ? Optional.ofNullable(WindowManager.getImage(id))
        : Optional.empty();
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
    boolean fits = Stacks.fitInMemory(bytes(job, source, extras));
    Result result = job.run(source, engine(progress), extras.uncertainty());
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
      kept =
          Stream.of(products.image(), products.uncertainty())
              .anyMatch(image -> image != null && image.getStack().isVirtual());
      return products;
    } finally {
      if (!kept) {
        result.close();
      }
    }
  }

  static long bytes(Job job, Source source, Extras extras) {
    Cube cube = source.cube();
    int channels = job.endsInPicture() ? 0 : Engine.resultAxis(cube, job.stages(source)).size();
    return Stacks.bytes(cube.geometry(), channels)
        * (1 + (extras.removed() ? 1 : 0) + (extras.uncertainty() ? 1 : 0));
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
          pictures.get(0),
          null,
          null,
          null,
          null,
          pictures.subList(1, pictures.size()),
          curves,
          report);
    }
    Optional<Cube> uncertainty =
        found
            .uncertainty()
            .map(
                u ->
                    u.with(
                        u.metadata()
                            .withName(baseName(source.cube().metadata()) + " uncertainty")));
    if (cube.pixels() == 1 && source.image() == null) {
      Plot plot = plot(source.cube(), cube, uncertainty.orElse(null), job.subtracts());
      ImagePlus removed =
          extras.removed() ? Plots.of(Job.removed(source, result)).getImagePlus() : null;
      return new Products(
          plot.getImagePlus(),
          plot,
          Tables.of(cube),
          removed,
          uncertainty.map(u -> Plots.of(u).getImagePlus()).orElse(null),
          pictures,
          curves,
          report);
    }
    ImagePlus removed =
        extras.removed() ? like(source, stackOf.apply(Job.removed(source, result))) : null;
    ImagePlus image = like(source, stackOf.apply(cube));
    if (image.getStack().isVirtual()) {
      report.add(Stacks.ON_DISK);
    }
    ImagePlus spread = uncertainty.map(u -> like(source, stackOf.apply(u))).orElse(null);
    if (spread != null) {
      image.setProperty(UNCERTAINTY, spread.getID());
    }
    return new Products(
        image,
        null,
        extras.table() ? Tables.of(cube) : null,
        removed,
        spread,
        pictures,
        curves,
        report);
  }

  private static Plot plot(Cube raw, Cube result, @Nullable Cube uncertainty, boolean subtracts) {
    Trace line = Trace.of("result", Trace.RESULT, result);
    Trace banded = uncertainty == null ? line : line.withUncertainty(uncertainty.spectrum(0));
    return Plots.of(result.metadata(), banded.against(Trace.of("raw", Trace.RAW, raw), subtracts));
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
