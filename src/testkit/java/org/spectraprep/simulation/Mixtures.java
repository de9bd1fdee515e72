package org.spectraprep.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Transpose;

/**
 * A square map of random mixtures, whose highest value is 60 noise sd.
 *
 * @param compounds each with a top of 1
 * @param amounts as {@code [compound][pixel]}
 */
public record Mixtures(double[][] compounds, double[][] amounts, Cube cube) {
  private static final double SIGNAL_TO_NOISE = 60;

  /** Of made-up compounds with eight bands each. */
  public static Mixtures of(int count, int side, int channels, long seed) {
    Random random = new Random(seed);
    Axis axis = Axis.even(400, 1800, channels, Axis.WAVENUMBER);
    double[][] compounds = new double[count][];
    for (int k = 0; k < count; k++) {
      List<Band> bands =
          Stream.generate(
                  () ->
                      new Band(
                          random.nextDouble(450, 1750),
                          random.nextDouble(10, 30),
                          random.nextDouble(0.2, 1),
                          0.5))
              .limit(8)
              .toList();
      compounds[k] = Band.sum(bands, axis.values());
    }
    return of(axis, compounds, side, random);
  }

  /** The shares are uniform over all that sum to 1, so that no pixel is pure. */
  public static Mixtures of(Axis axis, double[][] spectra, int side, Random random) {
    double[][] compounds =
        Arrays.stream(spectra)
            .map(y -> Vectors.times(1 / Arrays.stream(y).max().orElseThrow(), y))
            .toArray(double[][]::new);
    double[][] amounts = new double[compounds.length][side * side];
    double[][] mixed = new double[side * side][axis.size()];
    for (int p = 0; p < mixed.length; p++) {
      double[] shares =
          DoubleStream.generate(random::nextExponential).limit(compounds.length).toArray();
      for (int k = 0; k < shares.length; k++) {
        amounts[k][p] = shares[k] / Vectors.sum(shares);
        Rows.addScaled(amounts[k][p], compounds[k], mixed[p], axis.size());
      }
    }
    double sd =
        Arrays.stream(mixed).flatMapToDouble(Arrays::stream).max().orElseThrow() / SIGNAL_TO_NOISE;
    for (double[] spectrum : mixed) {
      Arrays.setAll(spectrum, c -> spectrum[c] + sd * random.nextGaussian());
    }
    return new Mixtures(
        compounds,
        amounts,
        Cube.of(Geometry.of(side, side), axis, Metadata.named("mixtures"), p -> mixed[p]));
  }

  /** The least correlation of a true map with the one most like it among the first channels. */
  public double worstRecovery(Cube maps) {
    double[][] found =
        Transpose.of(
            IntStream.range(0, maps.pixels()).mapToObj(maps::spectrum).toArray(double[][]::new),
            maps.channels());
    return Arrays.stream(amounts)
        .mapToDouble(
            truth ->
                Arrays.stream(found, 0, amounts.length)
                    .mapToDouble(map -> correlation(truth, map))
                    .max()
                    .orElseThrow())
        .min()
        .orElseThrow();
  }

  private static double correlation(double[] a, double[] b) {
    double[] x = Vectors.centered(a);
    double[] y = Vectors.centered(b);
    return Vectors.dot(x, y) / Vectors.norm(x) / Vectors.norm(y);
  }
}
