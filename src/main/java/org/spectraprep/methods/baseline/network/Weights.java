package org.spectraprep.methods.baseline.network;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.HashMap;
import java.util.Map;

/**
 * The trained weights in the jar: for each network, big-endian floats in the order of its layers.
 */
final class Weights {
  private static final Map<Network, float[]> LOADED = new HashMap<>();

  private Weights() {}

  static String fileName(Network network) {
    return network.key() + ".weights";
  }

  static synchronized float[] of(Network network) {
    return LOADED.computeIfAbsent(network, key -> read(fileName(key)));
  }

  static float[] read(String resource) {
    try (InputStream stream = Weights.class.getResourceAsStream(resource)) {
      if (stream == null) {
        throw new IllegalStateException(
            resource + " is missing from the jar. Install SpectraPrep again.");
      }
      FloatBuffer floats = ByteBuffer.wrap(stream.readAllBytes()).asFloatBuffer();
      float[] values = new float[floats.remaining()];
      floats.get(values);
      return values;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
