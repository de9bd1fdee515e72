package org.spectraprep.spectra;

/**
 * Where the spectra lie. Pixels count along x, then y, then layer. A set of N spectra is N x 1.
 *
 * @param width the pixels in a row
 * @param height the number of rows
 * @param stacking the layers, and their order in an ImageJ hyperstack
 * @param scale the size of a pixel, and the position of the first
 */
public record Geometry(int width, int height, Stacking stacking, Scale scale) {
  public Geometry {
    if (width < 1
        || height < 1
        || (double) width * height * stacking.layers() > Integer.MAX_VALUE - 8) {
      throw new DataException(
          "A map of "
              + width
              + " x "
              + height
              + " pixels is not possible: it takes 1 to 2 billion spectra.");
    }
  }

  /**
   * A map of one layer, with no spatial calibration.
   *
   * @param width the pixels in a row
   * @param height the number of rows
   */
  public static Geometry of(int width, int height) {
    return of(width, height, Scale.NONE);
  }

  /**
   * A calibrated map of one layer.
   *
   * @param width the pixels in a row
   * @param height the number of rows
   * @param scale the size of a pixel, and the position of the first
   */
  public static Geometry of(int width, int height, Scale scale) {
    return new Geometry(width, height, Stacking.PLAIN, scale);
  }

  public int layers() {
    return stacking.layers();
  }

  public int planeSize() {
    return width * height;
  }

  public int pixels() {
    return planeSize() * layers();
  }

  /**
   * A pixel's column, from 0.
   *
   * @param pixel the pixel's index in the cube, from 0: along x, then y, then layer
   */
  public int x(int pixel) {
    return pixel % width;
  }

  /**
   * A pixel's row within its layer, from 0.
   *
   * @param pixel the pixel's index in the cube, from 0: along x, then y, then layer
   */
  public int y(int pixel) {
    return pixel / width % height;
  }

  /**
   * The pixel at this offset in the same layer, or -1 beyond the edge.
   *
   * @param pixel the pixel's index in the cube, from 0: along x, then y, then layer
   * @param dx pixels to the right
   * @param dy pixels down
   */
  public int neighbor(int pixel, int dx, int dy) {
    int x = x(pixel) + dx;
    int y = y(pixel) + dy;
    return x < 0 || x >= width || y < 0 || y >= height ? -1 : pixel + dy * width + dx;
  }
}
