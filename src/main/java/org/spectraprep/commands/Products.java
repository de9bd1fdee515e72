package org.spectraprep.commands;

import ij.ImagePlus;
import ij.Prefs;
import ij.gui.Plot;
import ij.measure.Calibration;
import ij.measure.ResultsTable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.engine.Engine;
import org.spectraprep.engine.Result;
import org.spectraprep.io.StackWriter;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Scratch;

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

  /** Runs a job on all cores. */
  public static Products make(Job job, Source source, Extras extras, Progress progress) {
    if (extras.removed()) {
      job.checkRemovable(source);
    }
    try (Result result =
        job.run(source, new Engine(Math.max(1, Prefs.getThreads()), progress, Scratch.SYSTEM))) {
      String suffix =
          job.commands().size() == 1 ? job.commands().get(0).id().replace('.', '-') : "processed";
      Cube cube =
          result
              .cube()
              .with(
                  result
                      .cube()
                      .metadata()
                      .withName(baseName(source.cube().metadata()) + " " + suffix));
      List<String> report =
          Stream.concat(source.notes().stream(), result.report().lines().stream()).toList();
      List<ImagePlus> pictures =
          Stream.concat(
                  result.report().pictures().stream(),
                  result.report().quality().filter(q -> extras.quality()).stream())
              .map(picture -> StackWriter.image(picture, cube.metadata()))
              .toList();
      List<Plot> curves = result.report().curves().stream().map(Plots::of).toList();
      if (job.endsInPicture()) {
        return new Products(
            pictures.get(0),
            null,
            null,
            null,
            pictures.subList(1, pictures.size()),
            curves,
            report);
      }
      if (cube.pixels() == 1 && source.image() == null) {
        Plot plot = Plots.comparison(source.cube(), cube, job.subtracts());
        ImagePlus removed =
            extras.removed() ? Plots.of(Job.removed(source, result)).getImagePlus() : null;
        return new Products(
            plot.getImagePlus(), plot, Tables.of(cube), removed, pictures, curves, report);
      }
      ImagePlus removed =
          extras.removed()
              ? like(source, StackWriter.image(Job.removed(source, result), progress))
              : null;
      return new Products(
          like(source, StackWriter.image(cube, progress)),
          null,
          extras.table() ? Tables.of(cube) : null,
          removed,
          pictures,
          curves,
          report);
    }
  }

  /** The name without the last step's suffix, so that titles do not grow with every step. */
  private static String baseName(Metadata input) {
    return input.history().isEmpty()
        ? input.name()
        : input.name().replaceFirst(" (processed|[a-z]+-[a-z0-9-]+)$", "");
  }

  /** Carries over the spacing of the dimensions that a cube does not describe. */
  private static ImagePlus like(Source source, ImagePlus result) {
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
