package org.spectraprep.imagej.tools;

import ij.gui.GenericDialog;
import ij.measure.ResultsTable;
import java.awt.Label;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.scijava.plugin.Parameter;
import org.spectraprep.commands.Products;
import org.spectraprep.commands.job.StatusBar;
import org.spectraprep.commands.options.ReadSettings;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.imagej.desktop.MacroCall;
import org.spectraprep.imagej.dialog.OptionsDialog;
import org.spectraprep.imagej.widgets.Form;
import org.spectraprep.imagej.widgets.Messages;
import org.spectraprep.imagej.widgets.Widgets;
import org.spectraprep.recipe.Batch;
import org.spectraprep.recipe.BatchFiles;
import org.spectraprep.recipe.Recipes;
import org.spectraprep.spectra.ParameterException;

/** Batch Process Spectra: a recipe over a folder. */
final class BatchTool {
  private static final String TITLE = "Batch Process Spectra";

  /** What the user last chose. Macros never see it. */
  private static volatile String lastUsed = "";

  @Parameter(
      label = "Folder of spectra",
      description = "The files to process. They are not changed.",
      style = Setting.FOLDER)
  private String input = "";

  @Parameter(
      label = "Folder for results",
      description = "Created if need be. A rerun skips the files finished here.",
      style = Setting.FOLDER)
  private String output = "";

  @Parameter(label = "Recipe", description = Recipes.HELP, style = Setting.FILE)
  private String recipe = "";

  @Parameter(label = "File names", description = "Which files to take, as in *.wdf; * takes all.")
  private String pattern = "*";

  @Parameter(
      label = "Save as",
      description = "TIFF, ENVI, text or NumPy.",
      choices = {"tif", "hdr", "csv", "npy"})
  private String format = "tif";

  @Parameter(label = "Include subfolders", description = "The results get the same subfolders.")
  private boolean subfolders;

  @Parameter(
      label = "Overwrite",
      description = "Processes every file again, replacing existing results.")
  private boolean overwrite;

  private final ReadSettings read = new ReadSettings();

  void run() {
    List<Setting> settings = Setting.declaredBy(BatchTool.class, this);
    if (!MacroCall.apply(with(settings, read.settings()))) {
      Setting.assign(settings, lastUsed);
      overwrite = false;
      if (recipe.isEmpty()) {
        recipe = RecipeEditor.lastRun().isEmpty() ? Recipes.SHIPPED.get(0) : RecipeEditor.lastRun();
      }
      ask(settings);
      List<Setting> chosen =
          with(settings, Setting.changed(read.settings(), new ReadSettings().settings()));
      lastUsed = Setting.text(settings);
      MacroCall.record(TITLE + "...", chosen);
    }
    if (input.isEmpty() || output.isEmpty()) {
      throw new ParameterException(
          TITLE + " needs two folders, as in input=[/data/raw] output=[/data/clean].");
    }
    Batch batch =
        new Batch(
            Recipes.find(recipe),
            new BatchFiles(Path.of(input), Path.of(output), pattern, subfolders, format),
            read,
            overwrite);
    ResultsTable table = new ResultsTable();
    try (StatusBar status = new StatusBar()) {
      List<Batch.Outcome> outcomes =
          batch.run(Products.engine(status).threads(), status, outcome -> list(outcome, table));
      Messages.log(
          List.of(
              TITLE + ": " + Batch.tally(outcomes) + " The summary is " + batch.summary() + "."));
    }
  }

  private static void list(Batch.Outcome outcome, ResultsTable table) {
    table.incrementCounter();
    for (int i = 0; i < Batch.HEADINGS.size(); i++) {
      table.addValue(Batch.HEADINGS.get(i), outcome.cells().get(i));
    }
    table.show("Batch Summary");
  }

  private static List<Setting> with(List<Setting> some, List<Setting> more) {
    return Stream.concat(some.stream(), more.stream()).toList();
  }

  private void askHowToRead() {
    OptionsDialog.askUntil(
        TITLE,
        "These apply to every file. Options that are left as they are come from the file.",
        read.settings(),
        read::options,
        refusal -> true);
  }

  private void ask(List<Setting> settings) {
    GenericDialog dialog = new GenericDialog(TITLE);
    Label help = Widgets.hint("recipe: " + Recipes.HELP + " ".repeat(10));
    Form form = new Form(() -> {}, help::setText, dialog);
    form.show(settings);
    dialog.addMessage(
        "Runs a recipe on every file of a folder.\nShipped recipes: "
            + String.join(", ", Recipes.SHIPPED)
            + ".");
    dialog.addPanel(
        Widgets.column(
            form.panel(),
            Widgets.row(Widgets.button("Read Options...", this::askHowToRead)),
            help));
    dialog.showDialog();
    if (dialog.wasCanceled()) {
      throw new CancellationException();
    }
    form.read();
  }
}
