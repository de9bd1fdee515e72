package org.spectraprep.methods.baseline.network;

import java.util.Arrays;
import java.util.List;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.Baseline;
import org.spectraprep.numerics.filter.Bins;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Curve;
import org.spectraprep.spectra.Tile;

/**
 * The baseline that one of the trained networks finds. The VAE also reports its uncertainty.
 *
 * @param network which trained network to run
 */
public record NetworkBaseline(Network network) implements Baseline {
  private static final String UNCERTAINTY = "baseline uncertainty";

  /** So many spectra at a time keep a layer's signals in the processor's cache. */
  private static final int BATCH = 8;

  @Override
  public int minimumChannels() {
    return 32;
  }

  @Override
  public int largestTile() {
    return 8 * BATCH;
  }

  @Override
  public Tile estimate(Tile spectra, StepContext context) {
    Bins bins = Sketch.bins(spectra.channels());
    List<Sketch> sketches = Sketch.of(spectra);
    Tile baselines = spectra.blank();
    for (int first = 0; first < sketches.size(); first += BATCH) {
      context.stopIfCancelled();
      List<Sketch> batch = sketches.subList(first, Math.min(sketches.size(), first + BATCH));
      List<float[][]> outputs =
          Inference.run(
              network, Weights.of(network), batch.stream().map(Sketch::features).toList());
      for (int i = 0; i < batch.size(); i++) {
        baselines.setSpectrum(
            first + i, bins.expand(Readout.of(batch.get(i), outputs.get(i)).baseline()));
        if (network == Network.VAE) {
          report(
              uncertainty(batch.get(i), outputs.get(i), bins),
              spectra.axis(),
              spectra.pixels()[first + i],
              context);
        }
      }
    }
    return baselines;
  }

  /** The predicted standard deviation of the baseline's error, at each channel. */
  private static double[] uncertainty(Sketch sketch, float[][] outputs, Bins bins) {
    double[] logs = new double[bins.count()];
    Arrays.setAll(
        logs,
        b ->
            Math.max(
                -Readout.LOG_SD_LIMIT, Math.min(Readout.LOG_SD_LIMIT, outputs[Readout.LOG_SD][b])));
    double[] sd = Sketch.blur(logs, 2);
    Arrays.setAll(sd, b -> Readout.CROWDING_SCALE * sketch.crowding()[b] * Math.exp(sd[b]));
    return Arrays.stream(bins.expand(sd)).map(v -> Math.max(0, v)).toArray();
  }

  private static void report(double[] sd, Axis axis, int pixel, StepContext context) {
    context.measure(UNCERTAINTY, pixel, Vectors.rmse(sd, new double[sd.length]));
    if (context.isSingleSpectrum()) {
      context.curve(
          new Curve("VAE " + UNCERTAINTY, axis.title(), "Standard deviation", axis.values(), sd));
    }
  }
}
