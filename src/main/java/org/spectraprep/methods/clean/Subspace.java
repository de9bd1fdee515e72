package org.spectraprep.methods.clean;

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

/**
 * The few shapes that the spectra of a set are mixtures of. It leaves out what only single spectra
 * have, and whoever uses it must look for that in what is left over.
 *
 * @param shapes in the units of the data, orthonormal once divided by {@code channelSd}
 * @param duals give a spectrum's scores: the shapes over the square of {@code channelSd}
 * @param powers the mean square of each score, in units of a spectrum's noise variance
 */
record Subspace(
    double[][] shapes, double[][] duals, double[] powers, double[] channelSd, Noise noise) {
  private static final int MOST_SHAPES = 48;
  private static final int USUAL_SHAPES = 16;
  private static final int FIRST_LOOK = 24;

  /** With fewer spectra than this, a fit follows their noise too closely to measure it. */
  private static final int FEWEST_FOR_NOISE = 24;

  private static final int FEWEST_FOR_RARITY = 64;
  private static final double RARE_LEVERAGE = 0.3;
  private static final double EDGE_MARGIN = 1.08;

  /** A sample without its blank and its rare spectra; empty if all are blank. */
  static Optional<ScaledSample> commonSpectra(Survey survey, StepContext context) {
    Tile tile = survey.sample(Pca.sampleSize(survey.axis().size()));
    double[][] spectra =
        Arrays.stream(tile.spectra())
            .filter(spectrum -> !isBlank(spectrum))
            .toArray(double[][]::new);
    if (spectra.length == 0) {
      return Optional.empty();
    }
    ScaledSample first = ScaledSample.of(spectra, Noise.along(survey.axis(), spectra));
    if (spectra.length < FEWEST_FOR_NOISE) {
      return Optional.of(first);
    }
    int most = Math.min(FIRST_LOOK, Math.min(first.count(), first.channels()) / 2);
    Eigenpairs pairs = first.components(most, context);
    // Until the noise is known, the weakest component found says where it may lie.
    double weakest = pairs.values().length < most ? 0 : pairs.values()[most - 1];
    double[][] vectors = above(pairs, Math.max(EDGE_MARGIN * first.noiseEdge(), 1.5 * weakest));
    double[][] scores = first.scores(vectors);
    Noise left = noiseLeft(first, vectors, scores);
    return Optional.of(
        ScaledSample.of(
            withoutRare(first, scores, pairs.values()),
            left.correlation().isOfNoise() ? left : first.noise()));
  }

  static Subspace of(ScaledSample sample, StepContext context) {
    double edge = EDGE_MARGIN * sample.noiseEdge();
    Eigenpairs pairs = sample.components(USUAL_SHAPES, context);
    if (above(pairs, edge).length == USUAL_SHAPES) {
      pairs = sample.components(MOST_SHAPES, context);
    }
    double[] variances = sample.timesNoise(sample.channelSd());
    List<double[]> basis = new ArrayList<>();
    double[][] vectors = above(pairs, edge);
    for (int k = 0; k < vectors.length; k++) {
      context.stopIfCancelled();
      // At the length of its singular value, a component carries the noise of one spectrum.
      double[] shape = sample.timesNoise(vectors[k]);
      Rows.scale(Math.sqrt(pairs.values()[k]), shape, shape, shape.length);
      double[] vector =
          sample.overNoise(Shrinkage.ofSpectrum(shape, variances, sample.noise().correlation()));
      double length = Vectors.orthogonalize(vector, basis);
      if (length > 1) {
        Rows.scale(1 / length, vector, vector, vector.length);
        basis.add(vector);
      }
    }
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

  static int[] blankColumns(Tile tile) {
    double[] first = tile.row(0);
    return IntStream.range(0, tile.width())
        .filter(p -> Arrays.stream(tile.rows()).allMatch(row -> row[p] == first[p]))
        .toArray();
  }

  int rank() {
    return shapes.length;
  }

  /** As {@code scores[shape][column]}. */
  double[][] scores(Tile spectra) {
    return Matrices.times(duals, spectra.rows(), spectra.width());
  }

  private static double[][] above(Eigenpairs pairs, double limit) {
    return Arrays.copyOf(
        pairs.vectors(),
        (int) Arrays.stream(pairs.values()).filter(value -> value > limit).count());
  }

  /** Drops the spectra that have a component nearly to themselves. */
  private static double[][] withoutRare(ScaledSample sample, double[][] scores, double[] values) {
    double limit = Math.max(RARE_LEVERAGE, 5.0 * scores[0].length / sample.count());
    return IntStream.range(0, sample.count())
        .filter(
            p ->
                sample.count() < FEWEST_FOR_RARITY
                    || IntStream.range(0, scores[p].length)
                            .mapToDouble(
                                k -> Math.pow(scores[p][k] / sample.spectrumSd()[p], 2) / values[k])
                            .sum()
                        < limit)
        .mapToObj(p -> sample.spectra()[p])
        .toArray(double[][]::new);
  }

  private static Noise noiseLeft(ScaledSample sample, double[][] vectors, double[][] scores) {
    double[][] spectra = Noise.thinned(sample.spectra());
    double[][] levels =
        Matrices.times(
            Noise.thinned(scores),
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
    return Noise.left(levels, errors);
  }
}
