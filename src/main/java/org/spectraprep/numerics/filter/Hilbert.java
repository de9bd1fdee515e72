package org.spectraprep.numerics.filter;

/** The discrete Hilbert transform of one period of a signal, of any length: cos becomes sin. */
public final class Hilbert {
  private final int size;
  private final Fourier kernel;

  public Hilbert(int size) {
    this.size = size;
    // On any other length than a power of two, the lags need room so as not to wrap onto each
    // other.
    double[] lags = new double[Integer.bitCount(size) == 1 ? size : Fourier.lengthFor(2 * size)];
    for (int lag = 1; lag < size; lag++) {
      double angle = Math.PI * lag / size;
      double alternating = (lag % 2 == 0 ? 1 : -1) * (size % 2 == 0 ? Math.cos(angle) : 1);
      lags[lag] = (Math.cos(angle) - alternating) / (size * Math.sin(angle));
      lags[lags.length - lag] = -lags[lag];
    }
    kernel = Fourier.of(lags, lags.length);
  }

  public double[] of(double[] values) {
    return Fourier.of(values, kernel.real().length).convolved(kernel, size);
  }
}
