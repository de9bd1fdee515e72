package org.spectraprep.imagej.tools;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.scijava.plugin.Parameter;
import org.spectraprep.commands.Products;
import org.spectraprep.commands.SpectraCommand;
import org.spectraprep.commands.convert.Trace;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.imagej.desktop.CommandCall;
import org.spectraprep.imagej.desktop.Focus;
import org.spectraprep.imagej.desktop.Windows;
import org.spectraprep.imagej.dialog.JobPreviewer;
import org.spectraprep.imagej.dialog.PreviewDialog;
import org.spectraprep.imagej.dialog.Previewer;
import org.spectraprep.recipe.Catalog;
import org.spectraprep.recipe.Method;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Progress;

/**
 * Compare Methods: one spectrum under the likeliest methods of a stage, or all, at their defaults.
 */
final class Comparison extends SpectraCommand {
  /** Methods that work on different principles, so that their plots differ; the likeliest first. */
  private static final Map<String, List<String>> CANDIDATES =
      Map.of(
          "baseline", List.of("auto", "arpls", "airpls", "imodpoly", "snip", "vae"),
          "despike", List.of("auto", "whitaker-hayes", "nearest-neighbor", "missing-point"),
          "smooth", List.of("auto", "savgol", "whittaker", "wavelet", "pca", "median"),
          "normalize", List.of("l2", "area", "minmax", "zscore"));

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

  @Parameter(
      label = "All methods",
      description = "Shows every method of the stage, not only a few good ones.")
  private boolean all;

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
    List<Method> ofStage =
        Catalog.methods().stream().filter(method -> method.group().prefix().equals(stage)).toList();
    List<Method> methods =
        all || !CANDIDATES.containsKey(stage)
            ? ofStage
            : CANDIDATES.get(stage).stream().map(name -> Catalog.find(stage + "." + name)).toList();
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
    String share =
        methods.size() < ofStage.size()
            ? ", " + methods.size() + " of " + ofStage.size() + " methods"
            : "";
    ImagePlus image = new ImagePlus(name + " " + stage + " methods", sheet.draw(heading + share));
    image.setProperty(Windows.FULL_SIZE, true);
    return Products.of(image, null, List.of(), source.notes());
  }

  private boolean ask(CommandCall call) {
    boolean ok =
        PreviewDialog.ask(
            call,
            "Shows this spectrum under a few good methods of a stage, or all of them, side by side.",
            "",
            List.of(Setting.find(settings(), "stage"), Setting.find(settings(), "all")),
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
