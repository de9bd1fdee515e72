package org.spectraprep.methods.baseline.network;

import ai.djl.engine.Engine;
import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.training.GradientCollector;
import java.util.Random;

/**
 * The training of one network. Errors enter each loss through a logarithm, so that halving the
 * error is worth the same on an easy spectrum as on a hard one.
 */
final class TrainingExample {
  private static final int[] BINS = {2};
  private static final float PEAK_WEIGHT = 0.25f;
  private static final float ADVERSARIAL_WEIGHT = 0.2f;
  private static final float DIVERGENCE_WEIGHT = 0.01f;
  private static final float LIKELIHOOD_WEIGHT = 0.3f;

  private final Network network;
  private final Random random;
  private final Parameters parameters;
  private final Discriminator discriminator;

  TrainingExample(Network network, Random random) {
    this.network = network;
    this.random = random;
    parameters = new Parameters(network::apply, Sketch.FEATURES, random);
    discriminator = new Discriminator(random);
  }

  Parameters parameters() {
    return parameters;
  }

  /** One step of descent. Returns the mean logarithm of the batch's error in tolerances. */
  double learn(TrainingBatch batch, double rate) {
    try (NDManager manager = NDManager.newBaseManager();
        GradientCollector collector = Engine.getInstance().newGradientCollector()) {
      TorchLayers layers = new TorchLayers(manager, parameters, random);
      NDArray outputs = network.apply(layers, batch.features(manager));
      Prediction prediction = new Prediction(batch, outputs);
      NDArray errors = prediction.errors();
      NDArray fit = logRoot(errors.square().mean(BINS));
      collector.backward(
          network == Network.GAN ? generatorLoss(batch, errors, collector, rate) : fit);
      NDArray loss = prediction.surrogate();
      if (network == Network.VAE) {
        loss =
            loss.add(layers.divergence().mul(DIVERGENCE_WEIGHT))
                .add(surprise(batch, prediction, outputs).mul(LIKELIHOOD_WEIGHT));
      }
      collector.backward(loss);
      parameters.descend(layers.gradient(), rate);
      return fit.getFloat();
    }
  }

  /** The absolute error, the squared error at the true peaks, and the discriminator's verdict. */
  private NDArray generatorLoss(
      TrainingBatch batch, NDArray errors, GradientCollector collector, double rate) {
    NDArray peaks = batch.array(errors.getManager(), (i, b) -> batch.get(i).peaks()[b]);
    NDArray atPeaks = errors.square().mul(peaks).sum(BINS).div(peaks.sum(BINS).add(1));
    return logRoot(errors.abs().mean(BINS).square())
        .add(logRoot(atPeaks).mul(PEAK_WEIGHT))
        .add(discriminator.oppose(batch, errors, collector, rate / 2).mul(ADVERSARIAL_WEIGHT));
  }

  /**
   * The negative log-likelihood of the errors under the predicted spread. It is Student's with four
   * degrees of freedom, as the errors have long tails.
   */
  private static NDArray surprise(TrainingBatch batch, Prediction prediction, NDArray outputs) {
    NDArray logSd =
        outputs.get(":, {}:", Readout.LOG_SD).clip(-Readout.LOG_SD_LIMIT, Readout.LOG_SD_LIMIT);
    NDArray sizes =
        batch.array(
            outputs.getManager(),
            (i, b) ->
                prediction.error(i, b)
                    / (Readout.CROWDING_SCALE * batch.get(i).sketch().crowding()[b]));
    return logSd.add(sizes.mul(logSd.neg().exp()).square().div(2).add(1).log().mul(2.5f)).mean();
  }

  private static NDArray logRoot(NDArray meanSquares) {
    return meanSquares.add(1).log().mean().div(2);
  }
}
