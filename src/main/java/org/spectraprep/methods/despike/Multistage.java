package org.spectraprep.methods.despike;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.NeighborhoodStep;
import org.spectraprep.methods.Neighbors;
import org.spectraprep.methods.Reach;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.despike.support.Spikes;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.NoiseModel;
import org.spectraprep.numerics.stats.Pca;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;
import org.spectraprep.spectra.Transpose;

/**
 * Despiking of a time series: a spike rises from one spectrum to the next and falls again at once
 * (after Mozharov et al. 2012, doi:10.1366/12-06660).
 *
 * @param threshold how steep the rise and the fall must be, in standard deviations of the
 *     differences in time
 * @param width the longest run of channels that counts as a spike
 */
public record Multistage(double threshold, int width) implements LearningStep, AlongSpectrum {

  /** A spike spoils two differences, and a spread takes two clean ones. */
  private static final int MIN_SPECTRA = 5;

  /** So many give each channel's robust spread to about 5%. */
  private static final int MAX_DIFFERENCES = 500;

  /** The noise model pools all channels, so it needs fewer spectra than the spreads do. */
  private static final int NOISE_SPECTRA = 100;

  public Multistage {
    Require.positive("threshold", threshold);
    Require.between("width", width, 1, 1000);
  }

  @Override
  public Step learn(Survey spectra, StepContext context) {
    Geometry geometry = spectra.geometry();
    int channels = spectra.axis().size();
    double share = (double) Math.min(MAX_DIFFERENCES, Pca.sampleSize(channels)) / geometry.pixels();
    Reach reach = alongTime(geometry);
    List<double[]> differences =
        spectra.reduce(
            reach,
            (tile, neighbors) -> differences(tile, neighbors, share),
            (a, b) -> Stream.concat(a.stream(), b.stream()).toList());
    Spikes.requireSpectra(differences.size() + 1, MIN_SPECTRA);
    double[][] byChannel = Transpose.of(differences.toArray(double[][]::new), channels);
    return new Learned(
        this,
        Arrays.stream(byChannel).mapToDouble(Robust::median).toArray(),
        Arrays.stream(byChannel).mapToDouble(Multistage::spread).toArray(),
        NoiseModel.of(spectra.sample(Math.min(NOISE_SPECTRA, Pca.sampleSize(channels)))));
  }

  /** A robust sd that the two differences of one spike cannot set, even among only four. */
  private static double spread(double[] differences) {
    double drift = Robust.median(differences);
    double[] distances =
        Arrays.stream(differences).map(d -> Math.abs(d - drift)).sorted().toArray();
    return Math.min(
        Robust.deviation(differences), Robust.MAD_TO_SD * distances[distances.length - 3]);
  }

  /** Time runs along a row, or down the only column. */
  private static Reach alongTime(Geometry geometry) {
    return geometry.width() > 1 ? new Reach(1, 0) : new Reach(0, 1);
  }

  private static Neighbors.Shifted inTime(Neighbors neighbors, int direction) {
    return neighbors.at(
        new Reach.Offset(direction * neighbors.reach().x(), direction * neighbors.reach().y()));
  }

  /** The next spectrum less this one, for a fixed pseudo-random share of the pixels. */
  private static List<double[]> differences(Tile tile, Neighbors neighbors, double share) {
    Neighbors.Shifted next = inTime(neighbors, 1);
    List<double[]> differences = new ArrayList<>();
    for (int p = 0; p < tile.width(); p++) {
      if (next.present()[p] && new SplittableRandom(tile.pixels()[p]).nextDouble() < share) {
        double[] difference = next.spectra().spectrum(p);
        Rows.subtract(difference, tile.spectrum(p), difference, difference.length);
        differences.add(difference);
      }
    }
    return differences;
  }

  /** The drift and the spread are those of each channel's differences in time. */
  private record Learned(Multistage method, double[] drift, double[] spread, NoiseModel noise)
      implements NeighborhoodStep {
    @Override
    public Reach reach(Geometry geometry) {
      return alongTime(geometry);
    }

    @Override
    public Tile apply(Tile spectra, Neighbors neighbors, StepContext context) {
      Neighbors.Shifted before = inTime(neighbors, -1);
      Neighbors.Shifted after = inTime(neighbors, 1);
      return spectra.mapSpectra(
          (p, y) -> {
            context.stopIfCancelled();
            double[] repair = new double[y.length];
            double[] scores = new double[y.length];
            for (int c = 0; c < y.length; c++) {
              double fromBefore =
                  before.present()[p] ? before.spectra().row(c)[p] + drift[c] : y[c];
              double fromAfter =
                  after.present()[p] ? after.spectra().row(c)[p] - drift[c] : fromBefore;
              fromBefore = before.present()[p] ? fromBefore : fromAfter;
              repair[c] = (fromBefore + fromAfter) / 2;
              // The spread of a short series can be too small by chance.
              scores[c] =
                  (y[c] - Math.max(fromBefore, fromAfter))
                      / Math.max(spread[c], Math.sqrt(2 * noise.variance(repair[c])));
            }
            return Spikes.replace(
                new Spectrum(spectra.axis(), y, spectra.pixels()[p], context),
                Spikes.runs(scores, method.threshold(), method.width()),
                repair);
          });
    }
  }
}
