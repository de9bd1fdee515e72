package org.spectraprep.methods.clean.background;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.numerics.filter.Bins;
import org.spectraprep.numerics.filter.Fourier;
import org.spectraprep.numerics.fit.Polynomials;
import org.spectraprep.numerics.linalg.Eigenpairs;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.SingularVectors;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;

/**
 * Fringes whose phase differs from spectrum to spectrum, as across the rows of an imaging detector.
 * They do not follow the glow, but give themselves away: some mixture of the shapes is a wave of
 * one period from end to end, which no set of bands is.
 */
final class EtalonWaves {
  /** Fewer crests than this could be broad bands. */
  private static final double MIN_CYCLES = 6;

  /** Four bins to the shortest wave. */
  private static final int MAX_BINS = 512;

  /** The share by which the period may drift along the axis. */
  private static final double DRIFT = 0.12;

  /** A wave has at least this share of its power near one period. Bands reach two thirds. */
  private static final double PURE = 0.85;

  /** A sine has a kurtosis of 1.5, noise has 3 and bands have more. */
  private static final double EVEN = 2.4;

  /** The size to be expected, as a share of the level. */
  private static final double DEPTH = 0.05;

  /** In noise sd of a typical spectrum, summed over the axis. Weaker waves are not seen in one. */
  private static final double FAINT = 3;

  private EtalonWaves() {}

  /** The sine and the cosine of the purest wave, as far as the set has them. */
  static List<double[]> in(LowRankSet set, OpenStretch stretch) {
    Bins bins = new Bins(stretch.size(), Math.min(MAX_BINS, stretch.size() - 1));
    if (bins.count() < 8 * MIN_CYCLES) {
      return List.of();
    }
    double[][] details = orthonormalDetails(set, stretch);
    if (details.length == 0) {
      return List.of();
    }
    double[][] binned = Arrays.stream(details).map(bins::average).toArray(double[][]::new);
    int length = Fourier.lengthFor(2 * bins.count());
    List<Fourier> transforms = Arrays.stream(binned).map(d -> Fourier.of(d, length)).toList();
    double scale = 2 * bins.width() / length;
    double perCycle = (double) length / bins.count();
    List<double[]> best = List.of();
    double purest = 0;
    double bestCycles = 0;
    for (double cycles = MIN_CYCLES; cycles < bins.count() / 4.0; cycles *= 1 + DRIFT / 2) {
      double reach = reach(cycles);
      Eigenpairs pairs =
          Eigenpairs.of(
              power(
                  transforms,
                  (int) (perCycle * (cycles - reach)),
                  (int) (perCycle * (cycles + reach)) + 1,
                  scale));
      List<double[]> waves = new ArrayList<>();
      double purity = 0;
      for (int k = 0; k < Math.min(2, details.length) && pairs.values()[k] > PURE; k++) {
        double[] wave = Rows.columnDots(details, pairs.vectors()[k], stretch.size());
        if (kurtosis(wave) < EVEN) {
          waves.add(wave);
          purity += pairs.values()[k];
        }
      }
      if (purity > purest) {
        purest = purity;
        best = waves;
        bestCycles = cycles;
      }
    }
    return best.isEmpty() ? best : purified(best, bestCycles, stretch);
  }

  /** How far in cycles a wave's power may spread from its period. */
  private static double reach(double cycles) {
    return 1 + DRIFT * cycles;
  }

  /**
   * The waves as a sine with a slowly changing size and phase, in the units of the data. A rest of
   * bands in a wave would let the background take those bands from every spectrum.
   */
  private static List<double[]> purified(List<double[]> waves, double cycles, OpenStretch stretch) {
    int n = stretch.size();
    double[] phases =
        IntStream.range(0, n).mapToDouble(c -> 2 * Math.PI * cycles * c / n).toArray();
    List<double[]> sines = new ArrayList<>();
    // A polynomial needs pi degrees to follow each cycle of an envelope.
    for (double[] envelope : Polynomials.orthonormal(phases, (int) (Math.PI * reach(cycles)))) {
      for (double shift : new double[] {0, Math.PI / 2}) {
        double[] sine = new double[n];
        Arrays.setAll(sine, c -> envelope[c] * Math.sin(phases[c] + shift));
        Vectors.orthogonalize(sine, sines);
        sines.add(Vectors.times(1 / Vectors.norm(sine), sine));
      }
    }
    List<double[]> pure = new ArrayList<>();
    for (double[] wave : waves) {
      double[] rest = wave.clone();
      Vectors.orthogonalize(rest, sines);
      Arrays.setAll(rest, c -> DEPTH * Math.sqrt(n) * (wave[c] - rest[c]) / stretch.weights()[c]);
      pure.add(rest);
    }
    return pure;
  }

  /** The directions in which the spectra differ from their trends, each of length 1. */
  private static double[][] orthonormalDetails(LowRankSet set, OpenStretch stretch) {
    int n = stretch.size();
    Trend trend = new Trend(stretch, stretch.squaredWeights());
    double[][] details = new double[set.rank()][];
    for (int k = 0; k < details.length; k++) {
      double[] shape = set.shapes()[k];
      double[] smooth = trend.of(shape);
      Arrays.setAll(smooth, c -> (shape[c] - smooth[c]) / stretch.sd()[c]);
      details[k] = smooth;
    }
    Eigenpairs moments = Eigenpairs.of(set.scatter(new double[set.rank()]));
    double[][] sized = Matrices.times(moments.vectors(), details, n);
    Arrays.setAll(
        sized,
        k -> Vectors.times(Math.sqrt(Math.max(0, moments.values()[k]) / set.count()), sized[k]));
    SingularVectors svd = SingularVectors.of(sized, SingularVectors.FINEST_TOLERANCE, () -> {});
    return Arrays.copyOf(
        svd.right(), (int) Arrays.stream(svd.values()).filter(v -> v > FAINT).count());
  }

  /** The cross-power of the details within a range of frequencies. */
  private static double[][] power(List<Fourier> transforms, int from, int to, double scale) {
    double[][] power = new double[transforms.size()][transforms.size()];
    for (int i = 0; i < power.length; i++) {
      for (int j = 0; j < power.length; j++) {
        Fourier a = transforms.get(i);
        Fourier b = transforms.get(j);
        power[i][j] =
            scale
                * (Vectors.dot(a.real(), b.real(), from, to)
                    + Vectors.dot(a.imaginary(), b.imaginary(), from, to));
      }
    }
    return power;
  }

  /** Of values whose squares add up to 1. */
  private static double kurtosis(double[] unit) {
    return unit.length * Arrays.stream(unit).map(v -> v * v * v * v).sum();
  }
}
