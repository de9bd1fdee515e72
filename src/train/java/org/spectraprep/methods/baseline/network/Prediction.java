package org.spectraprep.methods.baseline.network;

import ai.djl.ndarray.NDArray;
import java.nio.FloatBuffer;
import java.util.Arrays;

/**
 * The baselines that a network's outputs give for a batch. PyTorch has no banded solver, so the
 * {@link Readout} runs in Java, and its gradient is carried back here by the adjoint method.
 */
final class Prediction {
  private final TrainingBatch batch;
  private final NDArray outputs;
  private final float[][][] values;
  private final Readout[] readouts = new Readout[TrainingBatch.SIZE];
  private final double[][] baselines = new double[TrainingBatch.SIZE][];
  private final NDArray errors;

  Prediction(TrainingBatch batch, NDArray outputs) {
    this.batch = batch;
    this.outputs = outputs;
    values = new float[TrainingBatch.SIZE][(int) outputs.size(1)][batch.bins()];
    FloatBuffer flat = FloatBuffer.wrap(outputs.toFloatArray());
    for (int i = 0; i < TrainingBatch.SIZE; i++) {
      Arrays.stream(values[i]).forEach(flat::get);
      readouts[i] = Readout.of(batch.get(i).sketch(), values[i]);
      baselines[i] = readouts[i].baseline();
    }
    errors = batch.array(outputs.getManager(), (i, b) -> error(i, b) / batch.get(i).tolerance());
    errors.setRequiresGradient(true);
  }

  double error(int example, int bin) {
    return baselines[example][bin] - batch.get(example).baseline()[bin];
  }

  /** Baseline less truth, in units of each example's tolerance. Losses are written in these. */
  NDArray errors() {
    return errors;
  }

  /**
   * Once a loss has been differentiated by the errors: a scalar with its gradient by the outputs.
   */
  NDArray surrogate() {
    int bins = batch.bins();
    int rows = values[0].length;
    float[] byError = errors.getGradient().toFloatArray();
    float[] byOutput = new float[TrainingBatch.SIZE * rows * bins];
    for (int i = 0; i < TrainingBatch.SIZE; i++) {
      Sketch sketch = batch.get(i).sketch();
      double[] weights = readouts[i].weights();
      double[] pull = new double[bins];
      for (int b = 0; b < bins; b++) {
        pull[b] = byError[i * bins + b] / batch.get(i).tolerance() / weights[b];
      }
      double[] adjoint = readouts[i].smooth(pull);
      for (int b = 0; b < bins; b++) {
        double byTarget = adjoint[b] * weights[b];
        double residual = readouts[i].targets()[b] - baselines[i][b];
        int at = i * rows * bins + b;
        byOutput[at + Readout.WEIGHT * bins] =
            (float) (byTarget * residual * logWeightSlope(values[i][Readout.WEIGHT][b]));
        byOutput[at + Readout.CROWDING * bins] =
            (float) (-byTarget * Readout.CROWDING_SCALE * sketch.crowding()[b]);
        byOutput[at + Readout.LINES * bins] = (float) (-byTarget * sketch.lines()[b]);
      }
    }
    return outputs.mul(outputs.getManager().create(byOutput, outputs.getShape())).sum();
  }

  /** The derivative of a weight's logarithm by its output. */
  private static double logWeightSlope(double output) {
    double squashed = Readout.squash(output);
    return Readout.LOG_WEIGHT_GAIN * Math.pow(1 - squashed * squashed, 1.5);
  }
}
