package org.spectraprep.methods.baseline.network;

import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.spectraprep.simulation.RandomSpectrum;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Tile;

/**
 * Trains the networks named in its arguments, or all four, and writes their weights into the source
 * tree. {@code name=steps} changes the length of a training.
 */
public final class Trainer {
  private static final String PACKAGE = "org/spectraprep/methods/baseline/network";
  private static final long SEED = 1;
  private static final int BATCHES = 3000;
  private static final Map<Network, Integer> STEPS =
      Map.of(Network.CNN, 6000, Network.UNET, 15_000, Network.GAN, 6000, Network.VAE, 6000);
  private static final double RATE = 3e-3;
  private static final int WARM_UP = 150;
  private static final int REPORT_EVERY = 500;

  /** Odd, so that the saved case also tests how lengths are halved and doubled. */
  private static final int CHECK_BINS = 101;

  private Trainer() {}

  public static void main(String[] args) throws IOException {
    // DJL would otherwise look for a cloud host to report its use to.
    System.setProperty("ai.djl.offline", "true");
    System.setProperty("OPT_OUT_TRACKING", "true");
    // With one thread, sums round the same way on every run.
    System.setProperty("ai.djl.pytorch.num_threads", "1");
    System.setProperty("ai.djl.pytorch.num_interop_threads", "1");
    List<String> requests =
        args.length > 0
            ? List.of(args)
            : Arrays.stream(Network.values()).map(Network::key).toList();
    Map<Integer, TrainingBatch> batches = new HashMap<>();
    for (String request : requests) {
      String[] parts = request.split("=", 2);
      Network network = Network.valueOf(parts[0].toUpperCase(Locale.ROOT));
      Parameters trained =
          train(
              network,
              parts.length > 1 ? Integer.parseInt(parts[1]) : STEPS.get(network),
              index -> batches.computeIfAbsent(index, i -> TrainingBatch.draw(random(i))));
      write(Path.of("src/main/resources", PACKAGE, Weights.fileName(network)), trained.values);
      saveCheck(network, trained);
    }
  }

  private static Parameters train(Network network, int steps, IntFunction<TrainingBatch> batches) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    TrainingExample lesson = new TrainingExample(network, random(-1 - network.ordinal()));
    double loss = 0;
    for (int step = 1; step <= steps; step++) {
      double rate =
          RATE * Math.min((double) step / WARM_UP, Math.min(1, 1.5 * (steps + 1 - step) / steps));
      loss += lesson.learn(batches.apply(step % BATCHES), rate);
      if (step % REPORT_EVERY == 0) {
        System.out.printf(
            Locale.ROOT,
            "%s, %d weights: step %d of %d, loss %.4f, %.0f CPU seconds%n",
            network.key(),
            lesson.parameters().values.length,
            step,
            steps,
            loss / REPORT_EVERY,
            (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9);
        loss = 0;
      }
    }
    return lesson.parameters();
  }

  /** An input and PyTorch's output for it, to which a test holds the plugin's own inference. */
  private static void saveCheck(Network network, Parameters trained) throws IOException {
    double[] spectrum = RandomSpectrum.draw(CHECK_BINS + 1, random(BATCHES)).truth().measured();
    FloatBuffer input = FloatBuffer.allocate(Sketch.FEATURES * CHECK_BINS);
    Arrays.stream(Sketch.of(Tile.of(Axis.channels(spectrum.length), spectrum)).get(0).features())
        .forEach(input::put);
    try (NDManager manager = NDManager.newBaseManager()) {
      float[] output =
          network
              .apply(
                  new TorchLayers(manager, trained, null),
                  manager.create(input.array(), new Shape(1, Sketch.FEATURES, CHECK_BINS)))
              .toFloatArray();
      Path folder = Path.of("src/test/resources", PACKAGE);
      write(folder.resolve("trainer.input"), input.array());
      write(folder.resolve(network.key() + ".output"), output);
    }
  }

  private static void write(Path file, float[] values) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length);
    bytes.asFloatBuffer().put(values);
    Files.createDirectories(file.getParent());
    Files.write(file, bytes.array());
  }

  private static Random random(int stream) {
    return new Random(new SplittableRandom(SEED + ((long) stream << 32)).nextLong());
  }
}
