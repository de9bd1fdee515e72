package org.spectraprep.spectra;

/**
 * The size of a pixel and the position of the first, in one unit of length.
 *
 * @param pixelWidth the distance from one column to the next
 * @param pixelHeight the distance from one row to the next
 * @param originX the x position of the first pixel
 * @param originY its y position
 * @param unit that of all four, such as {@link #MICROMETER}
 */
public record Scale(
    double pixelWidth, double pixelHeight, double originX, double originY, String unit) {
  public static final Scale NONE = new Scale(1, 1, 0, 0, "pixel");
  public static final String MICROMETER = "µm";

  public boolean isCalibrated() {
    return !equals(NONE);
  }
}
