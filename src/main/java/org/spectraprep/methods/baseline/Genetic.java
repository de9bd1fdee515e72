package org.spectraprep.methods.baseline;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.baseline.sparse.KnotCandidates;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Curve;
import org.spectraprep.spectra.Require;

/**
 * A cubic spline through background points that a genetic algorithm picks (after He et al. 2016,
 * doi:10.1016/j.chemolab.2016.01.005). A gene switches one anchor on or off.
 *
 * @param anchors the number of evenly spaced local medians to choose from
 * @param price what each anchor used adds to the cost; larger is stiffer
 * @param population the splines tried in each generation
 * @param generations how many generations are bred
 * @param seed the same seed gives the same result
 */
public record Genetic(int anchors, double price, int population, int generations, int seed)
    implements PerSpectrumBaseline {

  /** The best splines pass on unchanged, so that the lowest cost never rises. */
  private static final int ELITE = 2;

  /** A parent is the best of so many, which favours good ones and still keeps variety. */
  private static final int TOURNAMENT = 3;

  public Genetic {
    Require.between("anchors", anchors, 3, 500);
    Require.nonNegative("price", price);
    Require.between("population", population, 4, 1000);
    Require.between("generations", generations, 1, 1000);
    Require.nonNegative("seed", seed);
  }

  @Override
  public int minimumChannels() {
    return Math.max(5, anchors);
  }

  @Override
  public int largestTile() {
    return 4;
  }

  @Override
  public double[] fit(Spectrum spectrum) {
    KnotCandidates candidates = new KnotCandidates(spectrum.values(), anchors, price);
    // Every spectrum starts from the same seed, so its place in a map does not matter.
    SplittableRandom random = new SplittableRandom(seed);
    // One founder has every anchor, so that there is always a spline to return.
    List<BitSet> ranked =
        rank(
            IntStream.range(0, population)
                .mapToObj(i -> genome(a -> random.nextInt(population) >= i)),
            candidates);
    double[] costs = new double[generations];
    for (int generation = 0; generation < generations; generation++) {
      spectrum.context().stopIfCancelled();
      List<BitSet> parents = ranked;
      ranked =
          rank(
              Stream.concat(
                  parents.stream().limit(ELITE),
                  Stream.generate(() -> child(parents, random)).limit(population - ELITE)),
              candidates);
      costs[generation] = candidates.cost(ranked.get(0));
    }
    if (spectrum.context().isSingleSpectrum()) {
      spectrum
          .context()
          .curve(
              new Curve(
                  "Genetic search",
                  "Generation",
                  "Lowest cost",
                  Axis.channels(generations).values(),
                  costs));
    }
    int n = spectrum.values().length;
    return candidates.spline(ranked.get(0), Axis.even(0, n - 1, n, "").values());
  }

  private static List<BitSet> rank(Stream<BitSet> genomes, KnotCandidates candidates) {
    return genomes.sorted(Comparator.comparingDouble(candidates::cost)).toList();
  }

  /** Uniform crossover, and on average one mutation. */
  private BitSet child(List<BitSet> ranked, SplittableRandom random) {
    BitSet mother = winner(ranked, random);
    BitSet father = winner(ranked, random);
    return genome(
        a -> (random.nextBoolean() ? mother : father).get(a) ^ (random.nextInt(anchors) == 0));
  }

  private static BitSet winner(List<BitSet> ranked, SplittableRandom random) {
    return ranked.get(random.ints(TOURNAMENT, 0, ranked.size()).min().orElseThrow());
  }

  private BitSet genome(IntPredicate isOn) {
    BitSet genome = new BitSet(anchors);
    for (int a = 0; a < anchors; a++) {
      genome.set(a, isOn.test(a));
    }
    return genome;
  }
}
