package org.spectraprep.imagej.desktop;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GenericDialog;
import ij.gui.ImageCanvas;
import ij.gui.Plot;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.plugin.frame.RoiManager;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.commands.MapImages;
import org.spectraprep.commands.Products;
import org.spectraprep.commands.convert.ClassSelections;
import org.spectraprep.commands.convert.Plots;
import org.spectraprep.commands.convert.Stacks;
import org.spectraprep.commands.convert.Tables;
import org.spectraprep.commands.job.StatusBar;
import org.spectraprep.imagej.widgets.Messages;
import org.spectraprep.imagej.widgets.Placement;
import org.spectraprep.io.tiff.StackWriter;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.MemoryStore;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Scale;
import org.spectraprep.spectra.store.Scratch;

/** Shows results, leaving the main one active so that the next command takes it. */
public final class Windows {
  /** Small maps are magnified to about this many screen pixels. */
  private static final int COMFORTABLE_SIZE = 400;

  /** How many spectra are looked at to find a slice worth opening on. */
  private static final int GLANCED = 300;

  /** A band counts if 2% of the spectra have it: particles do, and cosmic rays do not. */
  private static final double RARE = 0.02;

  /** Wider images are reduced, to leave room for the viewer on a laptop. */
  private static final int WIDEST = 640;

  private static final double VISIBLY_OBLONG = 0.02;

  /** The property of an image that is not to be reduced, as its text would become illegible. */
  public static final String FULL_SIZE = "spectraprep.full-size";

  private Windows() {}

  /** Spectra just opened: a plot and a table for one, else a stack. The caller closes the cube. */
  public static ImagePlus show(Cube cube) {
    ImagePlus image = imageOf(cube);
    if (cube.pixels() == 1) {
      show(Tables.of(cube), image);
      return showBeside(image, null);
    }
    showAsMap(
        image,
        MacroCall.isInteractive()
            ? 1 + cube.geometry().stacking().planeIndex(liveliestChannel(cube), 0, cube.channels())
            : 1);
    Messages.log(distortion(cube));
    return image;
  }

  /** The plot of one spectrum, or else a stack that outlasts the cube; not yet shown. */
  public static ImagePlus imageOf(Cube cube) {
    if (cube.pixels() == 1) {
      return Plots.of(cube).getImagePlus();
    }
    boolean onDisk =
        !(cube.store() instanceof MemoryStore)
            && offerDisk(Stacks.bytes(cube.geometry(), cube.channels()));
    try (StatusBar status = new StatusBar()) {
      ImagePlus image =
          onDisk
              ? Stacks.onDisk(Scratch.SYSTEM.copy(cube, status), status)
              : StackWriter.image(cube, status);
      if (onDisk) {
        Messages.log(List.of(Stacks.ON_DISK));
      }
      image.resetDisplayRange();
      return image;
    }
  }

  /** ImageJ draws every pixel as a square. */
  private static List<String> distortion(Cube cube) {
    Geometry geometry = cube.geometry();
    Scale scale = geometry.scale();
    if (Math.min(geometry.width(), geometry.height()) == 1
        || Math.abs(scale.pixelWidth() / scale.pixelHeight() - 1) < VISIBLY_OBLONG) {
      return List.of();
    }
    return List.of(
        cube.metadata().name()
            + ": the pixels are not square but "
            + Numbers.rounded(scale.pixelWidth(), 3)
            + " x "
            + Numbers.rounded(scale.pixelHeight(), 3)
            + " "
            + scale.unit()
            + ", so the window shows the map stretched. Make Figure draws its true shape.");
  }

  public static void show(Products products, ActiveData input) {
    Messages.log(products.report());
    ImagePlus main = products.image();
    boolean isPicture =
        Origin.of(main).filter(origin -> origin.kind() == Origin.Kind.PICTURE).isPresent();
    List<ImagePlus> curves = products.curves().stream().map(Plot::getImagePlus).toList();
    if (products.table() != null) {
      show(products.table(), isPicture && !curves.isEmpty() ? curves.get(0) : main);
    }
    Window beside = input.image() == null ? null : input.image().getWindow();
    curves.forEach(curve -> showBeside(curve, beside));
    products.pictures().forEach(picture -> showBeside(picture, beside));
    if (products.uncertainty() != null) {
      showLike(products.uncertainty(), input.image());
    }
    if (products.removed() != null) {
      showLike(products.removed(), input.image());
    }
    if (isPicture || products.plot() != null) {
      showBeside(main, beside);
      addToRoiManager(ClassSelections.of(main));
    } else {
      showLike(main, input.image());
    }
  }

  /** Returns the image as shown, which for a plot is another. */
  public static ImagePlus showBeside(ImagePlus image, @Nullable Window other) {
    ImagePlus shown = show(image);
    if (shown.getWindow() != null) {
      Placement.beside(shown.getWindow(), sizeOfWindow(shown), other);
    }
    return shown;
  }

  private static ImagePlus show(ImagePlus image) {
    String title = WindowManager.makeUniqueName(image.getTitle());
    image.setTitle(title);
    if (image.getProperty(Plot.PROPERTY_KEY) instanceof Plot plot
        && !GraphicsEnvironment.isHeadless()) {
      Optional<Origin> origin = Origin.of(image);
      plot.show();
      // A plot's window comes with an image of its own.
      ImagePlus shown = plot.getImagePlus();
      shown.setTitle(title);
      origin.ifPresent(known -> known.attachTo(shown));
      return shown;
    }
    image.show();
    if (image.getWindow() != null) {
      zoomToComfort(image);
    }
    return image;
  }

  /** Whether stacks of this size must go to disk. A person may decline; a macro is not asked. */
  static boolean offerDisk(long bytes) {
    if (Stacks.fitInMemory(bytes)) {
      return false;
    }
    if (MacroCall.isInteractive()) {
      GenericDialog dialog = new GenericDialog(Messages.TITLE);
      dialog.addMessage(
          Messages.wrap(
              "This needs "
                  + (bytes >> 20)
                  + " MB, more than ImageJ can spare of its "
                  + (IJ.maxMemory() >> 20)
                  + " MB. It can be kept on disk, in "
                  + Scratch.SYSTEM.folder()
                  + ", and shown as a virtual stack. To work in memory instead, close other images or raise the limit under Edit > Options > Memory & Threads."));
      dialog.setOKLabel("Use Virtual Stack");
      dialog.showDialog();
      if (dialog.wasCanceled()) {
        throw new CancellationException();
      }
    }
    return true;
  }

  private static void show(ResultsTable table, ImagePlus owner) {
    String title = WindowManager.makeUniqueName(owner.getTitle()) + " values";
    ActiveData.show(table, title);
    Window window = WindowManager.getWindow(title);
    if (window != null) {
      Placement.beside(window, null);
    }
  }

  /** Headless there is no ROI Manager, and the image's overlay must do. */
  private static void addToRoiManager(List<Roi> selections) {
    if (!GraphicsEnvironment.isHeadless()) {
      selections.forEach(roi -> RoiManager.getRoiManager().add((ImagePlus) null, roi, -1));
    }
  }

  /** For a person, a result opens on the slice that its input shows. */
  private static void showLike(ImagePlus image, @Nullable ImagePlus input) {
    showAsMap(
        image,
        input != null
                && MacroCall.isInteractive()
                && Arrays.equals(image.getDimensions(), input.getDimensions())
            ? input.getCurrentSlice()
            : 1);
  }

  private static void showAsMap(ImagePlus image, int slice) {
    if (image.getStackSize() == 1) {
      showBeside(image, null);
    } else if (show(image).getWindow() != null) {
      Placement.asMap(image.getWindow());
      turnTo(image, slice);
    }
  }

  /** Shows a slice in its own range of values. */
  public static void turnTo(ImagePlus image, int slice) {
    int[] place = image.convertIndexToPosition(slice);
    image.setPosition(place[0], place[1], place[2]);
    MapImages.spanShownPlane(image);
    image.updateAndRepaintWindow();
  }

  /** Where spectra differ most from their neighbouring channels: a band, as a rule, not a spike. */
  private static int liveliestChannel(Cube cube) {
    double[][] spectra =
        Arrays.stream(PreviewSample.spread(IntStream.range(0, cube.pixels()).toArray(), GLANCED))
            .mapToObj(cube::spectrum)
            .toArray(double[][]::new);
    int reach = Math.max(1, cube.channels() / 50);
    double[] contrast = new double[cube.channels()];
    for (int c = reach; c < contrast.length - reach; c++) {
      int at = c;
      double[] heights =
          Arrays.stream(spectra)
              .mapToDouble(y -> y[at] - (y[at - reach] + y[at + reach]) / 2)
              .filter(Double::isFinite)
              .toArray();
      contrast[c] =
          heights.length == 0
              ? 0
              : Robust.quantile(heights, 1 - RARE) - Math.max(0, Robust.quantile(heights, RARE));
    }
    return IntStream.range(0, contrast.length)
        .boxed()
        .max(Comparator.comparingDouble(c -> contrast[c]))
        .orElse(0);
  }

  /** Just after a zoom, the window manager may still report the size from before it. */
  private static Dimension sizeOfWindow(ImagePlus shown) {
    Dimension reported = shown.getWindow().getSize();
    Dimension wanted = shown.getWindow().getPreferredSize();
    return new Dimension(
        Math.max(reported.width, wanted.width), Math.max(reported.height, wanted.height));
  }

  private static double comfortableZoom(ImagePlus image, double start) {
    int longest = Math.max(image.getWidth(), image.getHeight());
    double zoom = start;
    for (int steps = 0; steps < 12 && longest * zoom * 1.5 <= COMFORTABLE_SIZE; steps++) {
      zoom = ImageCanvas.getHigherZoomLevel(zoom);
    }
    for (int steps = 0;
        steps < 12 && image.getWidth() * zoom > WIDEST && image.getProperty(FULL_SIZE) == null;
        steps++) {
      zoom = ImageCanvas.getLowerZoomLevel(zoom);
    }
    return zoom;
  }

  /** ImageJ's own zoom crops the view of a window that has no room to grow where it stands. */
  private static void zoomToComfort(ImagePlus image) {
    ImageCanvas canvas = image.getCanvas();
    double zoom = comfortableZoom(image, canvas.getMagnification());
    if (zoom != canvas.getMagnification()) {
      canvas.setMagnification(zoom);
      canvas.setSize(
          (int) Math.ceil(image.getWidth() * zoom), (int) Math.ceil(image.getHeight() * zoom));
      image.getWindow().pack();
    }
  }
}
