package org.spectraprep.numerics.filter;

import java.util.Arrays;

/**
 * A spectrum at lower resolution, in equal stretches. A bin is the mean of the line through the
 * channels over its stretch, so a narrow band keeps its area wherever it falls.
 */
public record Bins(int channels, int count) {

  /** In channels. */
  public double width() {
    return (channels - 1.0) / count;
  }

  public double[] average(double[] spectrum) {
    double width = width();
    double[] means = new double[count];
    for (int b = 0; b < count; b++) {
      double start = b * width;
      double end = Math.min(channels - 1, start + width);
      for (int c = (int) start; c < end; c++) {
        double from = Math.max(start, c);
        double to = Math.min(end, c + 1);
        means[b] +=
            (to - from) * (spectrum[c] + ((from + to) / 2 - c) * (spectrum[c + 1] - spectrum[c]));
      }
      means[b] /= width;
    }
    return means;
  }

  /** A copy of the channels that lie in a bin, edges included. */
  public double[] within(int bin, double[] spectrum) {
    int first = (int) Math.ceil(bin * width() - 1e-9);
    int last = (int) ((bin + 1) * width() + 1e-9);
    return Arrays.copyOfRange(spectrum, first, last + 1);
  }

  /** Back to channels, along a Catmull-Rom curve that runs straight on beyond the ends. */
  public double[] expand(double[] values) {
    double[] padded = new double[count + 4];
    System.arraycopy(values, 0, padded, 2, count);
    for (int i = 1; i >= 0; i--) {
      padded[i] = 2 * padded[i + 1] - padded[i + 2];
      padded[count + 3 - i] = 2 * padded[count + 2 - i] - padded[count + 1 - i];
    }
    double step = 1 / width();
    double[] spectrum = new double[channels];
    for (int c = 0; c < channels; c++) {
      double position = c * step + 1.5;
      int i = (int) position;
      double t = position - i;
      double rise = padded[i + 1] - padded[i];
      double left = (padded[i + 1] - padded[i - 1]) / 2;
      double right = (padded[i + 2] - padded[i]) / 2;
      spectrum[c] =
          padded[i]
              + t * (left + t * (3 * rise - 2 * left - right + t * (left + right - 2 * rise)));
    }
    return spectrum;
  }
}
