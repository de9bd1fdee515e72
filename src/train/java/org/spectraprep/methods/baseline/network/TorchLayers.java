package org.spectraprep.methods.baseline.network;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDArrays;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import ai.djl.nn.Activation;
import ai.djl.nn.convolutional.Conv1d;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One pass of a network in PyTorch, over signals shaped {@code (spectrum, channel, position)}. */
final class TorchLayers implements Layers<NDArray> {
  /** The latents start with little noise, or the decoder would learn to ignore them. */
  private static final float LOG_VARIANCE_OFFSET = -4;

  private final NDManager manager;
  private final @Nullable Random random;
  private final NDArray weights;
  private final Iterator<NDArray> pieces;
  private NDArray divergence;

  /** Without a source of noise, it runs as the plugin does. */
  TorchLayers(NDManager manager, Parameters parameters, @Nullable Random random) {
    this.manager = manager;
    this.random = random;
    weights = manager.create(parameters.values);
    weights.setRequiresGradient(true);
    long[] ends =
        parameters.kernels.stream()
            .flatMapToInt(k -> IntStream.of(k.size(), k.outputs()))
            .asLongStream()
            .toArray();
    Arrays.parallelPrefix(ends, Long::sum);
    pieces = weights.split(ends).iterator();
    divergence = manager.create(0f);
  }

  float[] gradient() {
    return weights.getGradient().toFloatArray();
  }

  /** The Kullback-Leibler divergence of the latents from a standard normal, for each latent. */
  NDArray divergence() {
    return divergence;
  }

  @Override
  public NDArray convolve(NDArray input, int channels, int kernel, int stride, int dilation) {
    NDArray factors = pieces.next().reshape(channels, -1, kernel);
    return Conv1d.conv1d(
            input,
            factors,
            pieces.next(),
            new Shape(stride),
            new Shape(kernel / 2 * dilation),
            new Shape(dilation))
        .head();
  }

  @Override
  public NDArray relu(NDArray input) {
    return Activation.relu(input);
  }

  @Override
  public NDArray add(NDArray first, NDArray second) {
    return first.add(second);
  }

  @Override
  public NDArray join(NDArray first, NDArray second) {
    return first.concat(second, 1);
  }

  @Override
  public NDArray stretch(NDArray input, NDArray like) {
    NDArray doubled =
        NDArrays.stack(new NDList(input, input), 3).reshape(input.size(0), input.size(1), -1);
    return doubled.size(2) == like.size(2) ? doubled : doubled.get(":, :, :{}", like.size(2));
  }

  @Override
  public NDArray withNoise(NDArray input) {
    return join(input, noise(new Shape(input.size(0), 1, input.size(2))).mul(0.1f));
  }

  @Override
  public NDArray sample(NDArray mean, NDArray logVariance) {
    NDArray log = logVariance.add(LOG_VARIANCE_OFFSET).clip(-20, 4);
    divergence = mean.square().add(log.exp()).sub(log).sub(1).mean().div(2);
    return mean.add(log.div(2).exp().mul(noise(mean.getShape())));
  }

  private NDArray noise(Shape shape) {
    float[] values = new float[(int) shape.size()];
    for (int i = 0; random != null && i < values.length; i++) {
      values[i] = (float) random.nextGaussian();
    }
    return manager.create(values, shape);
  }
}
