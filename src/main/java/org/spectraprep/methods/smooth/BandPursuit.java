package org.spectraprep.methods.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.linalg.BandedCholesky;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;

/**
 * Orthogonal matching pursuit over Gaussian bands of four widths at every channel. Each round adds
 * the best band of every neighbourhood, not one alone, which keeps the time linear in the channels.
 */
final class BandPursuit {

  /** A safeguard: each round adds a band to every neighbourhood that needs one. */
  private static final int MAX_ROUNDS = 40;

  /** Keeps the fit solvable when one band is nearly a mixture of others. */
  private static final double RIDGE = 1e-7;

  private final int channels;
  private final double[][] shapes;

  /** One band of unit length, cut to the spectrum. */
  private record Atom(int center, int start, double[] values) {
    int end() {
      return start + values.length;
    }

    double dot(double[] other, int otherStart) {
      double sum = 0;
      int stop = Math.min(end(), otherStart + other.length);
      for (int c = Math.max(start, otherStart); c < stop; c++) {
        sum += values[c - start] * other[c - otherStart];
      }
      return sum;
    }
  }

  private record Candidate(int center, double[] shape, double match) {}

  BandPursuit(double typicalSd, int channels) {
    this.channels = channels;
    shapes =
        DoubleStream.of(0.25, 0.5, 1, 2)
            .map(factor -> Math.max(0.7, factor * typicalSd))
            .distinct()
            .mapToObj(BandPursuit::gaussian)
            .toArray(double[][]::new);
  }

  /** The sum of the bands that stand out of the noise. */
  double[] fit(double[] values, double[] noise, Spectrum source) {
    List<Atom> atoms = new ArrayList<>();
    double[] fit = new double[channels];
    double[] residual = values.clone();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      source.context().stopIfCancelled();
      if (!atoms.addAll(bestMatches(residual, noise, source.context()))) {
        return fit;
      }
      atoms.sort(Comparator.comparingInt(Atom::center));
      fit = leastSquares(atoms, values);
      Rows.subtract(values, fit, residual, channels);
    }
    source.flag(StepContext.NOT_CONVERGED);
    return fit;
  }

  private List<Atom> bestMatches(double[] residual, double[] noise, StepContext context) {
    List<Candidate> candidates = new ArrayList<>();
    for (double[] shape : shapes) {
      context.stopIfCancelled();
      // A band an eighth of its deviation off centre matches nearly as well.
      for (int c = 0; c < channels; c += Math.max(1, shape.length / 32)) {
        double match = Math.abs(new Atom(c, c - shape.length / 2, shape).dot(residual, 0));
        if (match > WhiteNoise.SIGNIFICANT * noise[c]) {
          candidates.add(new Candidate(c, shape, match));
        }
      }
    }
    candidates.sort(Comparator.comparingDouble(candidate -> -candidate.match()));
    List<Atom> chosen = new ArrayList<>();
    BitSet taken = new BitSet();
    for (Candidate candidate : candidates) {
      int from = Math.max(0, candidate.center() - candidate.shape().length / 4);
      int to = candidate.center() + candidate.shape().length / 4 + 1;
      if (taken.get(from, to).isEmpty()) {
        taken.set(from, to);
        chosen.add(atom(candidate));
      }
    }
    return chosen;
  }

  private Atom atom(Candidate candidate) {
    int first = candidate.center() - candidate.shape().length / 2;
    int start = Math.max(0, first);
    double[] inside =
        Arrays.copyOfRange(
            candidate.shape(), start - first, Math.min(candidate.shape().length, channels - first));
    return new Atom(candidate.center(), start, Vectors.times(1 / Vectors.norm(inside), inside));
  }

  private double[] leastSquares(List<Atom> atoms, double[] values) {
    int longest = shapes[shapes.length - 1].length;
    List<double[]> bands = new ArrayList<>();
    for (int i = 0; i < atoms.size(); i++) {
      Atom atom = atoms.get(i);
      for (int j = i; j >= 0 && atoms.get(j).center() + longest / 2 >= atom.start(); j--) {
        if (i - j == bands.size()) {
          bands.add(new double[atoms.size()]);
        }
        bands.get(i - j)[i] =
            i == j ? 1 + RIDGE : atom.dot(atoms.get(j).values(), atoms.get(j).start());
      }
    }
    double[] heights =
        new BandedCholesky(bands.toArray(double[][]::new))
            .solve(atoms.stream().mapToDouble(atom -> atom.dot(values, 0)).toArray());
    double[] fit = new double[channels];
    for (int i = 0; i < heights.length; i++) {
      Atom atom = atoms.get(i);
      for (int c = atom.start(); c < atom.end(); c++) {
        fit[c] += heights[i] * atom.values()[c - atom.start()];
      }
    }
    return fit;
  }

  private static double[] gaussian(double sd) {
    int radius = (int) Math.ceil(4 * sd);
    double[] shape =
        IntStream.rangeClosed(-radius, radius)
            .mapToDouble(i -> Math.exp(-0.5 * i * i / (sd * sd)))
            .toArray();
    return Vectors.times(1 / Vectors.norm(shape), shape);
  }
}
