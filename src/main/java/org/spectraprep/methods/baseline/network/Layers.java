package org.spectraprep.methods.baseline.network;

/**
 * The operations that the networks are written in. The trainer and the plugin each implement them,
 * so an architecture is stated once. Weights are taken in the order of the calls.
 *
 * @param <T> a batch of signals with several channels each
 */
interface Layers<T> {
  /** A convolution with a bias, padded with zeros so that a stride of 1 keeps the length. */
  T convolve(T input, int channels, int kernel, int stride, int dilation);

  default T convolve(T input, int channels, int kernel) {
    return convolve(input, channels, kernel, 1, 1);
  }

  T relu(T input);

  T add(T first, T second);

  /** The channels of both. */
  T join(T first, T second);

  /** Each position twice, cut to the length of {@code like}. */
  T stretch(T input, T like);

  /** The input and one more channel: normal noise in training, zeros afterwards. */
  T withNoise(T input);

  /** A draw from this normal distribution in training, its mean afterwards. */
  T sample(T mean, T logVariance);
}
