package org.spectraprep.spectra;

import java.util.List;

/** A stack of labelled images that are not spectra: coefficients, quality maps, correlations. */
public record Picture(String title, int width, int height, Scale scale, List<Plane> planes) {
  /** One image, row by row. */
  public record Plane(String label, float[] values) {}
}
