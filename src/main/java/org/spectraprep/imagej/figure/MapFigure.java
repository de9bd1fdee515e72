package org.spectraprep.imagej.figure;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.ParameterException;

/**
 * An image in its true shape, with a scale bar below and a colour bar for each channel. The picture
 * of a series, whose two directions have different units, gets axes in place of a bar.
 */
public final class MapFigure implements Figure {
  private static final double MARGIN = 4;
  private static final double KEY_GAP = 6;
  private static final double BAR_THICKNESS = 2.5;
  private static final double FOOTER = Pen.GAP + Pen.LINE_HEIGHT;
  private static final Color NO_VALUE = new Color(0xD9D9D9);

  /** The photo shows this share of the map's longer side all round it. */
  private static final double SURROUNDINGS = 0.3;

  /**
   * In shares of the figure's width: a colour bar's title needs the first, a page sets the second.
   */
  private static final double MIN_HEIGHT = 0.55;

  private static final double MAX_HEIGHT = 1.3;
  private static final double SERIES_ASPECT = 0.8;

  private final ImagePlus image;
  private final FigureStyle style;
  private final @Nullable Photo photo;
  private final ShownChannels channels;
  private final List<Ruler> axes;

  /** What is in view, in the image's unit, and where that lies on the page. */
  private final Rectangle2D view;

  private final Rectangle2D box;
  private final double barLength;

  public MapFigure(ImagePlus image, @Nullable Photo photo, FigureStyle style) {
    if (image.getBitDepth() == 24) {
      throw new DataException(
          image.getTitle()
              + " is an RGB image, which has no values for a colour bar. Choose a band image, a map or a plot.");
    }
    if (photo != null && !photo.shows(image)) {
      throw new DataException(
          image.getTitle()
              + " does not lie within the outline on "
              + photo.image().getTitle()
              + ". Use the photo from this map's own file.");
    }
    this.image = image;
    this.style = style;
    this.photo = photo;
    channels = ShownChannels.of(image, style);
    Rectangle2D field = Photo.fieldOfMap(image);
    axes = axesOf(image.getCalibration(), field);
    view = photo == null ? field : surroundings(field, photo);
    double left = MARGIN + (axes.isEmpty() ? 0 : axes.get(1).breadth());
    double keys = isComposite() ? 0 : KEY_GAP + channels.keys().get(0).breadth();
    double aspect = axes.isEmpty() ? view.getHeight() / view.getWidth() : SERIES_ASPECT;
    double room = style.pointsBeside(left + keys + MARGIN);
    double width = Math.min(room, MAX_HEIGHT * style.points() / aspect);
    box =
        new Rectangle2D.Double(
            left + (room - width) / (isComposite() ? 2 : 1), MARGIN, width, width * aspect);
    barLength = style.scaleBar() > 0 ? style.scaleBar() : Ruler.roundDown(0.35 * view.getWidth());
    if (axes.isEmpty() && barLength > view.getWidth()) {
      throw new ParameterException(
          "scalebar must fit the " + length(view.getWidth()) + " that are in view.");
    }
  }

  @Override
  public double width() {
    return style.points();
  }

  @Override
  public double height() {
    return MARGIN
        + (isComposite()
            ? footerEnd() + channels.keys().size() * ColorKey.DEPTH
            : Math.max(MARGIN + keyHeight(), footerEnd()));
  }

  @Override
  public void draw(Pen pen) {
    pen.within(box, () -> drawPixels(pen));
    pen.stroke(box, Color.BLACK);
    drawKeys(pen);
    double middle = box.getMaxY() + Pen.GAP + Pen.LINE_HEIGHT / 2;
    if (axes.isEmpty()) {
      drawScaleBar(pen, middle);
    } else {
      axes.get(0).drawBelow(pen, box);
      axes.get(1).drawBeside(pen, box, -1);
    }
    if (marksGaps()) {
      double y = middle + (axes.isEmpty() ? FOOTER : Ruler.DEPTH);
      pen.fill(
          new Rectangle2D.Double(box.getX(), y - Pen.TEXT / 2.0, Pen.TEXT, Pen.TEXT), NO_VALUE);
      pen.text("no value", box.getX() + Pen.TEXT + Pen.GAP, y, 0);
    }
  }

  /** Several bars beside the map would leave it a stamp, so they lie below. */
  private void drawKeys(Pen pen) {
    if (!isComposite()) {
      channels.keys().get(0).drawBeside(pen, box.getMaxX() + KEY_GAP, box.getY(), keyHeight());
      return;
    }
    for (int i = 0; i < channels.keys().size(); i++) {
      double top = footerEnd() + KEY_GAP + i * ColorKey.DEPTH;
      channels.keys().get(i).drawLying(pen, 2 * MARGIN, top, width() - 4 * MARGIN);
    }
  }

  private boolean isComposite() {
    return channels.keys().size() > 1;
  }

  private double footerEnd() {
    return box.getMaxY() + (axes.isEmpty() ? FOOTER : Ruler.DEPTH) + (marksGaps() ? FOOTER : 0);
  }

  private boolean marksGaps() {
    return photo == null && channels.hasGaps();
  }

  private double keyHeight() {
    return Math.max(box.getHeight(), MIN_HEIGHT * style.points());
  }

  private void drawPixels(Pen pen) {
    if (photo == null) {
      pen.fill(box, NO_VALUE);
      pen.image(channels.pixels(), box, false);
      return;
    }
    Rectangle2D map = onPage(Photo.fieldOfMap(image));
    pen.image(photo.image().getBufferedImage(), onPage(photo.field()), true);
    pen.graphics().setComposite(AlphaComposite.SrcOver.derive((float) style.opacity()));
    pen.image(channels.pixels(), map, false);
    pen.graphics().setComposite(AlphaComposite.SrcOver);
    pen.stroke(map, Color.WHITE);
  }

  private void drawScaleBar(Pen pen, double middle) {
    double points = barLength / view.getWidth() * box.getWidth();
    pen.fill(
        new Rectangle2D.Double(box.getX(), middle - BAR_THICKNESS / 2, points, BAR_THICKNESS),
        Color.BLACK);
    pen.text(length(barLength), box.getX() + points + Pen.GAP, middle, 0);
  }

  private String length(double value) {
    return Numbers.rounded(value, 6) + " " + image.getCalibration().getUnits();
  }

  private Rectangle2D onPage(Rectangle2D area) {
    double zoom = box.getWidth() / view.getWidth();
    return new Rectangle2D.Double(
        box.getX() + (area.getX() - view.getX()) * zoom,
        box.getY() + (area.getY() - view.getY()) * zoom,
        area.getWidth() * zoom,
        area.getHeight() * zoom);
  }

  private static Rectangle2D surroundings(Rectangle2D map, Photo photo) {
    double rim = SURROUNDINGS * Math.max(map.getWidth(), map.getHeight());
    return new Rectangle2D.Double(
            map.getX() - rim, map.getY() - rim, map.getWidth() + 2 * rim, map.getHeight() + 2 * rim)
        .createIntersection(photo.field().createUnion(map));
  }

  private static List<Ruler> axesOf(Calibration scale, Rectangle2D field) {
    return scale.getXUnit().equals(scale.getYUnit())
        ? List.of()
        : List.of(
            new Ruler(scale.getXUnit(), field.getMinX(), field.getMaxX()),
            new Ruler(scale.getYUnit(), field.getMaxY(), field.getMinY()));
  }
}
