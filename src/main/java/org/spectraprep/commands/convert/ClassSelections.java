package org.spectraprep.commands.convert;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.plugin.filter.ThresholdToSelection;
import ij.process.ImageProcessor;
import java.util.List;
import java.util.function.Consumer;

/** The classes of a label image as selections, which travel in its overlay. */
public final class ClassSelections {
  private static final String PROPERTY = "spectraprep.classes";

  /** Tracing the outline of a speckled class takes minutes beyond this many pixels. */
  private static final long MAX_PIXELS = 1 << 19;

  private ClassSelections() {}

  /** One selection for each class in each layer. Classes count from 1. */
  public static void attach(ImagePlus labels, List<String> names, Consumer<String> notes) {
    ImageStack stack = labels.getStack();
    if ((long) labels.getWidth() * labels.getHeight() * stack.getSize() > MAX_PIXELS) {
      notes.accept(
          "The map is too large to outline every cluster. For a selection, threshold the image at a cluster's number and use Edit > Selection > Create Selection.");
      return;
    }
    Overlay overlay = new Overlay();
    for (int layer = 1; layer <= stack.getSize(); layer++) {
      ImageProcessor plane = stack.getProcessor(layer).duplicate();
      for (int k = 0; k < names.size(); k++) {
        plane.setThreshold(k + 1, k + 1, ImageProcessor.NO_LUT_UPDATE);
        Roi roi = new ThresholdToSelection().convert(plane);
        if (roi != null) {
          roi.setName(names.get(k) + (stack.getSize() > 1 ? " layer " + layer : ""));
          roi.setPosition(stack.getSize() > 1 ? layer : 0);
          overlay.add(roi);
        }
      }
    }
    labels.setOverlay(overlay);
    labels.setHideOverlay(true);
    labels.setProperty(PROPERTY, overlay);
  }

  /** Copies of what {@link #attach} found; none for any other image. */
  public static List<Roi> of(ImagePlus image) {
    return image.getProperty(PROPERTY) instanceof Overlay overlay
        ? List.of(overlay.duplicate().toArray())
        : List.of();
  }
}
