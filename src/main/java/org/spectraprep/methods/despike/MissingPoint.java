package org.spectraprep.methods.despike;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.PerSpectrum;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.despike.support.Spikes;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.stats.NoiseModel;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Require;

/**
 * Despiking by a parabola fitted around a point but not through it (after Phillips and Harris 1990,
 * doi:10.1021/ac00220a017).
 *
 * @param threshold how many standard deviations of the noise above the parabola a spike must stand
 * @param radius how many channels on each side the parabola is fitted to
 * @param width the most adjacent channels that may be left out together
 */
public record MissingPoint(double threshold, int radius, int width)
    implements PerSpectrum, AlongSpectrum {
  /** The chi-square that leaving out one more channel must save: that of a 3 sd outlier. */
  private static final double COST_PER_CHANNEL = 9;

  /**
   * A band's top stands above the parabola too, but by only a few times the misfit of its sides.
   */
  private static final double MISFIT_FACTOR = 3;

  /** A parabola across the channels from one up to another. */
  private record Gap(int from, int to, double[] values, double misfit) {}

  public MissingPoint {
    Require.positive("threshold", threshold);
    Require.between("radius", radius, 2, 50);
    Require.between("width", width, 1, 10);
  }

  @Override
  public int minimumChannels() {
    return 2 * radius + width;
  }

  @Override
  public double[] process(Spectrum spectrum) {
    double[] y = spectrum.values();
    NoiseModel noise = NoiseModel.of(y);
    double[] residuals = residuals(y);
    double spread = Robust.deviation(residuals);
    boolean[] spikes = new boolean[y.length];
    int[] suspects =
        IntStream.range(0, y.length)
            .filter(c -> residuals[c] > threshold * spread)
            .boxed()
            .sorted(Comparator.comparingDouble(c -> -residuals[c]))
            .mapToInt(c -> c)
            .toArray();
    for (int c : suspects) {
      spectrum.context().stopIfCancelled();
      if (!spikes[c]) {
        Gap gap = bestGap(y, c, Math.max(spread, noise.sd(y[c] - residuals[c])));
        double repair = gap.values()[c - gap.from()];
        if (y[c] - repair
            > threshold
                * Math.max(
                    Math.max(spread, noise.sd(repair)),
                    MISFIT_FACTOR * Math.max(0, gap.misfit() - spread))) {
          System.arraycopy(gap.values(), 0, y, gap.from(), gap.values().length);
          Arrays.fill(spikes, gap.from(), gap.to(), true);
        }
      }
    }
    Spikes.reportJudgedAlone(spectrum, spikes);
    return y;
  }

  /** Each value less the parabola through those around it. */
  private double[] residuals(double[] y) {
    double squares = 0;
    double fourths = 0;
    for (int d = 1; d <= radius; d++) {
      squares += 2.0 * d * d;
      fourths += 2.0 * d * d * d * d;
    }
    double[] residuals = y.clone();
    for (int d = 1; d <= radius; d++) {
      double weight = (fourths - squares * d * d) / (2 * radius * fourths - squares * squares);
      for (int c = radius; c < y.length - radius; c++) {
        residuals[c] -= weight * (y[c - d] + y[c + d]);
      }
    }
    for (int i = 0; i < radius; i++) {
      for (int c : new int[] {i, y.length - 1 - i}) {
        residuals[c] = y[c] - across(y, c, c + 1).values()[0];
      }
    }
    return residuals;
  }

  private Gap bestGap(double[] y, int channel, double sd) {
    List<Gap> gaps = new ArrayList<>();
    for (int from = Math.max(0, channel - width + 1); from <= channel; from++) {
      for (int to = channel + 1; to <= Math.min(y.length, from + width); to++) {
        gaps.add(across(y, from, to));
      }
    }
    return Collections.min(
        gaps,
        Comparator.comparingDouble(
            gap ->
                (2 * radius - 3) * Math.pow(gap.misfit() / sd, 2)
                    + COST_PER_CHANNEL * gap.values().length));
  }

  /** At an end of the spectrum, the channels that are lacking come from the other side. */
  private Gap across(double[] y, int from, int to) {
    int first = Math.max(0, Math.min(from - radius, y.length - 2 * radius - (to - from)));
    double[][] powers = new double[2 * radius][];
    double[] values = new double[2 * radius];
    for (int i = 0; i < 2 * radius; i++) {
      int c = first + i < from ? first + i : first + i + to - from;
      double offset = c - from;
      powers[i] = new double[] {1, offset, offset * offset};
      values[i] = y[c];
    }
    DMatrixRMaj parabola = new DMatrixRMaj(3, 1);
    CommonOps_DDRM.solve(new DMatrixRMaj(powers), new DMatrixRMaj(values), parabola);
    Arrays.setAll(values, i -> values[i] - Vectors.dot(powers[i], parabola.data));
    double misfit = Math.sqrt(Vectors.dot(values, values) / (2 * radius - 3));
    return new Gap(
        from,
        to,
        IntStream.range(0, to - from)
            .mapToDouble(i -> parabola.get(0) + i * (parabola.get(1) + i * parabola.get(2)))
            .toArray(),
        misfit);
  }
}
