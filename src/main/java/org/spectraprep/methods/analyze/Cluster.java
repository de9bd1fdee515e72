package org.spectraprep.methods.analyze;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.Measurement;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.analyze.mixture.SphericalKMeans;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.numerics.linalg.Eigenpairs;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Pca;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Curve;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Legend;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/** Groups spectra by their angle, which brightness does not change. */
public record Cluster(int clusters, int seed) implements LearningStep {
  private static final int MAX_CLUSTERS = 50;

  /** The sample is clustered in this many more dimensions than clusters; the rest is noise. */
  private static final int SPARE_DIMENSIONS = 16;

  public Cluster {
    Require.between("clusters", clusters, 2, MAX_CLUSTERS);
    Require.nonNegative("seed", seed);
  }

  @Override
  public int minimumChannels() {
    return 2;
  }

  @Override
  public String resultUnit(String valueUnit, Axis axis) {
    return "cluster";
  }

  @Override
  public Step learn(Survey spectra, StepContext context) {
    double[][] centers = centers(spectra.sample(Pca.sampleSize(spectra.axis().size())), context);
    // The last entry of each sum counts its spectra.
    int channels = spectra.axis().size();
    double[][] sums = spectra.reduce(tile -> sums(tile, centers), Cluster::add);
    int[] bySize =
        IntStream.range(0, centers.length)
            .filter(k -> sums[k][channels] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -sums[k][channels]))
            .mapToInt(k -> k)
            .toArray();
    if (bySize.length < clusters) {
      throw new DataException(
          "clusters="
              + clusters
              + " is more than the data hold: the spectra have only "
              + bySize.length
              + " different shapes. Ask for fewer.");
    }
    context.note(
        "The clusters hold "
            + Arrays.stream(bySize)
                .mapToObj(k -> Long.toString((long) sums[k][channels]))
                .collect(Collectors.joining(", "))
            + " spectra.");
    Cube means =
        Cube.of(
            Geometry.of(clusters, 1),
            spectra.axis(),
            Metadata.named("cluster means")
                .withValueUnit(spectra.metadata().valueUnit())
                .withLabels(Unmix.numbered("cluster_", clusters)),
            k ->
                Vectors.times(
                    1 / sums[bySize[k]][channels], Arrays.copyOf(sums[bySize[k]], channels)));
    return new Assignment(
        Arrays.stream(bySize).mapToObj(k -> centers[k]).toArray(double[][]::new),
        new Legend("clusters", List.of("cluster"), Legend.Display.CLASSES, means));
  }

  private double[][] centers(Tile sample, StepContext context) {
    double[][] units =
        Arrays.stream(sample.spectra()).map(SphericalKMeans::unit).toArray(double[][]::new);
    double[][] basis =
        Eigenpairs.leading(
                vector -> {
                  context.stopIfCancelled();
                  double[] product = new double[vector.length];
                  Arrays.stream(units)
                      .forEach(
                          unit ->
                              Rows.addScaled(
                                  Vectors.dot(unit, vector), unit, product, product.length));
                  return product;
                },
                sample.channels(),
                clusters + SPARE_DIMENSIONS)
            .vectors();
    if (basis.length == 0) {
      throw new DataException("The spectra are all blank. Check the input.");
    }
    double[][] points =
        Arrays.stream(basis)
            .map(
                vector ->
                    Arrays.stream(units).mapToDouble(unit -> Vectors.dot(unit, vector)).toArray())
            .toArray(double[][]::new);
    return Matrices.times(
        SphericalKMeans.of(points, clusters, seed, context).centers(), basis, sample.channels());
  }

  private static double[][] sums(Tile tile, double[][] centers) {
    int[] nearest = SphericalKMeans.largest(Matrices.times(centers, tile.rows(), tile.width()));
    double[][] sums = new double[centers.length][tile.channels() + 1];
    double[][] spectra = tile.spectra();
    for (int p = 0; p < spectra.length; p++) {
      if (Vectors.norm(spectra[p]) > 0) {
        Rows.add(spectra[p], sums[nearest[p]], tile.channels());
        sums[nearest[p]][tile.channels()]++;
      }
    }
    return sums;
  }

  private static double[][] add(double[][] total, double[][] part) {
    for (int k = 0; k < total.length; k++) {
      Rows.add(part[k], total[k], total[k].length);
    }
    return total;
  }

  private record Assignment(double[][] centers, Legend legend) implements Measurement {
    @Override
    public double[][] measure(Tile bridged, Tile measured, StepContext context) {
      double[][] products = Matrices.times(centers, bridged.rows(), bridged.width());
      int[] nearest = SphericalKMeans.largest(products);
      double[] squares = new double[nearest.length];
      Arrays.stream(bridged.rows())
          .forEach(row -> Rows.addProduct(row, row, squares, squares.length));
      double[] labels = new double[nearest.length];
      for (int p = 0; p < labels.length; p++) {
        int pixel = bridged.pixels()[p];
        labels[p] = squares[p] > 0 ? nearest[p] + 1 : Double.NaN;
        if (squares[p] > 0) {
          double cosine = products[nearest[p]][p] / Math.sqrt(squares[p]);
          context.measure(
              "angle to the cluster's centre, in degrees",
              pixel,
              Math.toDegrees(Math.acos(Math.min(1, cosine))));
        } else {
          context.flag("are blank, and have no defined result: they are NaN", pixel);
        }
      }
      return new double[][] {labels};
    }

    @Override
    public List<Curve> fitOf(double[] measured) {
      Cube means = Objects.requireNonNull(legend.spectra());
      double[] x = means.axis().values();
      int nearest =
          (int)
              apply(Tile.of(means.axis(), Holes.bridged(x, measured)), StepContext.NONE).row(0)[0];
      return nearest == 0
          ? List.of()
          : List.of(
              new Curve("mean of cluster " + nearest, "", "", x, means.spectrum(nearest - 1)));
    }
  }
}
