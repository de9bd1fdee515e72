package org.spectraprep.imagej.tools;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spectraprep.commands.BandMapCommand;
import org.spectraprep.commands.Job;
import org.spectraprep.commands.JobCommand;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.MeanSpectrumCommand;
import org.spectraprep.commands.PcaMapsCommand;
import org.spectraprep.commands.Products;
import org.spectraprep.commands.SpectraCommand;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.imagej.desktop.ActiveData;
import org.spectraprep.imagej.desktop.CommandCall;
import org.spectraprep.imagej.desktop.MacroCall;
import org.spectraprep.imagej.desktop.Origin;
import org.spectraprep.imagej.desktop.Windows;
import org.spectraprep.imagej.dialog.JobPreviewer;
import org.spectraprep.imagej.dialog.PreviewDialog;
import org.spectraprep.imagej.dialog.Previewer;
import org.spectraprep.imagej.viewer.LiveBand;
import org.spectraprep.imagej.viewer.Viewer;
import org.spectraprep.imagej.widgets.Messages;
import org.spectraprep.imagej.widgets.Preview;
import org.spectraprep.recipe.Catalog;
import org.spectraprep.recipe.Method;
import org.spectraprep.recipe.Recipe;
import org.spectraprep.recipe.RecipeCommand;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.ParameterException;

/** Finds what a menu entry runs, and takes the commands through their dialogs. */
public final class Tools {
  private Tools() {}

  public static void run(String name) {
    reporting(() -> dispatch(name));
  }

  /** Opens a file as Open Spectra does. */
  public static void openFile(String path) {
    reporting(() -> new OpenTool().runOn(path));
  }

  /** Hands the image of a file over, and does not show it. */
  public static void readFile(String path, Consumer<ImagePlus> taker) {
    reporting(() -> taker.accept(new OpenTool().read(path)));
  }

  /** Records the work if it succeeds. If it fails, tells the user and stops any macro. */
  private static void reporting(Runnable work) {
    try {
      MacroCall.recording(work);
    } catch (CancellationException e) {
      IJ.showStatus("Cancelled");
      Macro.abort();
    } catch (DataException | ParameterException e) {
      Messages.fail(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      Messages.fail(
          "Out of memory. Close other images, raise the limit under Edit > Options > Memory & Threads, or use the command line, which streams.");
    } catch (RuntimeException e) {
      if (Macro.MACRO_CANCELED.equals(e.getMessage())) {
        throw e;
      }
      // Left to ImageJ, an exception is logged and the macro goes on with the wrong image.
      Messages.failUnexpectedly(e);
    }
  }

  private static void dispatch(String name) {
    switch (name) {
      case "open" -> new OpenTool().run();
      case "open-options" -> new OpenTool().runWithOptions();
      case "open-folder" -> new OpenTool().runOnFolder();
      case "fold" -> new FoldTool().run();
      case "save" -> new SaveTool().run();
      case "sample" -> Windows.show(SimulatedMap.sample().measured());
      case "strain-sample" -> Windows.show(SimulatedMap.strainSample().measured());
      case "series" -> new SeriesTool().run();
      case "figure" -> new FigureTool().run();
      case "viewer" -> Viewer.open();
      case "mean" -> run("Plot Mean Spectrum", new MeanSpectrumCommand(), call -> true);
      case "analyze.band" ->
          picture(
              LiveBand.LABEL,
              BandMapCommand::new,
              "An image of a band's area, height, position or width, or of the ratio of two.");
      case "analyze.pca" ->
          picture(
              "PCA Score Maps...",
              PcaMapsCommand::new,
              "An image of each principal component, and a plot of their loadings.");
      case "compare" -> Comparison.fromMenu();
      case "recipe" -> run(RecipeEditor.LABEL, new RecipeCommand(), RecipeEditor::ask);
      case "batch" -> new BatchTool().run();
      case "paragraph" -> new ParagraphTool().run();
      default -> step(Catalog.find(name));
    }
  }

  /** The dialog is asked only when no macro gives the options. */
  static Products run(String label, SpectraCommand command, Predicate<CommandCall> dialog) {
    try (CommandCall call = new CommandCall(label, command)) {
      if (!call.isScripted()) {
        call.confirm(dialog.test(call));
      }
      Products products = call.produce();
      link(products, command, call.active());
      MacroCall.resume(label);
      Windows.show(products, call.active());
      if (command instanceof JobCommand steps
          && !steps.job().endsInPicture()
          && products.table() == null) {
        SeriesTool.offer(products.image(), false);
      }
      return products;
    }
  }

  private static void step(Method method) {
    StepCommand command = method.newCommand();
    Manual manual = method.manual();
    String help =
        Stream.of(manual.notes(), manual.basis().sentence(), manual.citation())
            .collect(Collectors.joining("\n"));
    run(
        method.label(),
        command,
        call ->
            PreviewDialog.ask(
                call,
                method.summary(),
                help,
                command.settings(),
                () ->
                    new JobPreviewer(Recipe.parse(command.recipeLine()).job(), command::restrict)));
  }

  /** A command whose outcome is an image of the map; its preview is that image. */
  private static void picture(String label, Supplier<SpectraCommand> commands, String summary) {
    SpectraCommand command = commands.get();
    Supplier<Previewer> previewer =
        () -> {
          SpectraCommand copy = commands.get();
          Setting.assign(copy.settings(), Setting.text(command.settings()));
          return (source, focus, progress) -> {
            Products products = copy.produce(source, false, progress);
            return new Preview(
                List.of(focus.raw(source, progress)),
                source.cube().metadata().valueTitle(),
                products.image().getImage(),
                products.report());
          };
        };
    run(
        label,
        command,
        call -> PreviewDialog.ask(call, summary, "", command.settings(), previewer));
  }

  private static void link(Products products, SpectraCommand command, ActiveData input) {
    if (command instanceof JobCommand steps) {
      Job job = steps.job();
      if (job.endsInQuantities()) {
        Origin.link(products.image(), input, Origin.Kind.PICTURE);
      } else if (!job.endsInPicture()) {
        Origin.link(
            products.image(),
            input,
            job.subtracts() ? Origin.Kind.CLEANED : Origin.Kind.TRANSFORMED);
      }
      products.pictures().forEach(picture -> Origin.link(picture, input, Origin.Kind.PICTURE));
    } else if (products.plot() == null) {
      Origin.link(products.image(), input, Origin.Kind.PICTURE);
    }
  }
}
