package org.spectraprep.methods.despike;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.NeighborhoodStep;
import org.spectraprep.methods.Neighbors;
import org.spectraprep.methods.Reach;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.despike.support.Spikes;
import org.spectraprep.numerics.fit.Line;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.NoiseEstimates;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Despiking by comparison with the most similar spectrum nearby (after Barton and Hennelly 2019,
 * doi:10.1177/0003702819839098, who search the whole set).
 *
 * @param threshold how many standard deviations of the noise above its neighbour a spike must stand
 * @param radius how far to look for the most similar spectrum, in pixels
 */
public record NearestNeighbor(double threshold, int radius)
    implements NeighborhoodStep, AlongSpectrum {

  /** The median of these 25 channels withstands a ray up to 12 wide. */
  private static final int LOCAL_RADIUS = 12;

  /**
   * A band may be stronger than the partner's by this share, as neighbours differ in composition.
   * More would hide the spikes that land on bands.
   */
  private static final double BAND_TOLERANCE = 0.5;

  /** The local level under a band: low, but not the minimum, which follows the noise. */
  private static final double FOOT_QUANTILE = 0.1;

  /** The share of channels that the match keeps: rays hit far fewer than the other 5%. */
  private static final double MATCHED_SHARE = 0.95;

  /** The first refit drops the spikes, and the second takes back what their tilt had excluded. */
  private static final int REFITS = 2;

  public NearestNeighbor {
    Require.positive("threshold", threshold);
    Require.between("radius", radius, 1, 5);
  }

  @Override
  public int minimumChannels() {
    return 2 * LOCAL_RADIUS + 1;
  }

  @Override
  public Reach reach(Geometry geometry) {
    return Reach.around(radius, geometry);
  }

  @Override
  public Tile apply(Tile spectra, Neighbors neighbors, StepContext context) {
    double[][] partners = mostSimilar(spectra, neighbors, context);
    return spectra.mapSpectra(
        (column, y) -> {
          context.stopIfCancelled();
          int pixel = spectra.pixels()[column];
          if (partners[column] == null) {
            context.flag("had no neighbour to compare with and were left unchanged", pixel);
          } else {
            Spikes.report(context, pixel, repair(y, partners[column]));
          }
          return y;
        });
  }

  private static double[][] mostSimilar(Tile spectra, Neighbors neighbors, StepContext context) {
    int width = spectra.width();
    double[][] partners = new double[width][];
    double[] best = new double[width];
    for (Reach.Offset offset : neighbors.reach().offsets()) {
      context.stopIfCancelled();
      Neighbors.Shifted shifted = neighbors.at(offset);
      double[] dots = new double[width];
      double[] norms = new double[width];
      for (int c = 0; c < spectra.channels(); c++) {
        double[] other = shifted.spectra().row(c);
        Rows.addProduct(spectra.row(c), other, dots, width);
        Rows.addProduct(other, other, norms, width);
      }
      for (int p = 0; p < width; p++) {
        double similarity = dots[p] * dots[p] / norms[p];
        if (shifted.present()[p] && similarity > best[p]) {
          best[p] = similarity;
          partners[p] = shifted.spectra().spectrum(p);
        }
      }
    }
    return partners;
  }

  /** Replaces the spikes of y in place, and returns where they were. */
  private boolean[] repair(double[] y, double[] partner) {
    int n = y.length;
    double[] matched = match(y, partner);
    double[] excess = new double[n];
    Rows.subtract(y, matched, excess, n);
    double noise =
        Math.max(
            NoiseEstimates.fromFirstDifferences(excess), NoiseEstimates.fromFirstDifferences(y));
    double[] source = y.clone();
    boolean[] spikes = new boolean[n];
    for (int c = 0; c < n; c++) {
      if (spikes[c] || excess[c] <= threshold * noise) {
        continue;
      }
      double[] nearby = around(excess, c);
      double drift = Robust.median(nearby);
      double band = matched[c] - Robust.quantile(around(matched, c), FOOT_QUANTILE);
      if (excess[c] - drift
          > Math.max(
              threshold * noise, BAND_TOLERANCE * band + threshold * Robust.deviation(nearby))) {
        for (int direction = -1; direction <= 1; direction += 2) {
          for (int i = c;
              i >= 0
                  && i < n
                  && source[i] - matched[i] - drift > Math.min(Spikes.SKIRT_SD, threshold) * noise;
              i += direction) {
            spikes[i] = true;
            y[i] = matched[i] + drift;
          }
        }
      }
    }
    return spikes;
  }

  /** The partner under the gain and offset that fit y, refitted without the outlying channels. */
  private static double[] match(double[] y, double[] partner) {
    Line line = Line.fit(partner, y);
    for (int refit = 0; refit < REFITS; refit++) {
      Line current = line;
      double[] misfit =
          IntStream.range(0, y.length)
              .mapToDouble(c -> Math.abs(y[c] - current.at(partner[c])))
              .toArray();
      double cut = Robust.quantile(misfit, MATCHED_SHARE);
      int[] kept = IntStream.range(0, y.length).filter(c -> misfit[c] <= cut).toArray();
      line =
          Line.fit(
              Arrays.stream(kept).mapToDouble(c -> partner[c]).toArray(),
              Arrays.stream(kept).mapToDouble(c -> y[c]).toArray());
    }
    return Arrays.stream(partner).map(line::at).toArray();
  }

  private static double[] around(double[] values, int channel) {
    return Arrays.copyOfRange(
        values,
        Math.max(0, channel - LOCAL_RADIUS),
        Math.min(values.length, channel + LOCAL_RADIUS + 1));
  }
}
