package org.spectraprep.spectra;

/**
 * The size of a pixel and the position of the first, in one unit of length.
 *
 * @param pixelWidth the distance from one column to the next
 * @param pixelHeight the distance from one row to the next
 * @param originX the x position of the first pixel
 * @param originY its y position
 * @param unit that of all the others, such as {@link #MICROMETER}
 * @param layerStep the distance from one depth of a volume to the next; 0 if it is not known
 */
public record Scale(
    double pixelWidth,
    double pixelHeight,
    double originX,
    double originY,
    String unit,
    double layerStep) {
  public static final Scale NONE = new Scale(1, 1, 0, 0, "pixel");
  public static final String MICROMETER = "µm";

  /**
   * A scale without a step between layers.
   *
   * @param pixelWidth the distance from one column to the next
   * @param pixelHeight the distance from one row to the next
   * @param originX the position of the first column
   * @param originY the position of the first row
   * @param unit the unit of all the others
   */
  public Scale(double pixelWidth, double pixelHeight, double originX, double originY, String unit) {
    this(pixelWidth, pixelHeight, originX, originY, unit, 0);
  }

  public boolean isCalibrated() {
    return !equals(NONE);
  }

  /**
   * The same scale for a volume.
   *
   * @param step the distance from one depth to the next; anything but a positive number is unknown
   * @return the new scale, which is no scale if this is none
   */
  public Scale withLayerStep(double step) {
    return isCalibrated()
        ? new Scale(
            pixelWidth,
            pixelHeight,
            originX,
            originY,
            unit,
            step > 0 && Double.isFinite(step) ? step : 0)
        : this;
  }
}
