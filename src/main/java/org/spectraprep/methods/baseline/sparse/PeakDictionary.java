package org.spectraprep.methods.baseline.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectraprep.numerics.fit.PseudoVoigt;
import org.spectraprep.numerics.linalg.BandedCholesky;

/**
 * Copies of one peak at even steps along a spectrum: the columns of a band matrix A.
 *
 * @param shape the peak, of odd length, with its summit in the middle
 * @param step the channels from one copy to the next
 * @param channels the length of the spectrum
 */
public record PeakDictionary(double[] shape, int step, int channels) {
  /** A Lorentzian's tails are cut here, which keeps the matrices narrow. */
  private static final double MAX_WIDTHS = 3;

  /** A Gaussian is cut at this share of its height, for the same reason. */
  private static final double MIN_HEIGHT = 0.01;

  /** Peaks of height 1 and this full width at half height. */
  public static PeakDictionary of(double width, double lorentzian, int step, int channels) {
    PseudoVoigt band = new PseudoVoigt(0, width, lorentzian);
    int reach =
        (int)
            IntStream.rangeClosed(1, (int) (MAX_WIDTHS * width))
                .takeWhile(i -> i < channels && band.at(i) >= MIN_HEIGHT)
                .count();
    return new PeakDictionary(
        IntStream.rangeClosed(-reach, reach).mapToDouble(band::at).toArray(), step, channels);
  }

  public PeakDictionary withUnitNorm() {
    double norm = Math.sqrt(Arrays.stream(shape).map(v -> v * v).sum());
    return new PeakDictionary(Arrays.stream(shape).map(v -> v / norm).toArray(), step, channels);
  }

  public int size() {
    return (channels - 1) / step + 1;
  }

  /** {@code spectrum -= A heights} */
  public void subtract(double[] heights, double[] spectrum) {
    for (int atom = 0; atom < heights.length; atom++) {
      double height = heights[atom];
      if (height != 0) {
        int start = start(atom);
        int end = Math.min(channels, start + shape.length);
        for (int c = Math.max(0, start); c < end; c++) {
          spectrum[c] -= height * shape[c - start];
        }
      }
    }
  }

  /** {@code A' spectrum} */
  public double[] correlate(double[] spectrum) {
    double[] products = new double[size()];
    for (int atom = 0; atom < products.length; atom++) {
      int start = start(atom);
      int end = Math.min(channels, start + shape.length);
      double sum = 0;
      for (int c = Math.max(0, start); c < end; c++) {
        sum += spectrum[c] * shape[c - start];
      }
      products[atom] = sum;
    }
    return products;
  }

  /** {@code A'A}, as {@link BandedCholesky} takes it. */
  public double[][] gram() {
    double[][] bands = new double[Math.min(size(), (shape.length - 1) / step + 1)][size()];
    for (int k = 0; k < bands.length; k++) {
      for (int atom = k; atom < size(); atom++) {
        int start = start(atom);
        int earlier = start(atom - k);
        for (int c = Math.max(0, start); c < Math.min(channels, earlier + shape.length); c++) {
          bands[k][atom] += shape[c - start] * shape[c - earlier];
        }
      }
    }
    return bands;
  }

  /** The largest eigenvalue of {@code A'A}, which belongs to equal heights throughout. */
  public double gain() {
    double area = Arrays.stream(shape).sum();
    return area * area / step;
  }

  private int start(int atom) {
    return atom * step - shape.length / 2;
  }
}
