package org.spectraprep.methods.analyze.mixture;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Transpose;

/**
 * Multivariate curve resolution by alternating least squares, with non-negative amounts and
 * spectra. It works on the singular vectors, so a round costs no more for noise that it would not
 * fit anyway.
 *
 * @param spectra each with a top of 1, the most abundant first
 * @param settled false if they still moved when the rounds ran out
 * @param purified whether one spectrum was taken out of another
 */
public record McrAls(double[][] spectra, boolean settled, boolean purified) {
  private static final int MAX_ROUNDS = 500;

  /** A change of the spectra per round below this share would take thousands of rounds to show. */
  private static final double TOLERANCE = 1e-4;

  /** Measured maps creep on for ever, at well under this. */
  private static final double SETTLED = 1e-3;

  /** A band counts as strong from this share of a spectrum's top. */
  private static final double STRONG = 0.2;

  /** Of 552 pairs of measured compounds, two hold each other's spectrum to more than this share. */
  private static final double CONTAINED = 0.3;

  /** A pixel is free of one component where it has less than this share of it, to the other. */
  private static final double TRACE = 0.05;

  /** From this share of the pixels, such pixels are a phase and not the tip of a mixture. */
  private static final double PHASE = 0.01;

  /** Added to each brightness, as a share of the mean, so that a dark pixel's noise is not pure. */
  private static final double DARK = 0.1;

  /** The correlation from which two spectra are taken for one compound's. */
  private static final double TWINS = 0.85;

  /** Whether two of the spectra are nearly the same. */
  public boolean hasTwins() {
    double[][] units =
        Arrays.stream(spectra)
            .map(Vectors::centered)
            .map(SphericalKMeans::unit)
            .toArray(double[][]::new);
    return IntStream.range(0, units.length)
        .anyMatch(
            a -> IntStream.range(0, a).anyMatch(b -> Vectors.dot(units[a], units[b]) > TWINS));
  }

  public static McrAls resolve(MixtureSubspace sample, int components, StepContext context) {
    double[][] scores = Arrays.copyOf(sample.scores(), components);
    double[][] basis = Arrays.copyOf(sample.basis(), components);
    int channels = basis[0].length;
    double[][] spectra = Matrices.times(purestPixels(scores), basis, channels);
    for (double[] spectrum : spectra) {
      Arrays.setAll(spectrum, c -> Math.max(0, spectrum[c]));
    }
    double[][] amounts = new double[components][scores[0].length];
    double change = 1;
    for (int round = 0; round < MAX_ROUNDS && change > TOLERANCE; round++) {
      context.stopIfCancelled();
      normalize(spectra);
      double[][] before = Arrays.stream(spectra).map(double[]::clone).toArray(double[][]::new);
      fit(spectra, basis, scores, amounts);
      fit(amounts, scores, basis, spectra);
      change =
          Math.sqrt(channels)
              * IntStream.range(0, components)
                  .mapToDouble(k -> Vectors.rmse(before[k], spectra[k]))
                  .max()
                  .orElseThrow();
    }
    boolean purified = purify(spectra, amounts);
    return new McrAls(
        IntStream.range(0, components)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -Vectors.sum(amounts[k])))
            .map(k -> withTopOfOne(spectra[k], sample.channelSd()))
            .toArray(double[][]::new),
        change < SETTLED,
        purified);
  }

  /**
   * Where no pixel is free of the matrix, the purest one leaves it in a particle's spectrum, and
   * any part of it fits equally well. A spectrum that holds all the strong bands of another is then
   * more likely a mixture than a compound, and loses as much of that one as it can.
   */
  private static boolean purify(double[][] spectra, double[][] amounts) {
    boolean purified = false;
    for (int a = 0; a < spectra.length; a++) {
      for (int b = 0; b < spectra.length; b++) {
        double[] mixed = spectra[a];
        double[] matrix = spectra[b];
        double strong = STRONG * Arrays.stream(matrix).max().orElseThrow();
        double share =
            IntStream.range(0, matrix.length)
                .filter(c -> matrix[c] > strong)
                .mapToDouble(c -> mixed[c] / matrix[c])
                .min()
                .orElse(0);
        if (a != b
            && share * Vectors.norm(matrix) > CONTAINED * Vectors.norm(mixed)
            && !isEverFree(amounts[a], amounts[b])) {
          Arrays.setAll(mixed, c -> Math.max(0, mixed[c] - share * matrix[c]));
          Rows.addScaled(share, amounts[a], amounts[b], amounts[b].length);
          Rows.scale(Vectors.norm(mixed), amounts[a], amounts[a], amounts[a].length);
          normalize(new double[][] {mixed});
          purified = true;
        }
      }
    }
    return purified;
  }

  private static boolean isEverFree(double[] own, double[] other) {
    return IntStream.range(0, own.length).filter(p -> other[p] < TRACE * own[p]).count()
        > PHASE * own.length;
  }

  /** One half of a round: the unknown factor, for data that are {@code near' far}. */
  private static void fit(double[][] known, double[][] near, double[][] far, double[][] unknown) {
    double[][] projected = new double[known.length][near.length];
    for (int k = 0; k < known.length; k++) {
      for (int j = 0; j < near.length; j++) {
        projected[k][j] = Vectors.dot(known[k], near[j]);
      }
    }
    new NonNegativeLeastSquares(NonNegativeLeastSquares.gram(known))
        .solveColumns(Matrices.times(projected, far, far[0].length), unknown);
  }

  /**
   * The scores of the pixels at the corners, by successive projections (Araújo et al. 2001): each
   * is the one that those before it explain least, once brightness is divided out.
   */
  private static double[][] purestPixels(double[][] scores) {
    double[][] pixels = Transpose.of(scores, scores[0].length);
    double offset = DARK * Arrays.stream(scores[0]).map(Math::abs).average().orElseThrow();
    double[][] rests =
        Arrays.stream(pixels)
            .map(pixel -> Vectors.times(1 / (Math.abs(pixel[0]) + offset), pixel))
            .toArray(double[][]::new);
    double[][] corners = new double[scores.length][];
    for (int k = 0; k < corners.length; k++) {
      int farthest =
          IntStream.range(0, rests.length)
              .boxed()
              .max(Comparator.comparingDouble(p -> Vectors.norm(rests[p])))
              .orElseThrow();
      corners[k] = pixels[farthest];
      List<double[]> taken =
          List.of(Vectors.times(1 / Vectors.norm(rests[farthest]), rests[farthest]));
      Arrays.stream(rests).forEach(rest -> Vectors.orthogonalize(rest, taken));
    }
    return corners;
  }

  private static void normalize(double[][] spectra) {
    for (double[] spectrum : spectra) {
      double length = Vectors.norm(spectrum);
      Rows.scale(length > 0 ? 1 / length : 0, spectrum, spectrum, spectrum.length);
    }
  }

  private static double[] withTopOfOne(double[] whitened, double[] channelSd) {
    double[] spectrum = new double[whitened.length];
    Rows.multiply(whitened, channelSd, spectrum, spectrum.length);
    double top = Arrays.stream(spectrum).max().orElseThrow();
    return Vectors.times(top > 0 ? 1 / top : 0, spectrum);
  }
}
