package org.spectraprep.methods.baseline;

import java.util.Arrays;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.penalized.MissedBackground;
import org.spectraprep.methods.baseline.support.BandRadius;
import org.spectraprep.methods.baseline.support.EndPoints;
import org.spectraprep.methods.baseline.support.Iteration;
import org.spectraprep.methods.baseline.support.Padding;
import org.spectraprep.numerics.filter.Morphology;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.simd.Mirror;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Tile;

/**
 * Morphological operations and mollification (Chen, Xu and Broderick 2019,
 * doi:10.1177/0003702818811688).
 *
 * @param radius half the flat window, in channels; 0 for the default
 * @param convergence when the refitting stops
 */
public record Mom(int radius, Convergence convergence) implements WindowedBaseline {
  public Mom {
    BandRadius.require(radius);
  }

  @Override
  public Tile estimate(Tile spectra, StepContext context) {
    int reach = BandRadius.choose(radius, spectra.axis(), context);
    double[][] padded = Padding.extend(EndPoints.tamed(spectra).rows(), 2 * reach + 1);
    Passes passes = new Passes(padded, padded, reach, context);
    passes.advance();
    // The fit sinks for as long as it runs, so reaching the limit is no fault to report.
    Tile fit = spectra.withRows(Iteration.run(passes, spectra, convergence, context.quiet()));
    return MissedBackground.reported(spectra, fit, context);
  }

  private static final class Passes implements Iteration.State {
    private final double[][] values;
    private final int reach;
    private final double[] kernel;
    private final StepContext context;
    private double[][] fit;

    Passes(double[][] values, double[][] fit, int reach, StepContext context) {
      this.values = values;
      this.fit = fit;
      this.reach = reach;
      this.context = context;
      kernel = new double[4 * reach + 1];
      Arrays.setAll(
          kernel, k -> Math.exp(-1 / (1 - Math.pow((k - 2.0 * reach) / (2 * reach + 1), 2))));
      Rows.scale(1 / Arrays.stream(kernel).sum(), kernel, kernel, kernel.length);
    }

    @Override
    public double[] advance() {
      int width = values[0].length;
      double[][] before = result();
      double[][] middle = Morphology.open(fit, reach);
      context.stopIfCancelled();
      double[][] closed = Morphology.close(fit, reach);
      for (int c = 0; c < middle.length; c++) {
        Rows.add(closed[c], middle[c], width);
        Rows.scale(0.5, middle[c], middle[c], width);
        Morphology.least(values[c], middle[c], middle[c], width);
      }
      fit = mollify(middle);
      return relativeChange(before, result());
    }

    @Override
    public double[][] result() {
      return Padding.trim(fit, 2 * reach + 1);
    }

    @Override
    public Iteration.State narrowedTo(int[] lanes) {
      return new Passes(
          Iteration.select(values, lanes), Iteration.select(fit, lanes), reach, context);
    }

    private double[][] mollify(double[][] rows) {
      double[][] mirrored = new double[rows.length + 4 * reach][];
      Arrays.setAll(mirrored, c -> rows[Mirror.index(c - 2 * reach, rows.length)]);
      double[][] smooth = new double[rows.length][rows[0].length];
      for (int c = 0; c < rows.length; c++) {
        context.stopIfCancelled();
        Matrices.addCombination(kernel, mirrored, c, smooth[c]);
      }
      return smooth;
    }

    private static double[] relativeChange(double[][] before, double[][] after) {
      int width = before[0].length;
      double[] step = new double[width];
      double[] moved = new double[width];
      double[] size = new double[width];
      for (int c = 0; c < before.length; c++) {
        Rows.subtract(after[c], before[c], step, width);
        Rows.addProduct(step, step, moved, width);
        Rows.addProduct(before[c], before[c], size, width);
      }
      Arrays.setAll(moved, p -> Math.sqrt(moved[p] / size[p]));
      return moved;
    }
  }
}
