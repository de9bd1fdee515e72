package org.spectraprep.methods.baseline.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The weights of one network as a flat array, with the state of their Adam optimizer. */
final class Parameters {
  private static final double MOMENTUM = 0.9;
  private static final double MEMORY = 0.99;

  /** Gradients are cut to this multiple of their recent size. */
  private static final double CLIP = 2;

  /** An architecture, for any kind of signal. */
  interface Architecture {
    <T> T apply(Layers<T> layers, T input);
  }

  /** The weights of one convolution, which its biases follow. */
  record Kernel(int outputs, int inputs, int length) {
    int size() {
      return outputs * inputs * length;
    }
  }

  final List<Kernel> kernels = new ArrayList<>();
  final float[] values;
  private final double[] mean;
  private final double[] square;
  private double usualNorm;
  private int steps;

  /** The last layer starts at zero, so that training starts from a plain robust fit. */
  Parameters(Architecture architecture, int inputs, Random random) {
    architecture.apply(new Measuring(), inputs);
    values = new float[kernels.stream().mapToInt(k -> k.size() + k.outputs()).sum()];
    mean = new double[values.length];
    square = new double[values.length];
    int at = 0;
    for (Kernel kernel : kernels.subList(0, kernels.size() - 1)) {
      double sd = Math.sqrt(1.0 / (kernel.inputs() * kernel.length()));
      for (int i = 0; i < kernel.size(); i++) {
        values[at++] = (float) (sd * random.nextGaussian());
      }
      at += kernel.outputs();
    }
  }

  void descend(float[] gradient, double rate) {
    double norm =
        Math.sqrt(
            IntStream.range(0, gradient.length)
                .mapToDouble(i -> (double) gradient[i] * gradient[i])
                .sum());
    if (!Double.isFinite(norm)) {
      throw new IllegalStateException("Training diverged at step " + steps + ".");
    }
    steps++;
    double clip = usualNorm > 0 ? Math.min(1, CLIP * usualNorm / norm) : 1;
    usualNorm = usualNorm > 0 ? 0.95 * usualNorm + 0.05 * clip * norm : norm;
    double unbiased =
        rate * Math.sqrt(1 - Math.pow(MEMORY, steps)) / (1 - Math.pow(MOMENTUM, steps));
    for (int i = 0; i < values.length; i++) {
      double g = clip * gradient[i];
      mean[i] = MOMENTUM * mean[i] + (1 - MOMENTUM) * g;
      square[i] = MEMORY * square[i] + (1 - MEMORY) * g * g;
      values[i] -= (float) (unbiased * mean[i] / (Math.sqrt(square[i]) + 1e-8));
    }
  }

  /** Follows only the number of channels, to list the kernels. */
  private final class Measuring implements Layers<Integer> {
    @Override
    public Integer convolve(Integer input, int channels, int kernel, int stride, int dilation) {
      kernels.add(new Kernel(channels, input, kernel));
      return channels;
    }

    @Override
    public Integer relu(Integer input) {
      return input;
    }

    @Override
    public Integer add(Integer first, Integer second) {
      return first;
    }

    @Override
    public Integer join(Integer first, Integer second) {
      return first + second;
    }

    @Override
    public Integer stretch(Integer input, Integer like) {
      return input;
    }

    @Override
    public Integer withNoise(Integer input) {
      return input + 1;
    }

    @Override
    public Integer sample(Integer mean, Integer logVariance) {
      return mean;
    }
  }
}
