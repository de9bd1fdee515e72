package org.spectraprep.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.spectraprep.numerics.linalg.Eigenpairs;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Pca;
import org.spectraprep.spectra.Tile;

/** Learns the principal components of a set of any size, in bounded memory. Internal. */
public final class PrincipalComponents {
  /** Subspace iteration settles by the gap to the first component left out, which spares widen. */
  private static final int SPARE_COMPONENTS = 6;

  /** Each reads the whole set, and the sample's components are already close. */
  private static final int PASSES = 3;

  private PrincipalComponents() {}

  /** From every spectrum, so that a strong rare one counts. */
  public static Pca ofAll(Survey spectra, int components, StepContext context) {
    return ofAll(spectra, tile -> tile, components, context);
  }

  /**
   * From every spectrum after a transform, such as a scaling by the noise. A set too large to hold
   * starts from a sample's components and refines them by subspace iteration, a pass at a time.
   */
  public static Pca ofAll(
      Survey spectra, UnaryOperator<Tile> transform, int components, StepContext context) {
    int most = Pca.sampleSize(spectra.axis().size());
    Tile sample = transform.apply(spectra.sample(most));
    if (sample.width() < most || spectra.geometry().pixels() == most) {
      return Pca.of(sample.rows(), components, context::stopIfCancelled);
    }
    int wanted = Math.min(sample.channels(), components + SPARE_COMPONENTS);
    Pca pca = Pca.of(sample.rows(), wanted, context::stopIfCancelled);
    for (int pass = 0; pass < PASSES; pass++) {
      double[] origin = pca.mean();
      double[][] basis = completed(pca.loadings(), wanted, origin.length);
      pca =
          spectra
              .reduce(tile -> Moments.of(transform.apply(tile), origin, basis), Moments::plus)
              .components(origin, basis);
    }
    return pca.leading(components);
  }

  /** Adds random directions, which pick up what the sample did not hold. */
  private static double[][] completed(double[][] loadings, int count, int channels) {
    List<double[]> basis = new ArrayList<>(Arrays.asList(loadings));
    Random random = new Random(count);
    while (basis.size() < count) {
      double[] direction = random.doubles(channels, -1, 1).toArray();
      Rows.scale(1 / Vectors.orthogonalize(direction, basis), direction, direction, channels);
      basis.add(direction);
    }
    return basis.toArray(double[][]::new);
  }

  /**
   * Sums over spectra x, measured from an origin: of 1, x, x'x and, for each basis vector q, x x'q.
   */
  private record Moments(double count, double[] sums, double squares, double[][] products) {
    static Moments of(Tile tile, double[] origin, double[][] basis) {
      int channels = tile.channels();
      double[][] spectra = tile.spectra();
      double[] sums = new double[channels];
      double squares = 0;
      for (double[] spectrum : spectra) {
        Rows.subtract(spectrum, origin, spectrum, channels);
        Rows.add(spectrum, sums, channels);
        squares += Vectors.dot(spectrum, spectrum);
      }
      double[][] scores = new Pca(origin, basis, new double[basis.length], 0).scores(tile.rows());
      return new Moments(tile.width(), sums, squares, Matrices.times(scores, spectra, channels));
    }

    Moments plus(Moments other) {
      Rows.add(other.sums, sums, sums.length);
      for (int k = 0; k < products.length; k++) {
        Rows.add(other.products[k], products[k], sums.length);
      }
      return new Moments(count + other.count, sums, squares + other.squares, products);
    }

    /** The eigenpairs of the Nystrom approximation CQ (Q'CQ)^-1 Q'C to the covariance C. */
    Pca components(double[] origin, double[][] basis) {
      int channels = origin.length;
      for (int k = 0; k < basis.length; k++) {
        Rows.addScaled(-Vectors.dot(sums, basis[k]) / count, sums, products[k], channels);
        Rows.scale(1 / (count - 1), products[k], products[k], channels);
      }
      double[][] root =
          overRoots(Eigenpairs.of(gram(basis, products)).inBasis(products, channels, basis.length))
              .vectors();
      Eigenpairs pairs =
          overRoots(Eigenpairs.of(gram(root, root)).inBasis(root, channels, root.length));
      double[] mean = origin.clone();
      Rows.addScaled(1 / count, sums, mean, channels);
      return Pca.of(mean, pairs, (squares - Vectors.dot(sums, sums) / count) / (count - 1));
    }

    private static Eigenpairs overRoots(Eigenpairs pairs) {
      for (int k = 0; k < pairs.values().length; k++) {
        double[] vector = pairs.vectors()[k];
        Rows.scale(1 / Math.sqrt(pairs.values()[k]), vector, vector, vector.length);
      }
      return pairs;
    }

    private static double[][] gram(double[][] a, double[][] b) {
      double[][] gram = new double[a.length][a.length];
      for (int i = 0; i < a.length; i++) {
        for (int j = 0; j <= i; j++) {
          gram[i][j] = Vectors.dot(a[i], b[j]);
          gram[j][i] = gram[i][j];
        }
      }
      return gram;
    }
  }
}
