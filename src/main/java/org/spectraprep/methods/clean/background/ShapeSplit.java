package org.spectraprep.methods.clean.background;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spectraprep.numerics.linalg.Cholesky;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Transpose;

/**
 * Each shape of a set as its background plus its bands. The parts add up like the shapes, so a
 * spectrum's scores give its background at once. The fits of the group means say what backgrounds
 * and what bands occur, and a shape is shared between them by generalized least squares.
 *
 * @param backgrounds as {@code [shape][channel]}
 * @param unexplained what neither part accounts for, binned and weighted
 */
record ShapeSplit(double[][] backgrounds, double[][] unexplained) {
  /** The share of its height by which a band may vary apart from the others. */
  private static final double OWN_VARIATION = 0.1;

  /** The share of their roughness by which backgrounds may differ from those of the means. */
  private static final double OWN_ROUGHNESS = 0.3;

  /** Noise stays under this skewness. At twice it, a shape surely holds bands. */
  private static final double SKEWED = 0.35;

  static ShapeSplit of(
      double[][] shapes,
      int clear,
      BandFit model,
      List<BandFit.Target> targets,
      List<BandFit.Fit> fits,
      double[] shares) {
    int free = model.basis().size();
    double[][] columns = model.columns();
    int bins = columns[0].length;
    double[][] priors = backgroundPriors(model.basis(), targets, fits, shares);
    List<double[]> terms =
        new ArrayList<>(List.of(Matrices.times(priors, Arrays.copyOf(columns, free), bins)));
    double[] squares = new double[columns.length];
    double variance = Math.pow(model.binNoise(), 2);
    for (int m = 0; m < shares.length; m++) {
      double[] bands = Vectors.times(Math.sqrt(shares[m]), targets.get(m).values());
      Rows.subtract(bands, terms.get(m), bands, bins);
      terms.add(bands);
      double[] amounts = fits.get(m).amounts();
      Rows.addProduct(amounts, Vectors.times(shares[m], amounts), squares, squares.length);
    }
    double error = Robust.median(targets.stream().mapToDouble(BandFit.Target::error).toArray());
    for (int j = free; j < columns.length; j++) {
      if (squares[j] > 0) {
        terms.add(Vectors.times(OWN_VARIATION * Math.sqrt(squares[j]), columns[j]));
      }
    }
    double[][] rows = terms.toArray(double[][]::new);
    double[][] normal = Matrices.times(rows, Transpose.of(rows, bins), rows.length);
    for (int i = 0; i < rows.length; i++) {
      normal[i][i] += Math.max(variance, error * error);
    }
    Cholesky solver = new Cholesky(normal);
    double[][] backgrounds = new double[shapes.length][];
    double[][] unexplained = new double[shapes.length][];
    for (int k = 0; k < shapes.length; k++) {
      double[] rest = model.weighted(shapes[k]);
      double[] amounts =
          solver.solve(Arrays.stream(rows).mapToDouble(row -> Vectors.dot(row, rest)).toArray());
      Matrices.addCombination(Vectors.times(-1, amounts), rows, rest);
      double[] background = Rows.columnDots(priors, amounts, free);
      if (k >= clear) {
        Rows.add(underBands(rest, model), background, free);
      }
      backgrounds[k] = model.basis().evaluate(background);
      unexplained[k] = rest;
    }
    return new ShapeSplit(backgrounds, unexplained);
  }

  /**
   * A faint shape may hold bands that no group mean shows, as of a trace compound, and least
   * squares runs through them. Their skew tells which way they point; this is the background under
   * them.
   */
  private static double[] underBands(double[] residual, BandFit model) {
    double sd = Vectors.norm(residual) / Math.sqrt(residual.length);
    double skewness = Arrays.stream(residual).map(r -> Math.pow(r / sd, 3)).average().orElseThrow();
    double belief = Math.min(1, Math.abs(skewness) / SKEWED - 1);
    if (!(belief > 0)) {
      return new double[model.basis().size()];
    }
    double sign = Math.signum(skewness);
    BandFit.Target target =
        new BandFit.Target(Vectors.times(sign, residual), Robust.deviation(residual), sd, 0);
    return Vectors.times(sign * belief, model.fit(target).amounts());
  }

  /** The background of each mean, then each term alone, as amounts of the size to be expected. */
  private static double[][] backgroundPriors(
      BackgroundBasis basis,
      List<BandFit.Target> targets,
      List<BandFit.Fit> fits,
      double[] shares) {
    double[][] priors = new double[shares.length + basis.size()][basis.size()];
    double roughness = 0;
    double level = 0;
    for (int m = 0; m < shares.length; m++) {
      Rows.scale(Math.sqrt(shares[m]), fits.get(m).amounts(), priors[m], basis.size());
      roughness += shares[m] * Math.pow(OWN_ROUGHNESS * fits.get(m).roughness(), 2);
      level += targets.get(m).level() / shares.length;
    }
    for (int k = 0; k < basis.size(); k++) {
      priors[shares.length + k][k] =
          k < basis.roughness().length
              ? 1 / Math.sqrt(basis.roughness()[k] / roughness + Math.pow(30 * level, -2))
              : level;
    }
    return priors;
  }

  /** This split and another, in these shares. */
  ShapeSplit blended(double share, ShapeSplit other) {
    return new ShapeSplit(
        blend(share, backgrounds, other.backgrounds), blend(share, unexplained, other.unexplained));
  }

  private static double[][] blend(double share, double[][] these, double[][] others) {
    double[][] blend = new double[these.length][];
    for (int k = 0; k < blend.length; k++) {
      blend[k] = Vectors.times(share, these[k]);
      Rows.addScaled(1 - share, others[k], blend[k], blend[k].length);
    }
    return blend;
  }
}
