package org.spectraprep.methods.clean.denoise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.numerics.linalg.Eigenpairs;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Pca;
import org.spectraprep.spectra.Tile;
import org.spectraprep.spectra.Transpose;

/**
 * The few shapes that the spectra of a set are mixtures of. It leaves out what only single spectra
 * have, and whoever uses it must look for that in what is left over.
 *
 * @param shapes in the units of the data, orthonormal once divided by {@code channelSd}
 * @param duals give a spectrum's scores: the shapes over the square of {@code channelSd}
 * @param powers the mean square of each score, in units of a spectrum's noise variance
 */
public record Subspace(
    double[][] shapes, double[][] duals, double[] powers, double[] channelSd, SetNoise noise) {
  /** Each shape costs time at every pixel; a set with more is a collection of unlike spectra. */
  public static final int MAX_SHAPES = 48;

  /** Most maps have fewer, and are spared the longer search. */
  private static final int USUAL_SHAPES = 16;

  /** Enough to leave little but noise, by which the noise is then measured. */
  private static final int FIRST_LOOK = 24;

  /** With fewer spectra than this, a fit follows their noise too closely to measure it. */
  private static final int MIN_FOR_NOISE = 24;

  /** Among fewer, any spectrum may have a component to itself. */
  private static final int MIN_FOR_RARITY = 64;

  /** Three or more spectra that share a component stay in. */
  private static final double RARE_LEVERAGE = 0.3;

  /** The largest eigenvalue of noise scatters about its limit by a few percent. */
  private static final double EDGE_MARGIN = 1.08;

  /** A sample without its blank and its rare spectra; empty if all are blank. */
  public static Optional<WhitenedSample> commonSpectra(Survey survey, StepContext context) {
    Tile tile = survey.sample(Pca.sampleSize(survey.axis().size()));
    double[][] spectra =
        Arrays.stream(tile.spectra())
            .filter(spectrum -> !isBlank(spectrum))
            .toArray(double[][]::new);
    if (spectra.length == 0) {
      return Optional.empty();
    }
    WhitenedSample first = WhitenedSample.of(spectra, SetNoise.along(survey.axis(), spectra));
    if (spectra.length < MIN_FOR_NOISE) {
      return Optional.of(first);
    }
    int most = Math.min(FIRST_LOOK, Math.min(first.count(), first.channels()) / 2);
    Eigenpairs pairs = first.components(most, context);
    // Until the noise is known, the weakest component found says where it may lie.
    double weakest = pairs.values().length < most ? 0 : pairs.values()[most - 1];
    double[][] vectors = above(pairs, Math.max(EDGE_MARGIN * first.noiseEdge(), 1.5 * weakest));
    double[][] scores = first.scores(vectors);
    SetNoise noise =
        first.noise().isRounded()
            ? first.noise()
            : noiseLeft(first, vectors, scores).orElse(first.noise());
    return Optional.of(WhitenedSample.of(withoutRare(first, scores, pairs.values()), noise));
  }

  public static Subspace of(WhitenedSample sample, StepContext context) {
    double edge = EDGE_MARGIN * sample.noiseEdge();
    Eigenpairs pairs = sample.components(USUAL_SHAPES, context);
    if (above(pairs, edge).length == USUAL_SHAPES) {
      pairs = sample.components(MAX_SHAPES, context);
    }
    double[] variances = sample.timesNoise(sample.channelSd());
    List<double[]> basis = new ArrayList<>();
    // Even a set of nothing but noise has a background to fit.
    double[][] vectors = above(pairs, Math.min(edge, Math.nextDown(pairs.values()[0])));
    for (int k = 0; k < vectors.length; k++) {
      context.stopIfCancelled();
      // At the length of its singular value, a component carries the noise of one spectrum.
      double[] shape = sample.timesNoise(vectors[k]);
      Rows.scale(Math.sqrt(pairs.values()[k]), shape, shape, shape.length);
      double[] vector =
          sample.overNoise(NeighShrink.ofSpectrum(shape, variances, sample.noise().correlation()));
      double length = Vectors.orthogonalize(vector, basis);
      if (length > 1 || (k == 0 && length > 0)) {
        Rows.scale(1 / length, vector, vector, vector.length);
        basis.add(vector);
      }
    }
    return spanning(basis, sample);
  }

  /** With further shapes, given in units of the noise. Those that it already spans are left out. */
  Subspace with(double[][] vectors, WhitenedSample sample) {
    List<double[]> basis = new ArrayList<>(Arrays.stream(shapes).map(sample::overNoise).toList());
    for (double[] vector : vectors) {
      double[] own = vector.clone();
      double length = Vectors.orthogonalize(own, basis);
      if (length > 1e-3 * Vectors.norm(vector)) {
        basis.add(Vectors.times(1 / length, own));
      }
    }
    return spanning(basis, sample);
  }

  private static Subspace spanning(List<double[]> basis, WhitenedSample sample) {
    double[][] scores = sample.scores(basis.toArray(double[][]::new));
    double[] powers = new double[basis.size()];
    for (int p = 0; p < scores.length; p++) {
      for (int k = 0; k < powers.length; k++) {
        powers[k] += Math.pow(scores[p][k] / sample.spectrumSd()[p], 2) / scores.length;
      }
    }
    return new Subspace(
        basis.stream().map(sample::timesNoise).toArray(double[][]::new),
        basis.stream().map(sample::overNoise).toArray(double[][]::new),
        powers,
        sample.channelSd(),
        sample.noise());
  }

  /** A constant spectrum, as instruments write for a pixel that they skipped. */
  static boolean isBlank(double[] spectrum) {
    return Arrays.stream(spectrum).allMatch(value -> value == spectrum[0]);
  }

  public static int[] blankColumns(Tile tile) {
    double[] first = tile.row(0);
    return IntStream.range(0, tile.width())
        .filter(p -> Arrays.stream(tile.rows()).allMatch(row -> row[p] == first[p]))
        .toArray();
  }

  public int rank() {
    return shapes.length;
  }

  /** As {@code scores[shape][column]}. */
  double[][] scores(Tile spectra) {
    return Matrices.times(duals, spectra.rows(), spectra.width());
  }

  /** As {@code scores[spectrum][shape]}. */
  public double[][] scores(WhitenedSample sample) {
    return Matrices.times(sample.spectra(), Transpose.of(duals, channelSd.length), rank());
  }

  /** The noise variance of each column's scores, from what they leave of its spectrum. */
  double[] scoreNoise(Tile spectra, double[][] scores) {
    double[] sums = new double[spectra.width()];
    for (int c = 0; c < spectra.channels(); c++) {
      addSquares(1 / (channelSd[c] * channelSd[c]), spectra.row(c), sums);
    }
    for (double[] row : scores) {
      addSquares(-1, row, sums);
    }
    double scale = noise.correlation().power(0) / Math.max(1, spectra.channels() - rank());
    // A spectrum that the shapes fit exactly must still have a weight.
    return Arrays.stream(sums).map(sum -> Math.max(1e-6, scale * sum)).toArray();
  }

  private static void addSquares(double factor, double[] values, double[] sums) {
    for (int p = 0; p < sums.length; p++) {
      sums[p] += factor * values[p] * values[p];
    }
  }

  private static double[][] above(Eigenpairs pairs, double limit) {
    return Arrays.copyOf(
        pairs.vectors(),
        (int) Arrays.stream(pairs.values()).filter(value -> value > limit).count());
  }

  /** Drops the spectra that have a component nearly to themselves. */
  private static double[][] withoutRare(WhitenedSample sample, double[][] scores, double[] values) {
    double limit = Math.max(RARE_LEVERAGE, 5.0 * scores[0].length / sample.count());
    return IntStream.range(0, sample.count())
        .filter(
            p ->
                sample.count() < MIN_FOR_RARITY
                    || IntStream.range(0, scores[p].length)
                            .mapToDouble(
                                k -> Math.pow(scores[p][k] / sample.spectrumSd()[p], 2) / values[k])
                            .sum()
                        < limit)
        .mapToObj(p -> sample.spectra()[p])
        .toArray(double[][]::new);
  }

  private static Optional<SetNoise> noiseLeft(
      WhitenedSample sample, double[][] vectors, double[][] scores) {
    double[][] spectra = SetNoise.thinned(sample.spectra());
    double[][] levels =
        Matrices.times(
            SetNoise.thinned(scores),
            Arrays.stream(vectors).map(sample::timesNoise).toArray(double[][]::new),
            sample.channels());
    double freedom =
        (1 - (double) vectors.length / sample.count())
            * (1 - (double) vectors.length / sample.channels());
    double[][] errors = new double[spectra.length][sample.channels()];
    for (int p = 0; p < errors.length; p++) {
      Rows.subtract(spectra[p], levels[p], errors[p], sample.channels());
      Rows.scale(1 / Math.sqrt(freedom), errors[p], errors[p], sample.channels());
    }
    return SetNoise.left(levels, errors);
  }
}
