package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.baseline.polynomial.MaskedPolynomial;
import org.spectraprep.methods.baseline.support.EndPoints;
import org.spectraprep.methods.scatter.GivenSpectra;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.NoiseEstimates;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Range;
import org.spectraprep.spectra.Tile;

/**
 * Subtracts a solvent together with the baseline, after Palacky et al. 2011 (doi:10.1002/jrs.2896).
 * Each spectrum is fitted by a polynomial plus a multiple of the solvent's spectrum, on the
 * channels where nothing else has a band.
 *
 * @param solvent opens spectra of the pure solvent, whose mean is used
 * @param order the polynomial's order
 * @param regions the ranges with no band but the solvent's; with none, they are found from the set
 * @param ignore ranges that are never fitted
 */
public record SolventBackground(
    Supplier<Cube> solvent, int order, List<Range> regions, List<Range> ignore)
    implements LearningStep {
  /** At least this share of the channels is taken to hold nothing but solvent and background. */
  private static final double FLOOR = 0.4;

  /**
   * Few channels go in each round, or the solvent's own band could go while the fit is still poor.
   */
  private static final int ROUNDS = 30;

  /** In noise sd: a channel of the mean this far above the fit holds a band. */
  private static final double BAND = 3;

  /** With less of its size left beside the polynomial, the solvent's amount is mostly noise. */
  private static final double DISTINCT = 0.01;

  public SolventBackground {
    Polynomial.requireOrder(order);
    regions = List.copyOf(regions);
    ignore = List.copyOf(ignore);
  }

  @Override
  public int minimumChannels() {
    return 4 * Polynomial.minimumChannels(order);
  }

  @Override
  public SpectrumStep learn(Survey spectra, StepContext context) {
    Axis axis = spectra.axis();
    double[] pure =
        GivenSpectra.mean(
            "The solvent's spectra", GivenSpectra.open(solvent, context), axis, context);
    boolean[] allowed = Range.mask("regions", regions, axis);
    boolean[] ignored = Range.mask("ignore", ignore, axis);
    for (int c = 0; c < allowed.length; c++) {
      allowed[c] = (allowed[c] || regions.isEmpty()) && !ignored[c];
    }
    boolean[] used =
        regions.isEmpty() ? withoutBands(axis, allowed, spectra.mean(), pure, context) : allowed;
    Model model = new Model(axis, used, pure, order);
    return (Baseline) (tile, applying) -> model.fit(EndPoints.tamed(tile), applying);
  }

  /** Drops the channels where the mean stands above the fit, and refits on the rest. */
  private boolean[] withoutBands(
      Axis axis, boolean[] allowed, double[] mean, double[] pure, StepContext context) {
    int[] channels = IntStream.range(0, allowed.length).filter(c -> allowed[c]).toArray();
    boolean[] used = allowed.clone();
    for (int round = 0; round < ROUNDS; round++) {
      context.stopIfCancelled();
      double[] fit =
          new Model(axis, used, pure, order).fit(Tile.of(axis, mean), context.quiet()).spectrum(0);
      double[] above = Arrays.stream(channels).mapToDouble(c -> mean[c] - fit[c]).toArray();
      double limit =
          Math.max(
              BAND * NoiseEstimates.fromSecondDifferences(above),
              Robust.quantile(above, 1 - (1 - FLOOR) * (round + 1) / ROUNDS));
      for (int i = 0; i < channels.length; i++) {
        used[channels[i]] = above[i] <= limit;
      }
    }
    return used;
  }

  /** The solvent's amount comes from the part of its spectrum that no polynomial can mimic. */
  private static final class Model {
    private final MaskedPolynomial polynomial;
    private final double[] distinct;
    private final double[] gauge;

    Model(Axis axis, boolean[] used, double[] pure, int order) {
      polynomial = new MaskedPolynomial(axis, used, order);
      double[][] smooth = polynomial.fit(Tile.of(axis, pure).rows());
      distinct = IntStream.range(0, pure.length).mapToDouble(c -> pure[c] - smooth[c][0]).toArray();
      double[] seen =
          IntStream.range(0, pure.length).mapToDouble(c -> used[c] ? distinct[c] : 0).toArray();
      if (!(Vectors.norm(seen)
          > DISTINCT * Vectors.norm(Vectors.centered(pure)) + 1e-9 * Vectors.norm(pure))) {
        throw new DataException(
            "The solvent has no band in the channels that are fitted. Give regions that include one, such as water's at 3100-3700.");
      }
      gauge = Vectors.times(1 / Vectors.dot(seen, seen), seen);
    }

    Tile fit(Tile spectra, StepContext context) {
      double[] amounts = Rows.columnDots(spectra.rows(), gauge, spectra.width());
      double[][] rows = polynomial.fit(spectra.rows());
      for (int c = 0; c < rows.length; c++) {
        Rows.addScaled(distinct[c], amounts, rows[c], amounts.length);
      }
      for (int p = 0; p < amounts.length; p++) {
        context.measure("solvent", spectra.pixels()[p], amounts[p]);
      }
      return spectra.withRows(rows);
    }
  }
}
