package org.spectraprep.imagej.tools;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.scijava.plugin.Parameter;
import org.spectraprep.commands.Products;
import org.spectraprep.commands.SpectraCommand;
import org.spectraprep.commands.convert.Trace;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.imagej.desktop.CommandCall;
import org.spectraprep.imagej.desktop.Focus;
import org.spectraprep.imagej.dialog.JobPreviewer;
import org.spectraprep.imagej.dialog.PreviewDialog;
import org.spectraprep.imagej.dialog.Previewer;
import org.spectraprep.recipe.Catalog;
import org.spectraprep.recipe.Method;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Progress;

/** Compare Methods: one spectrum under each method of a stage, with its default parameters. */
final class Comparison extends SpectraCommand {
  @Parameter(
      label = "Stage",
      description = "The kind of method to compare.",
      choices = {"baseline", "despike", "smooth", "scatter", "normalize", "derivative"})
  private String stage = "baseline";

  @Parameter(
      label = "X",
      description = "The pixel's column, from 0; -1 takes the selection, or else the middle.")
  private int x = -1;

  @Parameter(label = "Y", description = "The pixel's row, from 0.")
  private int y = -1;

  private ComparisonSheet sheet = new ComparisonSheet(List.of());

  static void fromMenu() {
    Comparison command = new Comparison();
    ImagePlus image = Tools.run("Compare Methods...", command, command::ask).image();
    ImageCanvas canvas = image.getCanvas();
    if (canvas != null) {
      canvas.addMouseListener(
          new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
              if (event.getButton() == MouseEvent.BUTTON1 && event.getClickCount() == 1) {
                command
                    .sheet
                    .methodAt(canvas.offScreenX(event.getX()), canvas.offScreenY(event.getY()))
                    .ifPresent(method -> IJ.doCommand(method.label()));
              }
            }
          });
    }
  }

  @Override
  public Products produce(Source source, boolean asTable, Progress progress) {
    Focus focus = x < 0 && y < 0 ? Focus.of(source) : Focus.at(source, new Point(x, y));
    List<Method> methods =
        Catalog.methods().stream().filter(method -> method.group().prefix().equals(stage)).toList();
    Trace raw = focus.raw(source, progress);
    List<ComparisonSheet.Cell> cells = new ArrayList<>();
    for (Method method : methods) {
      progress.advance("Trying " + method.title(), (double) cells.size() / methods.size());
      cells.add(attempt(method, source, focus, raw, Progress.cancelledWhen(progress::isCancelled)));
    }
    sheet = new ComparisonSheet(cells);
    String name = source.cube().metadata().name();
    String heading =
        name + (focus.caption().isEmpty() ? "" : ", " + focus.caption()) + ", " + raw.axis();
    return Products.of(
        new ImagePlus(name + " " + stage + " methods", sheet.draw(heading)),
        null,
        List.of(),
        source.notes());
  }

  private boolean ask(CommandCall call) {
    boolean ok =
        PreviewDialog.ask(
            call,
            "Shows this spectrum under every method of a stage, side by side.",
            "",
            List.of(Setting.find(settings(), "stage")),
            () -> Previewer.RAW);
    if (ok) {
      // A click is not recorded, so the pixel goes into the options.
      Source source = call.source(Progress.NONE);
      int pixel = Focus.of(source).pixels().nextSetBit(0);
      x = source.selection().isEmpty() ? source.cube().geometry().x(pixel) : -1;
      y = source.selection().isEmpty() ? source.cube().geometry().y(pixel) : -1;
    }
    return ok;
  }

  private static ComparisonSheet.Cell attempt(
      Method method, Source source, Focus focus, Trace raw, Progress progress) {
    try {
      List<Trace> traces =
          new JobPreviewer(method.newCommand().job(), UnaryOperator.identity())
              .of(source, focus, progress)
              .traces();
      return new ComparisonSheet.Cell(
          method,
          traces.size() > 1 ? traces : List.of(traces.get(0), raw.as("raw", Trace.RAW)),
          "");
    } catch (ParameterException e) {
      return new ComparisonSheet.Cell(method, List.of(), "Needs settings");
    } catch (DataException e) {
      return new ComparisonSheet.Cell(method, List.of(), "Not for these data as set");
    }
  }
}
