package org.spectraprep.spectra;

import java.util.List;

/**
 * A stack of labelled images that are not spectra: coefficients, quality maps, correlations.
 *
 * @param title a name for the window
 * @param width the pixels in a row
 * @param height the number of rows
 * @param scale the size of a pixel, and the position of the first
 * @param planes the images
 */
public record Picture(String title, int width, int height, Scale scale, List<Plane> planes) {
  /**
   * One image, row by row.
   *
   * @param label what the image shows
   * @param values width times height of them
   */
  public record Plane(String label, float[] values) {}
}
