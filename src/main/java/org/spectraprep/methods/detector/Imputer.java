package org.spectraprep.methods.detector;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.numerics.fit.LeastSquares;
import org.spectraprep.numerics.linalg.Eigenpairs;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.NoiseEstimates;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Tile;
import org.spectraprep.spectra.Transpose;

/**
 * Predicts a spectrum's missing channels from those that it has, by the components of its set. The
 * components are fitted to the measured values alone, by alternating least squares.
 */
public final class Imputer {
  /** Later components hardly change a prediction, and a small set would fit its noise with them. */
  private static final int MAX_COMPONENTS = 12;

  private static final int SPECTRA_PER_COMPONENT = 4;

  /** From the first round on, each changes the prediction by a fraction of the one before. */
  private static final int ROUNDS = 3;

  /** The share of spectra that lack a doubtful channel, and the share of channels that may be. */
  private static final double OFTEN = 0.03;

  private static final double MAX_DOUBTFUL = 0.8;

  /** The square of a loading's entry at a strong band: a weak prior for rarely seen channels. */
  private static final double LOADING_VARIANCE = 0.05;

  /** Beyond this many sd a residual, such as a cosmic ray's, counts as if it were no larger. */
  private static final double HUBER_SD = 3;

  /** The channels to each side of a hole that give the level to meet, and the noise to match. */
  private static final int ANCHOR = 5;

  /** These give the noise to about a tenth. */
  private static final int NOISE_REACH = 32;

  /** In channels. A narrower hole may be a band's clipped top, which one dim spectrum can show. */
  private static final int WIDEST_TOP = 64;

  private final double[] x;
  private final double[][] loadings;
  private final double[] ridge;

  private Imputer(double[] x, double[][] loadings, double[] ridge) {
    this.x = x;
    this.loadings = loadings;
    this.ridge = ridge;
  }

  /** From spectra that each have some data, and may hold NaN. */
  public static Imputer of(Tile sample, Runnable checkpoint) {
    double[] x = sample.axis().values();
    double[][] measured = sample.spectra();
    double[][] filled =
        Arrays.stream(measured).map(y -> Holes.closed(x, y)).toArray(double[][]::new);
    LonePeaks.flatten(filled);
    double noise =
        Robust.median(
            Arrays.stream(measured)
                .map(y -> Arrays.stream(y).filter(Double::isFinite).toArray())
                .mapToDouble(NoiseEstimates::fromFirstDifferences)
                .toArray());
    Imputer model = components(x, filled, noise, checkpoint);
    boolean complete = Arrays.stream(measured).allMatch(y -> Holes.of(y).isEmpty());
    BitSet doubtful = oftenMissing(sample);
    for (int round = 0; round < ROUNDS && !complete && model.loadings.length > 0; round++) {
      model.refill(measured, filled, doubtful, noise, checkpoint);
      model = components(x, filled, noise, checkpoint);
    }
    return model;
  }

  /** A copy with the expected values in the holes. */
  public double[] predicted(double[] y) {
    double[] filled = Holes.closed(x, y);
    if (loadings.length == 0) {
      return filled;
    }
    BitSet missing = Holes.of(y);
    double[] model = new double[y.length];
    Matrices.addCombination(scores(filled, missing), loadings, model);
    double[] residuals = new double[y.length];
    Rows.subtract(y, model, residuals, y.length);
    for (Holes.Span hole : Holes.spans(missing)) {
      int reach = Math.min(ANCHOR, hole.length());
      double[] before = finite(residuals, hole.from() - reach, hole.from());
      double[] after = finite(residuals, hole.to(), hole.to() + reach);
      double left = Robust.median(before.length > 0 ? before : after);
      double right = Robust.median(after.length > 0 ? after : before);
      for (int c = hole.from(); c < hole.to(); c++) {
        filled[c] = model[c] + left + (right - left) * (c - hole.from() + 1) / (hole.length() + 1);
      }
    }
    return filled;
  }

  /**
   * The same with noise like that around each hole. Without it, a step would take the filled
   * channels for very quiet ones, and the noise of those who have them for signal.
   */
  public double[] drawn(double[] y, long seed) {
    double[] filled = predicted(y);
    SplittableRandom random = new SplittableRandom(seed);
    for (Holes.Span hole : Holes.spans(Holes.of(y))) {
      double sd =
          NoiseEstimates.fromSecondDifferences(
              finite(y, hole.from() - NOISE_REACH, hole.to() + NOISE_REACH));
      for (int c = hole.from(); c < hole.to(); c++) {
        filled[c] += sd * random.nextGaussian();
      }
    }
    return filled;
  }

  /**
   * Scores are taken without these channels, even from spectra that have them: a regression on
   * scores that they have shaped would not carry over to the spectra that lack them.
   */
  private static BitSet oftenMissing(Tile sample) {
    BitSet often = new BitSet();
    for (int c = 0; c < sample.channels(); c++) {
      often.set(c, Holes.of(sample.row(c)).cardinality() > OFTEN * sample.width());
    }
    return often.cardinality() > MAX_DOUBTFUL * sample.channels() ? new BitSet() : often;
  }

  /** Not centred, so that the first one follows each spectrum's brightness. */
  private static Imputer components(
      double[] x, double[][] spectra, double noise, Runnable checkpoint) {
    Eigenpairs pairs =
        Eigenpairs.leading(
            vector -> {
              checkpoint.run();
              double[] product = new double[x.length];
              for (double[] y : spectra) {
                Rows.addScaled(Vectors.dot(y, vector), y, product, x.length);
              }
              return product;
            },
            x.length,
            Math.max(1, Math.min(MAX_COMPONENTS, spectra.length / SPECTRA_PER_COMPONENT)));
    // Noise alone reaches this eigenvalue (Marchenko and Pastur); the half more is a margin.
    double edge = 1.5 * Math.pow(noise * (Math.sqrt(x.length) + Math.sqrt(spectra.length)), 2);
    double[] ridge =
        Arrays.stream(pairs.values())
            .filter(value -> value > edge)
            .map(value -> noise * noise * spectra.length / value)
            .toArray();
    return new Imputer(x, Arrays.copyOf(pairs.vectors(), ridge.length), ridge);
  }

  /** Regresses each channel on the scores of the spectra that have it, and fills the others. */
  private void refill(
      double[][] measured, double[][] filled, BitSet doubtful, double noise, Runnable checkpoint) {
    double[][] scores = new double[measured.length][];
    for (int p = 0; p < scores.length; p++) {
      checkpoint.run();
      BitSet unused = Holes.of(measured[p]);
      unused.or(doubtful);
      scores[p] =
          scores(filled[p], unused.cardinality() < x.length ? unused : Holes.of(measured[p]));
    }
    double[][] terms = Transpose.of(scores, loadings.length);
    double[] prior = new double[terms.length];
    Arrays.fill(prior, noise * noise / LOADING_VARIANCE);
    double[][] rows = Transpose.of(measured, x.length);
    double[][] values = Transpose.of(filled, x.length);
    BitSet rare = new BitSet();
    for (int c = 0; c < x.length; c++) {
      checkpoint.run();
      BitSet lacking = Holes.of(rows[c]);
      rare.set(c, measured.length - lacking.cardinality() < terms.length);
      if (!lacking.isEmpty() && lacking.cardinality() < measured.length) {
        double[] loading =
            LeastSquares.fit(terms, values[c], weights(lacking, measured.length), prior);
        for (int p = lacking.nextSetBit(0); p >= 0; p = lacking.nextSetBit(p + 1)) {
          filled[p][c] = Vectors.dot(loading, scores[p]);
        }
      }
    }
    Holes.spans(rare).stream()
        .filter(span -> span.length() > WIDEST_TOP)
        .forEach(span -> bridge(span, measured, filled));
  }

  /** Too few spectra cannot say what the rest do there, and a false step would bend a baseline. */
  private void bridge(Holes.Span span, double[][] measured, double[][] filled) {
    for (int p = 0; p < filled.length; p++) {
      double[] open = filled[p].clone();
      for (int c = span.from(); c < span.to(); c++) {
        open[c] = Double.isFinite(measured[p][c]) ? open[c] : Double.NaN;
      }
      filled[p] = Holes.closed(x, open);
    }
  }

  private double[] scores(double[] filled, BitSet missing) {
    double[] weights = weights(missing, filled.length);
    double[] scores = LeastSquares.fit(loadings, filled, weights, ridge);
    double[] residuals = LeastSquares.residuals(loadings, scores, filled);
    missing.stream().forEach(c -> residuals[c] = Double.NaN);
    double limit = HUBER_SD * Robust.deviation(finite(residuals, 0, filled.length));
    for (int c = 0; c < weights.length; c++) {
      if (limit > 0 && Math.abs(residuals[c]) > limit) {
        weights[c] = limit / Math.abs(residuals[c]);
      }
    }
    return LeastSquares.fit(loadings, filled, weights, ridge);
  }

  private static double[] weights(BitSet missing, int count) {
    double[] weights = new double[count];
    Arrays.setAll(weights, i -> missing.get(i) ? 0 : 1);
    return weights;
  }

  private static double[] finite(double[] y, int from, int to) {
    return Arrays.stream(y, Math.max(0, from), Math.min(y.length, to))
        .filter(Double::isFinite)
        .toArray();
  }
}
