package org.spectraprep.methods.clean.background;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.numerics.filter.BoxBlur;
import org.spectraprep.numerics.linalg.NonNegativeLasso;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Robust;

/**
 * Fits spectra as a background plus bands that cannot be negative, at the least price in bands and
 * in roughness. Each round is a convex problem, and so has no choices that noise could tip.
 */
final class BandFit {
  /** The price of the background's roughness, beside that of the bands. */
  private static final double ROUGHNESS_PRICE = 0.05;

  /** The first rounds find how rough the background is; the others also lower the bands' prices. */
  private static final int PLAIN_ROUNDS = 2;

  private static final int ROUNDS = 4;

  /** Of the solver. Much more lets the result depend on the order of the pixels. */
  private static final double TOLERANCE = 0.02;

  /**
   * The first round starts from nothing and yields only a first roughness, so it may stop early.
   */
  private static final double FIRST_TOLERANCE = 0.1;

  /** The closest that the fit is asked to follow the bands, which are no exact pseudo-Voigts, */
  private static final double SHARE_OF_BANDS = 0.007;

  /** and the glow, whose fringes are never fully known. */
  private static final double SHARE_OF_GLOW = 0.001;

  /**
   * The roughness to be expected of a glow as large as the bands, as a share of it. It grows with
   * the square of their ratio, as beside a far brighter glow a broad hump is more likely a part of
   * that,
   */
  private static final double USUAL_ROUGHNESS = 0.05;

  /** up to that of a glow which turns within 200 cm-1. */
  private static final double MAX_ROUGHNESS = 20;

  /** A glow has humps of its own. The widest band is strong only beyond this share of it, */
  private static final double HUMPS = 0.02;

  /** and narrower ones beyond a share that falls with this power of the width. */
  private static final double HUMP_POWER = 2;

  /** In noise sd, summed over the axis: fringes this strong pay half, as strong bands do. */
  private static final double STRONG_FRINGES = 60;

  /** In cm-1: what is narrower than this counts as bands when their size is judged. */
  private static final double BAND_BLUR = 30;

  /** How finely bands are modelled. */
  enum Resolution {
    /** Two or three bins to a narrow band: for means of many spectra. */
    FINE(340),
    /** Four times as quick, for the many spectra that may need a fit of their own. */
    QUICK(200);

    private final int bins;

    Resolution(int bins) {
      this.bins = bins;
    }
  }

  /**
   * A spectrum to fit, binned and weighted.
   *
   * @param error what the fit may miss at each bin
   * @param level how large a term of known shape may be
   * @param glow what its level has over that of the dimmest spectra, and so cannot be offset
   */
  record Target(double[] values, double error, double level, double glow) {}

  /**
   * A fitted spectrum, in the units of the data.
   *
   * @param amounts of the background's terms, and then the heights of the bands
   * @param glow the size of the background, as far as it is no offset
   */
  record Fit(double[] amounts, double roughness, double glow, boolean converged) {}

  private final OpenStretch stretch;
  private final BackgroundBasis basis;
  private final AnchoredBins bins;
  private final double[] weights;
  private final BandDictionary dictionary;
  private final double[][] columns;
  private final NonNegativeLasso lasso;

  BandFit(OpenStretch stretch, BackgroundBasis basis, Resolution resolution) {
    this.stretch = stretch;
    this.basis = basis;
    bins = AnchoredBins.of(stretch, resolution.bins);
    weights = bins.average(stretch.weights());
    dictionary = new BandDictionary(bins.average(stretch.x()), weights);
    columns =
        Stream.concat(
                IntStream.range(0, basis.size()).mapToObj(k -> weighted(basis.term(k))),
                dictionary.columns().stream())
            .toArray(double[][]::new);
    lasso = new NonNegativeLasso(columns, basis.size());
  }

  BackgroundBasis basis() {
    return basis;
  }

  /** The terms of the background and then the bands, binned and weighted. */
  double[][] columns() {
    return columns;
  }

  double[] weighted(double[] values) {
    double[] binned = bins.average(values);
    Rows.multiply(binned, weights, binned, binned.length);
    return binned;
  }

  /** The noise of a typical spectrum in a bin, once weighted. */
  double binNoise() {
    return Robust.median(stretch.sd()) / Math.sqrt(bins.width());
  }

  /**
   * Prepares a spectrum on the stretch.
   *
   * @param noise as a multiple of a typical spectrum's
   * @param dimmest the level of the set's dimmest spectra
   */
  Target target(double[] spectrum, double noise, double dimmest) {
    double[] binned = bins.average(spectrum);
    double[] smooth = BoxBlur.apply(binned, BAND_BLUR * bins.count() / stretch.span());
    Rows.subtract(binned, smooth, binned, binned.length);
    Rows.multiply(binned, weights, binned, binned.length);
    // A mirrored slope would pass for a band at either end.
    int margin = (int) Math.min(binned.length / 4.0, 2 * BAND_BLUR * bins.count() / stretch.span());
    double bands =
        Math.sqrt(
            Vectors.dot(binned, binned, margin, binned.length - margin)
                / (binned.length - 2 * margin));
    double level = stretch.level(spectrum);
    double glow = Math.hypot(Math.max(0, level - dimmest), deviation(smooth));
    double error =
        Vectors.norm(
            new double[] {
              noise * binNoise(), SHARE_OF_BANDS * bands, SHARE_OF_GLOW * glow, 1e-6 * level
            });
    return new Target(
        weighted(spectrum), error, Math.max(error, Math.abs(level)), Math.max(0, level - dimmest));
  }

  Fit fit(Target target) {
    return fit(List.of(target), (one, task) -> List.of(task.apply(0))).get(0);
  }

  /**
   * Fits spectra that have their bands in common.
   *
   * @param forEach runs a task for each index, perhaps on several threads
   */
  List<Fit> fit(List<Target> targets, BiFunction<Integer, IntFunction<Fit>, List<Fit>> forEach) {
    List<Fit> fits =
        targets.stream()
            .map(
                t ->
                    new Fit(
                        new double[columns.length],
                        0.3 * Math.max(t.error(), deviation(t.values())),
                        0,
                        false))
            .toList();
    for (int round = 0; round < ROUNDS; round++) {
      double[] heights = new double[columns.length - basis.size()];
      for (int m = 0; m < fits.size() && round >= PLAIN_ROUNDS; m++) {
        for (int j = 0; j < heights.length; j++) {
          double height = fits.get(m).amounts()[basis.size() + j];
          if (height > 0) {
            double hump = HUMPS * fits.get(m).glow() * Math.pow(dictionary.breadth(j), HUMP_POWER);
            heights[j] +=
                Math.pow(height / Math.hypot(targets.get(m).error(), hump), 2) / fits.size();
          }
        }
      }
      double[] prices = dictionary.prices(Arrays.stream(heights).map(Math::sqrt).toArray());
      List<Fit> before = fits;
      double tolerance = round == 0 ? FIRST_TOLERANCE : TOLERANCE;
      fits =
          forEach.apply(
              targets.size(), m -> refit(targets.get(m), before.get(m), prices, tolerance));
    }
    return fits;
  }

  /** Dividing by the last roughness prices it by its norm, as the bands are, not by its square. */
  private Fit refit(Target target, Fit before, double[] prices, double tolerance) {
    double error = target.error();
    double[] roughness = basis.roughness();
    double stiffness =
        ROUGHNESS_PRICE * Math.sqrt(BackgroundBasis.LENGTH * bins.count() / stretch.span());
    double[] penalties = new double[columns.length];
    double relative = error / target.level();
    for (int k = 0; k < basis.size(); k++) {
      // Fringes pay like a band, or faint ones could be blown up to stand in for real bands.
      penalties[k] =
          k < roughness.length
              ? stiffness * roughness[k] * error / before.roughness()
              : relative * (relative + (basis.isFringe(k) ? fringePrice(k, relative) : 0));
    }
    System.arraycopy(prices, 0, penalties, basis.size(), prices.length);
    NonNegativeLasso.Solution solution =
        lasso.solve(
            Vectors.times(1 / error, target.values()),
            penalties,
            Vectors.times(1 / error, before.amounts()),
            tolerance);
    double[] amounts = Vectors.times(error, solution.amounts());
    double[] background = basis.evaluate(amounts);
    double glow = Math.hypot(target.glow(), deviation(background));
    double bands = Math.hypot(error, Vectors.rmse(target.values(), weighted(background)));
    double usual = glow * Math.min(MAX_ROUGHNESS, USUAL_ROUGHNESS * Math.pow(glow / bands, 2));
    double squares = error * error + usual * usual;
    for (int k = 0; k < roughness.length; k++) {
      squares += roughness[k] * amounts[k] * amounts[k];
    }
    return new Fit(amounts, Math.sqrt(squares), glow, solution.converged());
  }

  private double fringePrice(int term, double relativeError) {
    double norm = Vectors.norm(columns[term]);
    return norm / (1 + norm / relativeError / STRONG_FRINGES);
  }

  private static double deviation(double[] values) {
    return Vectors.norm(Vectors.centered(values)) / Math.sqrt(values.length);
  }
}
