package org.spectraprep.bench;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.ArPls;
import org.spectraprep.methods.baseline.Convergence;
import org.spectraprep.numerics.linalg.Penalty;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.simulation.MapKind;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.spectra.Tile;

/** Times arPLS across the pixels of a tile against a plain scalar loop, on one core. */
public final class AcrossPixels {
  private static final int CHANNELS = 1024;
  private static final int WIDTH = 128;
  private static final double LAMBDA = 1e6;

  private AcrossPixels() {}

  public static void main(String[] args) {
    SimulatedMap map = new SimulatedMap(MapKind.TABLET, 16, WIDTH / 16, CHANNELS, 1);
    double[][] spectra =
        IntStream.range(0, WIDTH)
            .mapToObj(p -> map.truth(p).withoutSpikes())
            .toArray(double[][]::new);
    Tile tile = Tile.of(map.axis(), spectra);
    ArPls method = new ArPls(LAMBDA, Convergence.DEFAULT);
    Tile fitted = method.estimate(tile, StepContext.NONE);
    double difference =
        IntStream.range(0, WIDTH)
            .mapToDouble(p -> Vectors.rmse(fitted.spectrum(p), scalarArPls(spectra[p])))
            .max()
            .orElseThrow();
    double across = rate(() -> method.estimate(tile, StepContext.NONE));
    double scalar = rate(() -> Arrays.stream(spectra).map(AcrossPixels::scalarArPls).toList());
    System.out.printf(
        Locale.ROOT,
        "across pixels %.0f spectra/s, scalar %.0f spectra/s: %.1f times; largest RMS difference %.1e counts%n",
        across,
        scalar,
        across / scalar,
        difference);
  }

  private static double rate(Supplier<Object> work) {
    long best = Long.MAX_VALUE;
    for (int round = 0; round < 40; round++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      Objects.requireNonNull(work.get());
      best = Math.min(best, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
    }
    return WIDTH * 1e9 / best;
  }

  private static double[] scalarArPls(double[] y) {
    int n = y.length;
    double[][] bands = Penalty.ofCurvature(LAMBDA).bands(n);
    double[] w = new double[n];
    Arrays.fill(w, 1);
    double[] z = new double[n + 4];
    double[] inverse = new double[n + 4];
    double[] lower = new double[n + 4];
    for (int pass = 0; pass <= Convergence.DEFAULT.iterations(); pass++) {
      // Two cells of padding at each end spare the loops their edge cases.
      for (int i = 0, k = 2; i < n; i++, k++) {
        double second = bands[2][i] * inverse[k - 2];
        double t = bands[1][i] - bands[2][i] * lower[k - 1];
        lower[k] = t * inverse[k - 1];
        inverse[k] = 1 / (bands[0][i] + w[i] - t * lower[k] - bands[2][i] * second);
        z[k] = w[i] * y[i] - lower[k] * z[k - 1] - second * z[k - 2];
      }
      for (int i = n - 1, k = n + 1; i >= 0; i--, k--) {
        z[k] =
            (z[k] - (i + 2 < n ? bands[2][i + 2] : 0) * z[k + 2]) * inverse[k]
                - lower[k + 1] * z[k + 1];
      }
      if (reweigh(y, z, w) < Convergence.DEFAULT.tolerance()) {
        break;
      }
    }
    return Arrays.copyOfRange(z, 2, n + 2);
  }

  private static double reweigh(double[] y, double[] z, double[] w) {
    double count = 0;
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < y.length; i++) {
      double d = y[i] - z[i + 2];
      if (d < 0) {
        count++;
        sum += d;
        squares += d * d;
      }
    }
    double sd = Math.sqrt((squares - sum * sum / count) / (count - 1));
    double middle = 2 * sd - sum / count;
    double moved = 0;
    double size = 0;
    for (int i = 0; i < y.length; i++) {
      double next = 1 / (1 + Math.exp(2 / sd * (y[i] - z[i + 2] - middle)));
      moved += (next - w[i]) * (next - w[i]);
      size += w[i] * w[i];
      w[i] = next;
    }
    return Math.sqrt(moved / size);
  }
}
