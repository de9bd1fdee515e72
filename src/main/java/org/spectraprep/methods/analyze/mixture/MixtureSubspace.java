package org.spectraprep.methods.analyze.mixture;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.numerics.linalg.Eigenpairs;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.NoiseModel;
import org.spectraprep.numerics.stats.Pca;
import org.spectraprep.numerics.stats.WhitenedSvd;
import org.spectraprep.spectra.Tile;
import org.spectraprep.spectra.Transpose;

/**
 * A sample of spectra in their leading singular vectors, after division by their noise.
 *
 * @param scores as {@code [vector][spectrum]}
 * @param basis orthonormal, as {@code [vector][channel]}
 * @param squares the squared singular values
 * @param channelSd what each channel was divided by
 * @param noiseEdge the largest square that noise alone would give
 */
public record MixtureSubspace(
    double[][] scores, double[][] basis, double[] squares, double[] channelSd, double noiseEdge) {
  /** The margin over the Marchenko-Pastur edge, for a noise model that is a little off. */
  private static final double ABOVE_NOISE = 1.25;

  /** A square below this share of the largest is the rounding of float32. */
  private static final double ROUNDING = 1e-12;

  /**
   * A component is chosen unasked down to this share of the first one's square. Weaker ones are
   * mostly the drift of bands and what a baseline left, which no compound stands for.
   */
  private static final double WORTH_A_MAP = 1e-3;

  /** Under a vast background, a component is chosen down to this share of the second's square. */
  private static final double LIKE_THE_SECOND = 0.05;

  /** So many more vectors than components are found, to see the level at which they flatten. */
  public static final int SPARE = 5;

  /** What a denoiser kept of the noise stays below this multiple of that level. */
  private static final double ABOVE_THE_TAIL = 5;

  /** How many pixels that the sample explains worst are added to it. */
  private static final int RARE = 16;

  /** A vector with this share of its squares in three entries is a spike, or a single spectrum. */
  private static final double NARROW = 0.6;

  /** With more spikes than so many rounds remove, the map needs a despiker. */
  private static final int SPIKE_ROUNDS = 4;

  private record Misfit(double squares, double[] spectrum) {}

  /**
   * A set too large to hold is sampled, and searched once for the rare spectra that were missed.
   */
  public static MixtureSubspace of(Survey set, Tile sample, int vectors, StepContext context) {
    NoiseModel noise = NoiseModel.of(sample);
    double[][] spectra = sample.spectra();
    MixtureSubspace subspace = of(spectra, noise, vectors, context);
    if (sample.width() == Pca.sampleSize(sample.channels())
        && sample.width() < set.geometry().pixels()) {
      spectra =
          Stream.concat(Arrays.stream(spectra), subspace.missed(set, sample.pixels()))
              .toArray(double[][]::new);
      subspace = of(spectra, noise, vectors, context);
    }
    int count = spectra.length;
    for (int round = 0; round < SPIKE_ROUNDS; round++) {
      double[][] kept = subspace.withoutSpikes(spectra);
      if (kept.length == spectra.length) {
        break;
      }
      spectra = kept;
      subspace = of(spectra, noise, vectors, context);
    }
    if (spectra.length < count) {
      context.note(
          (count - spectra.length)
              + " spectra with a lone narrow line, such as a cosmic ray, were not learned from.");
    }
    return subspace;
  }

  /** Whether three entries hold most of a vector that is long enough for that to stand out. */
  public static boolean isNarrow(double[] vector) {
    double[] squares = Arrays.stream(vector).map(value -> value * value).sorted().toArray();
    return squares.length > 30
        && Arrays.stream(squares, squares.length - 3, squares.length).sum()
            > NARROW * Vectors.sum(squares);
  }

  /** How many of the vectors stand above the noise. */
  public int rank() {
    return (int)
        Arrays.stream(squares)
            .filter(square -> square > Math.max(ABOVE_NOISE * noiseEdge, ROUNDING * squares[0]))
            .count();
  }

  /** How many of those are strong enough to stand for a compound. */
  public int notableRank() {
    int rank = rank();
    double least = rank == 0 ? 0 : WORTH_A_MAP * squares[0];
    // The first may be a vast background. Where the rest end in noise, the second is the measure.
    double limit =
        rank > 1 && rank < squares.length ? Math.min(least, LIKE_THE_SECOND * squares[1]) : least;
    double tail = rank > SPARE && rank == squares.length ? ABOVE_THE_TAIL * squares[rank - 1] : 0;
    return (int)
        IntStream.range(0, rank).filter(k -> k == 0 || squares[k] > Math.max(limit, tail)).count();
  }

  private static MixtureSubspace of(
      double[][] spectra, NoiseModel noise, int vectors, StepContext context) {
    WhitenedSvd svd = WhitenedSvd.of(spectra, noise);
    int channels = svd.channelSd().length;
    // HotSpot vectorises a sum of rows but no dot product, so both layouts are kept.
    double[][] byChannel = Transpose.of(svd.whitened(), channels);
    Eigenpairs pairs =
        Eigenpairs.leading(
            vector -> {
              context.stopIfCancelled();
              return combination(combination(vector, byChannel), svd.whitened());
            },
            channels,
            vectors);
    double[][] scores =
        Arrays.stream(pairs.vectors())
            .map(vector -> combination(vector, byChannel))
            .toArray(double[][]::new);
    return new MixtureSubspace(
        scores, pairs.vectors(), pairs.values(), svd.channelSd(), svd.noiseEdge());
  }

  private static double[] combination(double[] factors, double[][] rows) {
    double[] sum = new double[rows[0].length];
    Matrices.addCombination(factors, rows, sum);
    return sum;
  }

  private double[][] withoutSpikes(double[][] spectra) {
    BitSet spiked = new BitSet();
    for (int k = 0; k < notableRank(); k++) {
      double[] score = scores[k];
      if (isNarrow(basis[k]) && isNarrow(score)) {
        double least = 0.1 * squares[k];
        IntStream.range(0, score.length)
            .filter(p -> score[p] * score[p] > least)
            .forEach(spiked::set);
      }
    }
    return IntStream.range(0, spectra.length)
        .filter(p -> !spiked.get(p))
        .mapToObj(p -> spectra[p])
        .toArray(double[][]::new);
  }

  private Stream<double[]> missed(Survey set, int[] sampled) {
    return set
        .reduce(
            tile -> worst(tile, sampled), (a, b) -> worst(Stream.concat(a.stream(), b.stream())))
        .stream()
        .map(Misfit::spectrum);
  }

  private List<Misfit> worst(Tile tile, int[] sampled) {
    double[][] rows = new double[tile.channels()][tile.width()];
    double[] all = new double[tile.width()];
    for (int c = 0; c < rows.length; c++) {
      Rows.scale(1 / channelSd[c], tile.row(c), rows[c], all.length);
      Rows.addProduct(rows[c], rows[c], all, all.length);
    }
    double[] explained = new double[all.length];
    for (double[] score : Matrices.times(Arrays.copyOf(basis, rank()), rows, all.length)) {
      Rows.addProduct(score, score, explained, all.length);
    }
    return IntStream.range(0, all.length)
        .filter(p -> Arrays.binarySearch(sampled, tile.pixels()[p]) < 0)
        .boxed()
        .sorted(Comparator.comparingDouble(p -> explained[p] - all[p]))
        .limit(RARE)
        .map(p -> new Misfit(all[p] - explained[p], tile.spectrum(p)))
        .toList();
  }

  private static List<Misfit> worst(Stream<Misfit> misfits) {
    return misfits
        .sorted(Comparator.comparingDouble(Misfit::squares).reversed())
        .limit(RARE)
        .toList();
  }
}
