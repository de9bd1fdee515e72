package org.spectraprep.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Plot;
import java.awt.GraphicsEnvironment;
import org.spectraprep.commands.Plots;
import org.spectraprep.commands.Products;
import org.spectraprep.commands.StatusBar;
import org.spectraprep.commands.Tables;
import org.spectraprep.io.StackWriter;
import org.spectraprep.spectra.Cube;

/** Shows results, leaving the main one active so that the next command takes it. */
final class Windows {
  /** Small maps are magnified to about this many screen pixels. */
  private static final int COMFORTABLE_SIZE = 400;

  private Windows() {}

  /** Spectra just opened: a plot and a table for one, else a stack. */
  static void show(Cube cube) {
    if (cube.pixels() == 1) {
      Tables.of(cube).show(cube.metadata().name() + " values");
      show(Plots.of(cube).getImagePlus());
      return;
    }
    try (StatusBar status = new StatusBar()) {
      show(StackWriter.image(cube, status));
    }
  }

  static void show(Products products) {
    Messages.log(products.report());
    products.curves().forEach(curve -> show(curve.getImagePlus()));
    products.pictures().forEach(Windows::show);
    if (products.removed() != null) {
      show(products.removed());
    }
    if (products.table() != null) {
      products.table().show(WindowManager.makeUniqueName(products.image().getTitle()) + " values");
    }
    show(products.image());
  }

  static void show(ImagePlus image) {
    image.setTitle(WindowManager.makeUniqueName(image.getTitle()));
    if (image.getProperty(Plot.PROPERTY_KEY) instanceof Plot plot
        && !GraphicsEnvironment.isHeadless()) {
      plot.show();
      return;
    }
    image.resetDisplayRange();
    image.show();
    if (image.getWindow() != null) {
      magnify(image);
    }
  }

  private static void magnify(ImagePlus image) {
    int longest = Math.max(image.getWidth(), image.getHeight());
    for (int zooms = 0;
        zooms < 12 && longest * image.getCanvas().getMagnification() * 1.5 <= COMFORTABLE_SIZE;
        zooms++) {
      image.getCanvas().zoomIn(0, 0);
    }
  }
}
