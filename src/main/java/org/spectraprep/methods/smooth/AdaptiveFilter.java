package org.spectraprep.methods.smooth;

import java.util.stream.IntStream;
import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.PerSpectrum;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Require;

/**
 * Predicts each channel from its neighbours, with weights that learn by normalised least mean
 * squares at a rate that grows with the error. After Wu and Zhou 2024,
 * doi:10.3389/fchem.2024.1409527.
 *
 * @param window the odd number of channels in the moving window
 * @param rate the largest step of the learning
 * @param noise the noise's standard deviation, or 0 to estimate it from each spectrum
 */
public record AdaptiveFilter(int window, double rate, double noise)
    implements PerSpectrum, AlongSpectrum {
  /** The share of the rate at which the weights still learn where there is only noise. */
  private static final double IDLE_RATE = 0.02;

  public AdaptiveFilter {
    Require.oddWindow("window", window);
    Require.between("window", window, 5, 201);
    Require.fraction("rate", rate);
    Require.nonNegative("noise", noise);
  }

  @Override
  public int minimumChannels() {
    return window;
  }

  @Override
  public double[] process(Spectrum spectrum) {
    double[] values = spectrum.values();
    double[] sd = WhiteNoise.of(spectrum, noise);
    double[] padded = Ends.pad(values, window / 2);
    double[] smooth = new double[values.length];
    // The mean of both directions lags in neither.
    for (boolean upwards : new boolean[] {true, false}) {
      double[] weights = parabolaWeights();
      sweep(padded, weights, sd, !upwards);
      Rows.addScaled(0.5, sweep(padded, weights, sd, upwards), smooth, smooth.length);
    }
    WhiteNoise.restoreMissed(values, smooth, sd);
    return smooth;
  }

  /** The start: what the least-squares parabola through the neighbours adds to their mean. */
  private double[] parabolaWeights() {
    double[] squares = IntStream.rangeClosed(1, window / 2).mapToDouble(k -> k * k).toArray();
    double[] centered = Vectors.centered(squares);
    return Vectors.times((centered[0] - squares[0]) / Vectors.dot(centered, centered), centered);
  }

  /** Returns the predictions, and leaves the weights as they have learned to be. */
  private double[] sweep(double[] padded, double[] weights, double[] sd, boolean upwards) {
    int radius = weights.length;
    double[] predictions = new double[padded.length - 2 * radius];
    double[] pairs = new double[radius];
    for (int i = 0; i < predictions.length; i++) {
      int c = radius + (upwards ? i : predictions.length - 1 - i);
      // Neighbours count in pairs and from their mean, so that no weights can move a band or a
      // line.
      double mean = 0;
      for (int k = 0; k < radius; k++) {
        pairs[k] = (padded[c - k - 1] + padded[c + k + 1]) / 2;
        mean += pairs[k] / radius;
      }
      for (int k = 0; k < radius; k++) {
        pairs[k] -= mean;
      }
      predictions[c - radius] = mean + Vectors.dot(weights, pairs);
      double error = padded[c] - predictions[c - radius];
      double variance = sd[c - radius] * sd[c - radius];
      double surprise = 2 / (1 + Math.exp(-error * error / (9 * variance))) - 1;
      double step = rate * (IDLE_RATE + (1 - IDLE_RATE) * surprise);
      Rows.addScaled(
          step * error / (Vectors.dot(pairs, pairs) + radius * variance), pairs, weights, radius);
    }
    return predictions;
  }
}
