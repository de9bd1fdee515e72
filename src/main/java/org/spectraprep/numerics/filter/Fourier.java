package org.spectraprep.numerics.filter;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The discrete Fourier transform of a real signal, on a length that is a power of two. */
public record Fourier(double[] real, double[] imaginary) {
  /** The shortest length that holds this many values. */
  public static int lengthFor(int values) {
    return Integer.highestOneBit(2 * values - 1);
  }

  /** Transforms the values, followed by zeros up to the length. */
  public static Fourier of(double[] values, int length) {
    double[][] parts = {Arrays.copyOf(values, length), new double[length]};
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.FORWARD);
    return new Fourier(parts[0], parts[1]);
  }

  public double power(int bin) {
    return real[bin] * real[bin] + imaginary[bin] * imaginary[bin];
  }

  /** The first {@code count} values of the circular convolution of the two signals. */
  public double[] convolved(Fourier other, int count) {
    double[][] parts = new double[2][real.length];
    for (int i = 0; i < real.length; i++) {
      parts[0][i] = real[i] * other.real[i] - imaginary[i] * other.imaginary[i];
      parts[1][i] = real[i] * other.imaginary[i] + imaginary[i] * other.real[i];
    }
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.INVERSE);
    return Arrays.copyOf(parts[0], count);
  }
}
