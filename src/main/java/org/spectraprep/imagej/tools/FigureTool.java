package org.spectraprep.imagej.tools;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Plot;
import java.awt.Dimension;
import java.awt.Image;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.scijava.plugin.Parameter;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.imagej.desktop.MacroCall;
import org.spectraprep.imagej.desktop.Windows;
import org.spectraprep.imagej.dialog.PictureDialog;
import org.spectraprep.imagej.figure.Figure;
import org.spectraprep.imagej.figure.FigureFiles;
import org.spectraprep.imagej.figure.FigureStyle;
import org.spectraprep.imagej.figure.MapFigure;
import org.spectraprep.imagej.figure.Photo;
import org.spectraprep.imagej.figure.SpectraFigure;
import org.spectraprep.imagej.widgets.FileChoosers;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.io.spi.FileNames;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Require;

/** Make Figure: the image or the plot in front, as it would be printed. */
final class FigureTool {
  private static final String LABEL = "Make Figure...";
  private static final List<String> ASKED_LAST = List.of("save", "overwrite");
  private static final List<String> OF_MAPS = List.of("scalebar", "photo", "opacity");

  /** A preview asks for the same file with every key that is typed. */
  private final Map<String, Photo> photos = new HashMap<>();

  @Parameter(label = "Width (mm)", description = "The width in print; 85 is a journal's column.")
  private double width = 85;

  @Parameter(label = "Resolution (dpi)", description = "The pixels to an inch of a PNG.")
  private double dpi = 600;

  @Parameter(
      label = "Label",
      description = "The title of the colour bar or value axis; put ; between those of channels.")
  private String label = "";

  @Parameter(label = "Minimum", description = "The lowest value shown; empty takes the window's.")
  private String min = "";

  @Parameter(label = "Maximum", description = "The highest value shown; empty takes the window's.")
  private String max = "";

  @Parameter(
      label = "Scale bar",
      description = "Its length in the image's unit; 0 chooses a round one.")
  private double scalebar;

  @Parameter(
      label = "Over photo",
      description = "The title of the map's photo, or the file that holds it; empty for none.",
      style = Setting.FILE)
  private String photo = "";

  @Parameter(label = "Opacity", description = "Below 1, the photo shows through the map.")
  private double opacity = 1;

  @Parameter(label = "File", description = "The .png or .svg to write; empty shows the figure.")
  private String save = "";

  @Parameter(label = "Overwrite", description = "Replace an existing file.")
  private boolean overwrite;

  void run() {
    boolean scripted = MacroCall.apply(settings());
    ImagePlus image = WindowManager.getCurrentImage();
    if (image == null) {
      throw new DataException(
          "There is nothing to make a figure of. Make a band image with Band Map, or plot spectra.");
    }
    if (!scripted) {
      ask(image);
    }
    Figure figure = figureOf(image);
    if (save.isEmpty()) {
      Windows.showBeside(new ImagePlus(image.getTitle() + " figure", figure.render(dpi)), null);
    } else {
      FigureFiles.save(figure, dpi, Path.of(save), overwrite);
      IJ.showStatus("Saved " + save);
    }
  }

  private List<Setting> settings() {
    return Setting.declaredBy(FigureTool.class, this);
  }

  private void ask(ImagePlus image) {
    // What no setting can mend is said before any dialog.
    boolean isPlot = figureOf(image) instanceof SpectraFigure;
    photo =
        Arrays.stream(WindowManager.getIDList())
            .mapToObj(WindowManager::getImage)
            .flatMap(other -> Photo.behind(other).stream())
            .filter(found -> !isPlot && found.shows(image))
            .map(found -> found.image().getTitle())
            .findFirst()
            .orElse("");
    new PictureDialog("Make Figure: " + image.getTitle(), room -> preview(image, room))
        .ask(
            settings().stream()
                .filter(key -> !ASKED_LAST.contains(key.key()))
                .filter(key -> !(isPlot && OF_MAPS.contains(key.key())))
                .toList());
    String extension = isPlot ? ".svg" : ".png";
    save = FileChoosers.toSave("Save Figure", image.getTitle() + extension);
    // The file chooser has asked before replacing the file that it was given, but no other.
    overwrite = Files.exists(Path.of(save));
    if (FileNames.extension(Path.of(save)).isEmpty()) {
      save += extension;
      overwrite = false;
    }
    MacroCall.record(LABEL, Setting.changed(settings(), new FigureTool().settings()));
  }

  private Image preview(ImagePlus image, Dimension room) {
    Figure figure = figureOf(image);
    return figure.render(
        Figure.POINTS_PER_INCH
            * Math.min(room.width / figure.width(), room.height / figure.height()));
  }

  private Figure figureOf(ImagePlus image) {
    Require.that(dpi >= 50 && dpi <= 2400, "dpi", "from 50 to 2400", dpi);
    FigureStyle style =
        new FigureStyle(
            width,
            label.isEmpty() ? List.of() : List.of(label.split("\\s*;\\s*", -1)),
            limit("min", min),
            limit("max", max),
            scalebar,
            opacity);
    if (!(image.getProperty(Plot.PROPERTY_KEY) instanceof Plot plot)) {
      return new MapFigure(
          image, photo.isEmpty() ? null : photos.computeIfAbsent(photo, FigureTool::find), style);
    }
    if (!photo.isEmpty() || scalebar > 0) {
      throw new ParameterException(
          image.getTitle()
              + " is a plot, which takes no photo or scalebar. Select the band image.");
    }
    return new SpectraFigure(plot, style);
  }

  private static OptionalDouble limit(String key, String text) {
    if (text.isEmpty()) {
      return OptionalDouble.empty();
    }
    if (!Numbers.isNumber(text) || !Double.isFinite(Double.parseDouble(text))) {
      throw new ParameterException(key + " must be a number or empty, but is '" + text + "'.");
    }
    return OptionalDouble.of(Double.parseDouble(text));
  }

  private static Photo find(String name) {
    ImagePlus shown = WindowManager.getImage(name);
    Optional<Photo> found = shown == null ? Optional.empty() : Photo.behind(shown);
    if (found.isEmpty() && new java.io.File(name).isFile()) {
      try (Cube spectra = SpectraFiles.open(Path.of(name))) {
        found = Photo.read(Path.of(name), spectra).flatMap(read -> Photo.behind(read.image()));
      }
    }
    return found.orElseThrow(
        () ->
            new DataException(
                "'"
                    + name
                    + "' is no photo of a map. Give the title of an open one, or the .wdf file."));
  }
}
