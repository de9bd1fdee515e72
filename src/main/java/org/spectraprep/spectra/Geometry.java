package org.spectraprep.spectra;

/** Where the spectra lie. Pixels count along x, then y, then layer. A set of N spectra is N x 1. */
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

  public static Geometry of(int width, int height) {
    return of(width, height, Scale.NONE);
  }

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

  public int x(int pixel) {
    return pixel % width;
  }

  public int y(int pixel) {
    return pixel / width % height;
  }

  /** The pixel at this offset in the same layer, or -1 beyond the edge. */
  public int neighbor(int pixel, int dx, int dy) {
    int x = x(pixel) + dx;
    int y = y(pixel) + dy;
    return x < 0 || x >= width || y < 0 || y >= height ? -1 : pixel + dy * width + dx;
  }
}
