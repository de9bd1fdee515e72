package org.spectraprep.methods.baseline.network;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * One pass of a trained network over a few spectra. A signal is {@code [channel][position * width +
 * spectrum]}, so that a tap of a convolution is a shifted copy and the sums are long vector loops.
 */
final class Inference implements Layers<float[][]> {
  private final FloatBuffer weights;
  private final int width;

  private Inference(float[] weights, int width) {
    this.weights = FloatBuffer.wrap(weights);
    this.width = width;
  }

  /** Features and outputs are {@code [row][bin]}, one array for each spectrum. */
  static List<float[][]> run(Network network, float[] weights, List<float[][]> features) {
    int width = features.size();
    int bins = features.get(0)[0].length;
    float[][] input = new float[Sketch.FEATURES][bins * width];
    for (int p = 0; p < width; p++) {
      for (int row = 0; row < input.length; row++) {
        float[] values = features.get(p)[row];
        for (int b = 0; b < bins; b++) {
          input[row][b * width + p] = values[b];
        }
      }
    }
    float[][] output = network.apply(new Inference(weights, width), input);
    List<float[][]> outputs = new ArrayList<>();
    for (int p = 0; p < width; p++) {
      float[][] own = new float[output.length][bins];
      for (int row = 0; row < own.length; row++) {
        for (int b = 0; b < bins; b++) {
          own[row][b] = output[row][b * width + p];
        }
      }
      outputs.add(own);
    }
    return outputs;
  }

  @Override
  public float[][] convolve(float[][] input, int channels, int kernel, int stride, int dilation) {
    int taps = input.length * kernel;
    int size = ((input[0].length / width - 1) / stride + 1) * width;
    // Taps go four at a time; the factors of those beyond the last stay zero.
    float[][] factors = new float[channels][taps + 3];
    float[][] output = new float[channels][size];
    for (float[] row : factors) {
      weights.get(row, 0, taps);
    }
    for (float[] row : output) {
      Arrays.fill(row, weights.get());
    }
    float[][] shifted = new float[4][size];
    for (int first = 0; first < taps; first += 4) {
      for (int tap = first; tap < Math.min(taps, first + 4); tap++) {
        shift(
            input[tap / kernel],
            (tap % kernel - kernel / 2) * dilation,
            stride,
            shifted[tap - first]);
      }
      for (int channel = 0; channel < channels; channel++) {
        addFour(factors[channel], first, shifted, output[channel]);
      }
    }
    return output;
  }

  @Override
  public float[][] relu(float[][] input) {
    float[][] output = new float[input.length][input[0].length];
    for (int channel = 0; channel < input.length; channel++) {
      rectify(input[channel], output[channel]);
    }
    return output;
  }

  @Override
  public float[][] add(float[][] first, float[][] second) {
    float[][] output = new float[first.length][first[0].length];
    for (int channel = 0; channel < first.length; channel++) {
      sum(first[channel], second[channel], output[channel]);
    }
    return output;
  }

  @Override
  public float[][] join(float[][] first, float[][] second) {
    return Stream.concat(Arrays.stream(first), Arrays.stream(second)).toArray(float[][]::new);
  }

  @Override
  public float[][] stretch(float[][] input, float[][] like) {
    float[][] output = new float[input.length][like[0].length];
    for (int channel = 0; channel < input.length; channel++) {
      for (int position = 0; position * width < like[0].length; position++) {
        System.arraycopy(
            input[channel], position / 2 * width, output[channel], position * width, width);
      }
    }
    return output;
  }

  @Override
  public float[][] withNoise(float[][] input) {
    return join(input, new float[1][input[0].length]);
  }

  @Override
  public float[][] sample(float[][] mean, float[][] logVariance) {
    return mean;
  }

  /** Position i of the target becomes position {@code i * stride + offset} of the source, or 0. */
  private void shift(float[] source, int offset, int stride, float[] target) {
    Arrays.fill(target, 0);
    int first = Math.max(0, -Math.floorDiv(offset, stride));
    int end =
        Math.min(
            target.length / width, Math.floorDiv(source.length / width - 1 - offset, stride) + 1);
    int run = stride == 1 ? end - first : 1;
    for (int i = first; i < end; i += run) {
      System.arraycopy(source, (i * stride + offset) * width, target, i * width, run * width);
    }
  }

  private static void addFour(float[] factors, int first, float[][] rows, float[] sum) {
    float fa = factors[first];
    float fb = factors[first + 1];
    float fc = factors[first + 2];
    float fd = factors[first + 3];
    float[] a = rows[0];
    float[] b = rows[1];
    float[] c = rows[2];
    float[] d = rows[3];
    for (int i = 0; i < sum.length; i++) {
      sum[i] += fa * a[i] + fb * b[i] + fc * c[i] + fd * d[i];
    }
  }

  private static void rectify(float[] input, float[] output) {
    for (int i = 0; i < input.length; i++) {
      output[i] = (input[i] + Math.abs(input[i])) * 0.5f;
    }
  }

  private static void sum(float[] first, float[] second, float[] output) {
    for (int i = 0; i < first.length; i++) {
      output[i] = first[i] + second[i];
    }
  }
}
