package org.spectraprep.commands;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.engine.Failures;
import org.spectraprep.engine.Training;
import org.spectraprep.methods.Step;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Scratch;
import org.spectraprep.spectra.Stacking;

/**
 * The part that all commands share: where the spectra come from, and what comes back. A subclass
 * adds its parameters as fields, whose names are its keys, and builds its steps from them.
 */
@SuppressWarnings("UnusedVariable") // SciJava reads the output fields by reflection.
public abstract class StepCommand implements Command {
  @Parameter(label = "Image", description = "A stack or a plot.", required = false, persist = false)
  private @Nullable ImagePlus image;

  @Parameter(
      label = "Table",
      description = "The axis, then one column to a spectrum.",
      required = false,
      persist = false,
      autoFill = false)
  private @Nullable ResultsTable table;

  @Parameter(
      label = "File",
      description = "A file to read in place of the active image.",
      required = false,
      persist = false)
  private String input = "";

  @Parameter(
      label = "Spectrum runs along",
      description = "The spectral dimension of a hyperstack.",
      choices = {"auto", "channels", "slices", "frames"},
      persist = false)
  private String along = "auto";

  @Parameter(
      label = "Also show what was removed",
      description = "Input less result: the baseline, the spikes or the noise.",
      persist = false)
  private boolean removed;

  @Parameter(
      label = "Also show quality images",
      description = "What the step measured or counted at each pixel.",
      persist = false)
  private boolean quality;

  @Parameter(type = ItemIO.OUTPUT)
  private @Nullable ImagePlus result;

  @Parameter(type = ItemIO.OUTPUT)
  private @Nullable ResultsTable resultTable;

  @Parameter(type = ItemIO.OUTPUT)
  private @Nullable ImagePlus removedImage;

  @Parameter(type = ItemIO.OUTPUT)
  private @Nullable ImagePlus qualityImage;

  @Parameter(type = ItemIO.OUTPUT)
  private @Nullable String report;

  /** Builds the steps from the fields; their records refuse bad values. */
  protected abstract List<Step> steps();

  /** The spectra that this command's learning steps learn from. */
  protected Training training(Source source) {
    return Training.WHOLE_SET;
  }

  /** Whether the outcome is a picture that the step reports, not spectra. */
  protected boolean endsRecipe() {
    return false;
  }

  /** The constant for a choice such as "level-dependent". */
  protected static <E extends Enum<E>> E choice(Class<E> type, String text) {
    return Enum.valueOf(type, text.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** The step id, such as "baseline.arpls". */
  public final String id() {
    return getClass().getAnnotation(Plugin.class).name();
  }

  /** The algorithm's parameters: the keys of a recipe line. */
  public final List<Setting> settings() {
    List<Setting> settings = new ArrayList<>();
    for (Class<?> type = getClass(); type != StepCommand.class; type = type.getSuperclass()) {
      settings.addAll(Setting.declaredBy(type, this));
    }
    return settings;
  }

  /** The keys that choose the input and the outputs, which macros take but recipes do not. */
  public final List<Setting> options() {
    return Setting.declaredBy(StepCommand.class, this);
  }

  /** The step with every parameter spelled out. */
  public final String recipeLine() {
    return Stream.concat(Stream.of(id()), settings().stream().map(Setting::toString))
        .collect(Collectors.joining(" "));
  }

  /** Opens the file, the table or the image, in that order of preference. The caller closes it. */
  public final Source open(
      @Nullable ImagePlus activeImage, @Nullable ResultsTable activeTable, Progress progress) {
    options().forEach(option -> option.set(option.value()));
    if (!input.isEmpty()) {
      return Source.of(Path.of(input), Scratch.SYSTEM, progress);
    }
    return Source.of(
        activeImage,
        activeTable,
        along.equals("auto") ? null : choice(Stacking.Dimension.class, along),
        progress);
  }

  /** Runs this command alone, with the outputs that its options ask for. */
  public final Products produce(Source source, boolean asTable, Progress progress) {
    return Products.make(
        new Job(List.of(this)), source, new Products.Extras(removed, quality, asTable), progress);
  }

  @Override
  public final void run() {
    try (StatusBar status = new StatusBar();
        Source source = open(image, table, status)) {
      Products products = produce(source, table != null, status);
      result = products.image();
      resultTable = products.table();
      removedImage = products.removed();
      qualityImage =
          products.pictures().isEmpty()
              ? null
              : products.pictures().get(products.pictures().size() - 1);
      report = products.report().isEmpty() ? null : String.join("\n", products.report());
    }
  }

  /** SciJava does not enforce choices, so each value goes through the checks that text gets. */
  final List<Step> checkedSteps() {
    return Failures.naming(
        id(),
        () -> {
          settings().forEach(setting -> setting.set(setting.value()));
          return steps();
        });
  }
}
