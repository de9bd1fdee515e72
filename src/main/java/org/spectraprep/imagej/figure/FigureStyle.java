package org.spectraprep.imagej.figure;

import java.util.List;
import java.util.OptionalDouble;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Require;

/**
 * What the user may choose of a figure.
 *
 * @param millimeters the width in print
 * @param labels one for each colour bar, or for the value axis; none to take the image's own
 * @param min the value at the start of the colours or of the value axis; none for the window's
 * @param scaleBar its length in the image's unit; 0 for a round one
 * @param opacity that of a map over the photo
 */
public record FigureStyle(
    double millimeters,
    List<String> labels,
    OptionalDouble min,
    OptionalDouble max,
    double scaleBar,
    double opacity) {
  public FigureStyle {
    Require.that(millimeters >= 40 && millimeters <= 1000, "width", "40 to 1000 mm", millimeters);
    Require.that(scaleBar >= 0, "scalebar", "0 or more", scaleBar);
    Require.that(opacity >= 0 && opacity <= 1, "opacity", "from 0 to 1", opacity);
    if (min.isPresent() && max.isPresent() && min.getAsDouble() >= max.getAsDouble()) {
      throw new ParameterException("min must be less than max.");
    }
  }

  double points() {
    return millimeters / Figure.MM_PER_INCH * Figure.POINTS_PER_INCH;
  }

  /** The width that is left for the data. */
  double pointsBeside(double taken) {
    if (points() - taken < points() / 4) {
      throw new ParameterException(
          "The labels and bars leave no room in " + millimeters + " mm. Raise the width.");
    }
    return points() - taken;
  }
}
