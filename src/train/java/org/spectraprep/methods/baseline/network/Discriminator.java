package org.spectraprep.methods.baseline.network;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.training.GradientCollector;
import java.util.Random;

/** The GAN's adversary, which learns to tell corrected spectra from truly baseline-free ones. */
final class Discriminator {
  private final Parameters parameters;

  Discriminator(Random random) {
    parameters = new Parameters(Discriminator::verdicts, 1, random);
  }

  /** One verdict for each stretch of the spectrum: 1 for true, 0 for corrected. */
  private static <T> T verdicts(Layers<T> layers, T spectra) {
    T x = spectra;
    for (int channels : new int[] {8, 12, 16, 16}) {
      x = layers.relu(layers.convolve(x, channels, 5, 2, 1));
    }
    return layers.convolve(x, 1, 3);
  }

  /** Takes a least-squares step of its own, then returns the generator's adversarial loss. */
  NDArray oppose(TrainingBatch batch, NDArray errors, GradientCollector collector, double rate) {
    NDManager manager = errors.getManager();
    NDArray truth =
        batch.array(
            manager,
            (i, b) ->
                (batch.get(i).sketch().levels()[b] - batch.get(i).baseline()[b])
                    / batch.get(i).tolerance());
    NDArray corrected = compress(truth.sub(errors));
    TorchLayers learning = new TorchLayers(manager, parameters, null);
    NDList both = verdicts(learning, compress(truth).concat(corrected.stopGradient())).split(2);
    collector.backward(both.get(0).sub(1).square().add(both.get(1).square()).mean().div(2));
    parameters.descend(learning.gradient(), rate);
    return verdicts(new TorchLayers(manager, parameters, null), corrected)
        .sub(1)
        .square()
        .mean()
        .div(2);
  }

  private static NDArray compress(NDArray spectra) {
    NDArray quarter = spectra.div(4);
    return quarter.div(quarter.square().add(1).pow(0.4f));
  }
}
