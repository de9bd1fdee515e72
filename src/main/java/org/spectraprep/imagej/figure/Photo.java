package org.spectraprep.imagej.figure;

import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.process.ColorProcessor;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.Optional;
import org.spectraprep.io.vendor.WdfPhoto;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Scale;

/** The microscope's photo: an RGB image in stage coordinates, with the map's outline as overlay. */
public record Photo(ImagePlus image) {
  private static final String MAP = "map";

  /** The photo that the file of these spectra holds, if any. */
  public static Optional<Photo> read(Path file, Cube spectra) {
    return WdfPhoto.of(file).map(found -> of(found, spectra));
  }

  /** The image as a photo, if it has the outline of a map on it; a saved TIFF keeps that. */
  public static Optional<Photo> behind(ImagePlus image) {
    return image.getBitDepth() == 24
            && image.getOverlay() != null
            && image.getOverlay().get(MAP) != null
        ? Optional.of(new Photo(image))
        : Optional.empty();
  }

  /** What the photo covers. Its calibration gives the corner of a pixel. */
  Rectangle2D field() {
    return onStage(new Rectangle2D.Double(0, 0, image.getWidth(), image.getHeight()));
  }

  Rectangle2D outline() {
    return onStage(image.getOverlay().get(MAP).getFloatBounds());
  }

  /** Whether this image is of the outlined map, or of a part of it. */
  public boolean shows(ImagePlus map) {
    Rectangle2D area = fieldOfMap(map);
    // A saved calibration and a saved overlay are rounded, so half a pixel may stick out.
    double slackX = area.getWidth() / map.getWidth() / 2;
    double slackY = area.getHeight() / map.getHeight() / 2;
    return map.getCalibration().getUnit().equals(image.getCalibration().getUnit())
        && outline().contains(area.getMinX() + slackX, area.getMinY() + slackY)
        && outline().contains(area.getMaxX() - slackX, area.getMaxY() - slackY);
  }

  /** A map's calibration gives the point that was measured, which is the middle of its pixel. */
  static Rectangle2D fieldOfMap(ImagePlus map) {
    Calibration scale = map.getCalibration();
    return new Rectangle2D.Double(
        (-0.5 - scale.xOrigin) * scale.pixelWidth,
        (-0.5 - scale.yOrigin) * scale.pixelHeight,
        map.getWidth() * scale.pixelWidth,
        map.getHeight() * scale.pixelHeight);
  }

  private Rectangle2D onStage(Rectangle2D pixels) {
    Calibration scale = image.getCalibration();
    return new Rectangle2D.Double(
        scale.getX(pixels.getX()),
        scale.getY(pixels.getY()),
        pixels.getWidth() * scale.pixelWidth,
        pixels.getHeight() * scale.pixelHeight);
  }

  private static Photo of(WdfPhoto found, Cube spectra) {
    ImagePlus image =
        new ImagePlus(spectra.metadata().name() + " photo", new ColorProcessor(found.image()));
    Calibration scale = image.getCalibration();
    scale.setUnit(Scale.MICROMETER);
    scale.pixelWidth = found.field().getWidth() / image.getWidth();
    scale.pixelHeight = found.field().getHeight() / image.getHeight();
    scale.xOrigin = -found.field().getX() / scale.pixelWidth;
    scale.yOrigin = -found.field().getY() / scale.pixelHeight;
    AffineTransform toPixels =
        new AffineTransform(
            1 / scale.pixelWidth, 0, 0, 1 / scale.pixelHeight, scale.xOrigin, scale.yOrigin);
    if (Double.isFinite(found.measured().getMaxX() + found.measured().getMaxY())) {
      Roi outline = outline(found, spectra.geometry(), toPixels);
      outline.setStrokeColor(Color.YELLOW);
      image.setOverlay(new Overlay(outline));
    }
    return new Photo(image);
  }

  /** A line scan and a section through the depth are lines on the surface. */
  private static Roi outline(WdfPhoto found, Geometry geometry, AffineTransform toPixels) {
    Rectangle2D points = found.measured();
    Scale steps = geometry.scale();
    if (geometry.height() == 1
        || points.getWidth() < steps.pixelWidth() / 2
        || points.getHeight() < steps.pixelHeight() / 2) {
      Point2D from = toPixels.transform(found.ends().getP1(), null);
      Point2D to = toPixels.transform(found.ends().getP2(), null);
      // ImageJ draws a line between the middles of pixels.
      return new Line(from.getX() - 0.5, from.getY() - 0.5, to.getX() - 0.5, to.getY() - 0.5);
    }
    Rectangle2D box =
        toPixels
            .createTransformedShape(
                new Rectangle2D.Double(
                    points.getX() - steps.pixelWidth() / 2,
                    points.getY() - steps.pixelHeight() / 2,
                    points.getWidth() + steps.pixelWidth(),
                    points.getHeight() + steps.pixelHeight()))
            .getBounds2D();
    Roi outline = new Roi(box.getX(), box.getY(), box.getWidth(), box.getHeight());
    outline.setName(MAP);
    return outline;
  }
}
