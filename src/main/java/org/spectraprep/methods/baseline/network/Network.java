package org.spectraprep.methods.baseline.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The four architectures. docs/networks.md describes their training. */
public enum Network {
  /** Six dilated convolutions, which together see the whole spectrum. */
  CNN,
  /** A U-Net of residual blocks. */
  UNET,
  /** A smaller U-Net with a noise input, trained against a discriminator. */
  GAN,
  /** A variational autoencoder, which also predicts the size of its own error. */
  VAE;

  /** In bins. The shipped weights were trained with it, as with every size here. */
  private static final int KERNEL = 5;

  /** A bottleneck wide enough for a smooth background, and too narrow for the bands. */
  private static final int LATENTS = 12;

  /** The name in the step's id and of its file of weights. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** From the features of a {@link Sketch} to the outputs that a {@link Readout} takes. */
  <T> T apply(Layers<T> layers, T features) {
    T hidden =
        switch (this) {
          case CNN -> dilated(layers, features);
          case UNET -> unet(layers, features, 16, 16, 24, 32, 32);
          case GAN -> unet(layers, layers.withNoise(features), 12, 16, 16, 24, 24);
          case VAE -> autoencoder(layers, features);
        };
    return layers.convolve(hidden, this == VAE ? Readout.OUTPUTS + 1 : Readout.OUTPUTS, 1);
  }

  private static <T> T dilated(Layers<T> layers, T input) {
    T x = input;
    for (int dilation = 1; dilation <= 32; dilation *= 2) {
      x = layers.relu(layers.convolve(x, 16, 9, 1, dilation));
    }
    // The first layer's detail is lost on the way up, so the last one sees the input again.
    return layers.relu(layers.convolve(layers.join(x, input), 16, 1));
  }

  private static <T> T unet(Layers<T> layers, T input, int... widths) {
    List<T> skips = new ArrayList<>();
    T x = layers.relu(layers.convolve(input, widths[0], KERNEL));
    for (int level = 1; level < widths.length; level++) {
      skips.add(x);
      x = residual(layers, halve(layers, x, widths[level]), widths[level], 1);
    }
    for (int level = widths.length - 2; level >= 0; level--) {
      T skip = skips.get(level);
      x =
          layers.relu(
              layers.convolve(layers.join(layers.stretch(x, skip), skip), widths[level], 3));
    }
    return x;
  }

  /** No skip passes the latent code; the decoder takes only lengths from the encoder. */
  private static <T> T autoencoder(Layers<T> layers, T input) {
    T half = halve(layers, input, 24);
    T quarter = residual(layers, residual(layers, halve(layers, half, 24), 24, 1), 24, 3);
    T code =
        layers.sample(layers.convolve(quarter, LATENTS, 1), layers.convolve(quarter, LATENTS, 1));
    T x = residual(layers, layers.convolve(code, 24, 3), 24, 6);
    x = layers.relu(layers.convolve(layers.stretch(x, half), 16, 3));
    return layers.relu(layers.convolve(layers.stretch(x, input), 12, 3));
  }

  private static <T> T halve(Layers<T> layers, T input, int channels) {
    return layers.relu(layers.convolve(input, channels, KERNEL, 2, 1));
  }

  private static <T> T residual(Layers<T> layers, T input, int channels, int dilation) {
    T inner = layers.relu(layers.convolve(input, channels, KERNEL, 1, dilation));
    return layers.add(input, layers.convolve(inner, channels, KERNEL, 1, dilation));
  }
}
