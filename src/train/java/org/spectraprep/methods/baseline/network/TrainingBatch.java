package org.spectraprep.methods.baseline.network;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.numerics.filter.Bins;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.simulation.Band;
import org.spectraprep.simulation.RandomSpectrum;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Tile;

/** Random spectra of one length, with their truth in bins. */
record TrainingBatch(List<Example> examples) {
  static final int SIZE = 16;

  /**
   * One spectrum.
   *
   * @param peaks 1 within a bin and a half of the centre of a band, else 0
   * @param tolerance an error too small to matter beside the noise and the bands
   */
  record Example(Sketch sketch, double[] baseline, double[] peaks, double tolerance) {}

  static TrainingBatch draw(Random random) {
    double kind = random.nextDouble();
    // Short spectra come in few lengths, as PyTorch compiles its kernels for each.
    int channels =
        kind < 0.1
            ? 1 + 48 * random.nextInt(1, 6)
            : (int)
                (kind < 0.88
                    ? 300 * Math.pow(8, random.nextDouble())
                    : 2400 * Math.pow(6, random.nextDouble()));
    List<RandomSpectrum> spectra =
        Stream.generate(() -> RandomSpectrum.draw(channels, random)).limit(SIZE).toList();
    List<Sketch> sketches =
        Sketch.of(
            Tile.of(
                Axis.channels(channels),
                spectra.stream().map(s -> s.truth().measured()).toArray(double[][]::new)));
    return new TrainingBatch(
        IntStream.range(0, SIZE)
            .mapToObj(i -> example(spectra.get(i), sketches.get(i), Sketch.bins(channels)))
            .toList());
  }

  private static Example example(RandomSpectrum spectrum, Sketch sketch, Bins bins) {
    double[] peaks = new double[bins.count()];
    for (Band band : spectrum.bands()) {
      int center = (int) (band.center() / bins.width());
      for (int b = Math.max(0, center - 1); b <= Math.min(peaks.length - 1, center + 1); b++) {
        peaks[b] = 1;
      }
    }
    double noise = Vectors.rmse(bins.average(spectrum.truth().noise()), new double[bins.count()]);
    return new Example(
        sketch, bins.average(spectrum.truth().baseline()), peaks, 0.25 * noise + 0.001);
  }

  int bins() {
    return examples.get(0).baseline().length;
  }

  NDArray features(NDManager manager) {
    FloatBuffer values = FloatBuffer.allocate(SIZE * Sketch.FEATURES * bins());
    examples.forEach(example -> Arrays.stream(example.sketch().features()).forEach(values::put));
    return manager.create(values.array(), new Shape(SIZE, Sketch.FEATURES, bins()));
  }

  /** A value for each bin of each example. */
  interface Field {
    double at(int example, int bin);
  }

  /** Shaped {@code (spectrum, 1, bin)}. */
  NDArray array(NDManager manager, Field field) {
    int bins = bins();
    float[] values = new float[SIZE * bins];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) field.at(i / bins, i % bins);
    }
    return manager.create(values, new Shape(SIZE, 1, bins));
  }

  Example get(int index) {
    return examples.get(index);
  }
}
