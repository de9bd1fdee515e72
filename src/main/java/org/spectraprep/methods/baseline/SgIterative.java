package org.spectraprep.methods.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.penalized.MissedBackground;
import org.spectraprep.methods.baseline.support.EndPoints;
import org.spectraprep.numerics.filter.SavitzkyGolayFilter;
import org.spectraprep.numerics.simd.Mirror;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;
import org.spectraprep.spectra.Transpose;

/**
 * Iterative Savitzky-Golay smoothing of the lowest points, for atomic emission and LIBS (Zhang et
 * al. 2024, doi:10.7510/jgjs.issn.1001-3806.2024.05.009).
 *
 * @param variant what is smoothed in each next round
 * @param points which points the first round starts from
 * @param windows the Savitzky-Golay filter of each round
 * @param stop when the rounds end
 * @param lift whether to raise the result from the lowest points to the middle of the noise
 */
public record SgIterative(
    Variant variant, LowestPoints points, Windows windows, Stop stop, boolean lift)
    implements Baseline {
  /** The lifted fit changes by a small part of the noise after so many passes. */
  private static final int LIFTS = 3;

  private static final String STILL_SINKING =
      StepContext.NOT_CONVERGED
          + ", as under a broad band; raise iterations, or block, window and growth together";

  /** What is smoothed in the next round. */
  public enum Variant {
    /** Ours: the lowest points, joined across those that lie on a line. */
    ROBUST,
    /** The smaller of the fit and the last round's input, which can only sink. */
    PAPER,
    /** The smaller of the fit and the first round's input, as the paper's step (e) reads. */
    LITERAL
  }

  /**
   * The filter's first window, its growth with each round, and its polynomial order.
   *
   * @param window the channels in the first window
   * @param growth the channels added with each round
   * @param order the polynomial's order
   */
  public record Windows(int window, int growth, int order) {
    /** Keeps one round short enough to cancel. */
    private static final int WIDEST = 4001;

    public Windows {
      Require.between("order", order, 0, 6);
      Require.between("window", window, order + 2, WIDEST);
      Require.between("growth", growth, 0, WIDEST);
    }

    /** A centred window is odd, so the paper's even ones gain a channel. */
    int at(int round, int channels) {
      return Math.min(Math.min(WIDEST, window + round * growth) | 1, (channels - 2) | 1);
    }
  }

  /**
   * The fit has settled when this share of its slopes change by at most delta, relatively.
   *
   * @param delta the relative change below which a slope has settled
   * @param share the share of slopes that must have settled, from 0 to 1
   * @param iterations the limit on rounds
   */
  public record Stop(double delta, double share, int iterations) {
    public Stop {
      Require.nonNegative("delta", delta);
      Require.between("share", share, 0, 1);
      Require.between("iterations", iterations, 1, 1000);
    }
  }

  @Override
  public int minimumChannels() {
    return Math.max(9, windows.order() + 3);
  }

  @Override
  public Tile estimate(Tile input, StepContext context) {
    Tile spectra = EndPoints.tamed(input);
    Tile baselines = spectra.blank();
    List<Continuum> all =
        Arrays.stream(spectra.spectra())
            .map(
                values -> {
                  context.stopIfCancelled();
                  return new Continuum(values, this);
                })
            .toList();
    List<Integer> active = IntStream.range(0, spectra.width()).boxed().toList();
    for (int round = 1; !active.isEmpty(); round++) {
      int window = windows.at(round - 1, spectra.channels());
      List<double[]> fits =
          smooth(active.stream().map(p -> all.get(p).input()).toList(), window, context);
      List<Integer> finished = new ArrayList<>();
      List<Integer> remaining = new ArrayList<>();
      for (int i = 0; i < active.size(); i++) {
        context.stopIfCancelled();
        int p = active.get(i);
        boolean settled = all.get(p).advance(fits.get(i), window) && round > 1;
        if (settled || round == stop.iterations()) {
          finished.add(p);
          context.measure("rounds", spectra.pixels()[p], round);
          if (!settled && !(round > 1 && all.get(p).hasNearlySettled())) {
            context.flag(
                variant == Variant.ROBUST ? STILL_SINKING : StepContext.NOT_CONVERGED,
                spectra.pixels()[p]);
          }
        } else {
          remaining.add(p);
        }
      }
      List<double[]> results = finish(finished.stream().map(all::get).toList(), window, context);
      for (int i = 0; i < finished.size(); i++) {
        baselines.setSpectrum(finished.get(i), results.get(i));
      }
      active = remaining;
    }
    return MissedBackground.reported(spectra, baselines, context);
  }

  private List<double[]> finish(List<Continuum> finished, int window, StepContext context) {
    List<double[]> fits =
        finished.stream().map(lift ? Continuum::raisedFit : Continuum::fit).toList();
    for (int pass = 0; lift && pass < LIFTS && !fits.isEmpty(); pass++) {
      List<double[]> previous = fits;
      fits =
          smooth(
              IntStream.range(0, fits.size())
                  .mapToObj(i -> finished.get(i).withoutLines(previous.get(i)))
                  .toList(),
              window,
              context);
    }
    List<double[]> lifted = fits;
    return variant != Variant.ROBUST || !lift
        ? fits
        : IntStream.range(0, fits.size())
            .mapToObj(i -> finished.get(i).underCrowdedLines(lifted.get(i)))
            .toList();
  }

  /** Filters the spectra side by side. Mirrored ends bend a slope, so only the paper's has them. */
  private List<double[]> smooth(List<double[]> spectra, int window, StepContext context) {
    context.stopIfCancelled();
    int n = spectra.get(0).length;
    int pad = variant == Variant.ROBUST ? 0 : window / 2;
    Tile tile =
        Tile.of(
            Axis.channels(n + 2 * pad),
            spectra.stream().map(values -> Mirror.pad(values, pad, pad)).toArray(double[][]::new));
    double[][] smooth =
        new SavitzkyGolayFilter(window, windows.order())
            .over(tile.channels())
            .apply(tile.rows(), context::stopIfCancelled);
    return List.of(Transpose.of(Arrays.copyOfRange(smooth, pad, pad + n), tile.width()));
  }
}
