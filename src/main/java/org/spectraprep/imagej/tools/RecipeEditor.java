package org.spectraprep.imagej.tools;

import ij.ImagePlus;
import ij.WindowManager;
import java.awt.BorderLayout;
import java.awt.Checkbox;
import java.awt.Menu;
import java.awt.Panel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.job.StatusBar;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.imagej.desktop.CommandCall;
import org.spectraprep.imagej.dialog.JobPreviewer;
import org.spectraprep.imagej.dialog.PreviewDialog;
import org.spectraprep.imagej.dialog.Previewer;
import org.spectraprep.imagej.widgets.FileChoosers;
import org.spectraprep.imagej.widgets.Form;
import org.spectraprep.imagej.widgets.Widgets;
import org.spectraprep.io.spi.PendingFiles;
import org.spectraprep.recipe.Catalog;
import org.spectraprep.recipe.Method;
import org.spectraprep.recipe.MethodsParagraph;
import org.spectraprep.recipe.Recipe;
import org.spectraprep.recipe.RecipeCommand;
import org.spectraprep.recipe.Recipes;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Version;

/** The dialog of Run Recipe: a list of steps, the chosen one's settings, and a preview. */
final class RecipeEditor {
  static final String LABEL = "Run Recipe...";

  private static volatile String lastRun = "";

  private final List<StepCommand> steps = new ArrayList<>();
  private final java.awt.List list = new java.awt.List(6);
  private final Checkbox upToChosen = new Checkbox("Preview only as far as the chosen step");
  private final RecipeCommand command;
  private final PreviewDialog shell;
  private final Form options;

  private RecipeEditor(CommandCall call, Source source, boolean hasData) {
    command = (RecipeCommand) call.command();
    shell =
        new PreviewDialog(
            call.title(),
            hasData
                ? "Runs several steps in one pass. OK runs them; Save keeps them for Batch and the command line."
                : "No spectra are open, so the preview shows the sample map. You can still edit and save a recipe.",
            source,
            hasData ? call::source : progress -> source);
    options = shell.newForm();
    options.show(hasData ? call.offeredOptions(source) : List.of());
    list.addItemListener(event -> choose(list.getSelectedIndex()));
    // The list has the keyboard first, and Esc must close the dialog from there too.
    list.addKeyListener(shell.dialog());
    upToChosen.addItemListener(event -> shell.update());
  }

  /** The steps last run from the editor, on one line; empty before the first. */
  static String lastRun() {
    return lastRun;
  }

  static boolean ask(CommandCall call) {
    boolean hasData = call.active().image() != null || call.active().table() != null;
    Source source;
    try (StatusBar status = new StatusBar()) {
      source = hasData ? call.source(status) : Source.of(SimulatedMap.sample().measured());
    }
    RecipeEditor editor = new RecipeEditor(call, source, hasData);
    if (!lastRun.isEmpty()) {
      editor.load(Recipes.find(lastRun));
    }
    if (!editor.shell.ask(editor.panel(), editor::previewer)) {
      return false;
    }
    lastRun = Recipes.oneLine(editor.recipe().lines());
    Setting.find(call.command().settings(), "recipe").set(lastRun);
    return hasData;
  }

  private Panel panel() {
    Panel edits =
        Widgets.row(
            Widgets.menuButton("Add", this::offerMethods),
            Widgets.button("Remove", this::remove),
            Widgets.button("Up", () -> move(-1)),
            Widgets.button("Down", () -> move(1)),
            Widgets.menuButton("Load", this::offerRecipes),
            Widgets.button("Save", this::save),
            Widgets.button(
                "Copy Methods",
                () -> ParagraphTool.copy(MethodsParagraph.of(recipe(), Version.CURRENT))));
    return Widgets.column(
        Widgets.column(null, list, edits),
        PreviewDialog.scrolling(shell.form().panel(), 400, 230),
        Widgets.column(null, options.panel(), leftAligned(upToChosen)));
  }

  private static Panel leftAligned(Checkbox box) {
    Panel panel = new Panel(new BorderLayout());
    panel.add(box, BorderLayout.WEST);
    return panel;
  }

  private Previewer previewer() {
    options.read();
    if (steps.isEmpty()) {
      throw new ParameterException("The recipe has no steps yet. Add one, or Load a recipe.");
    }
    List<String> lines = recipe().lines();
    int count = upToChosen.getState() ? list.getSelectedIndex() + 1 : lines.size();
    return new JobPreviewer(
        Recipe.parse(String.join("\n", lines.subList(0, Math.max(1, count)))).job(),
        command::restrict);
  }

  private Recipe recipe() {
    shell.form().read();
    return Recipe.parse(
        steps.stream().map(StepCommand::recipeLine).collect(Collectors.joining("\n")));
  }

  private void offerMethods(Menu menu) {
    Map<String, Menu> submenus = new HashMap<>();
    for (Method method : Catalog.methods()) {
      Menu stage =
          submenus.computeIfAbsent(
              method.group().title(), title -> (Menu) menu.add(new Menu(title)));
      String family = method.manual().family();
      Menu parent =
          family.isEmpty()
              ? stage
              : submenus.computeIfAbsent(
                  method.group() + family, key -> (Menu) stage.add(new Menu(family)));
      parent.add(
          Widgets.item(
              method.title(),
              () -> {
                int at = list.getSelectedIndex() + 1;
                steps.add(at, method.newCommand());
                relist(at);
              }));
    }
  }

  private void offerRecipes(Menu menu) {
    menu.add(
        Widgets.item(
            "From File...",
            () -> load(Recipes.find(FileChoosers.toOpen("Open a Recipe or a Result")))));
    menu.addSeparator();
    Recipes.SHIPPED.forEach(
        name -> menu.add(Widgets.item(name, () -> load(Recipe.parse(Recipes.shippedText(name))))));
    menu.addSeparator();
    for (int id : Objects.requireNonNullElse(WindowManager.getIDList(), new int[0])) {
      ImagePlus image = WindowManager.getImage(id);
      Source.metadataOf(image)
          .filter(Recipes::madeBySteps)
          .ifPresent(
              result ->
                  menu.add(
                      Widgets.item("From " + image.getTitle(), () -> load(Recipes.of(result)))));
    }
  }

  private void load(Recipe recipe) {
    steps.clear();
    steps.addAll(recipe.job().commands());
    relist(0);
  }

  private void save() {
    byte[] text = recipe().text().getBytes(StandardCharsets.UTF_8);
    Path file = Path.of(FileChoosers.toSave("Save Recipe", "recipe.txt"));
    PendingFiles.write(file, pending -> pending.open(file).write(text));
  }

  private void remove() {
    int at = list.getSelectedIndex();
    if (at >= 0) {
      steps.remove(at);
      relist(Math.min(at, steps.size() - 1));
    }
  }

  private void move(int by) {
    int at = list.getSelectedIndex();
    if (at >= 0 && at + by >= 0 && at + by < steps.size()) {
      Collections.swap(steps, at, at + by);
      relist(at + by);
    }
  }

  private void relist(int chosen) {
    list.removeAll();
    for (int i = 0; i < steps.size(); i++) {
      list.add((i + 1) + ". " + Catalog.find(steps.get(i).id()).title());
    }
    choose(chosen);
  }

  private void choose(int index) {
    if (index >= 0) {
      list.select(index);
      list.makeVisible(index);
    }
    shell.form().show(index < 0 ? List.of() : steps.get(index).settings());
    shell.dialog().validate();
    shell.update();
  }
}
