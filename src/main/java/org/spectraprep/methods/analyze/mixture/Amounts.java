package org.spectraprep.methods.analyze.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.methods.Measurement;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Curve;
import org.spectraprep.spectra.Legend;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Tile;

/** The non-negative amounts of some spectra in each pixel, and the share that they leave. */
public final class Amounts implements Measurement {
  private final Legend legend;
  private final Axis axis;
  private final List<String> labels;

  /** With 0 at the channels that are left out. */
  private final double[][] spectra;

  private final double[] used;
  private final double[][] gram;

  /**
   * @param spectra a channel at which one of them is NaN is left out of the fit
   * @param names of the maps
   * @param described the name, unit and labels of the spectra
   */
  public Amounts(Axis axis, double[][] spectra, List<String> names, Metadata described) {
    this.axis = axis;
    labels = described.labels();
    used =
        IntStream.range(0, axis.size())
            .mapToDouble(c -> Arrays.stream(spectra).allMatch(s -> Double.isFinite(s[c])) ? 1 : 0)
            .toArray();
    this.spectra =
        Arrays.stream(spectra).map(spectrum -> only(spectrum, used)).toArray(double[][]::new);
    gram = NonNegativeLeastSquares.gram(this.spectra);
    legend =
        new Legend(
            "amounts",
            Stream.concat(names.stream(), Stream.of(Legend.UNEXPLAINED)).toList(),
            Legend.Display.COMPOSITE,
            Cube.of(axis, spectra).with(described));
  }

  /** The first spectrum that is a mixture of those before it, to this share of its squares. */
  public OptionalInt firstDependent(double share) {
    List<double[]> basis = new ArrayList<>();
    for (int k = 0; k < spectra.length; k++) {
      double[] rest = spectra[k].clone();
      double length = Vectors.orthogonalize(rest, basis);
      if (length * length <= share * gram[k][k]) {
        return OptionalInt.of(k);
      }
      basis.add(Vectors.times(1 / length, rest));
    }
    return OptionalInt.empty();
  }

  /** The share of all the squares of some spectra that the fit leaves. */
  public double unexplained(Tile sample) {
    double[] shares = measure(sample, sample, StepContext.NONE)[spectra.length];
    double[] squares = squares(sample, used);
    return IntStream.range(0, shares.length)
            .filter(p -> squares[p] > 0)
            .mapToDouble(p -> shares[p] * squares[p])
            .sum()
        / Vectors.sum(squares);
  }

  @Override
  public Legend legend() {
    return legend;
  }

  @Override
  public double[][] measure(Tile bridged, Tile measured, StepContext context) {
    double[][] results = fit(spectra, gram, bridged, used);
    double[] sums = Rows.columnMeans(measured.rows(), measured.width());
    for (int p = 0; p < sums.length; p++) {
      if (!Double.isFinite(sums[p])) {
        double[] alone = fitWithGaps(measured.spectrum(p));
        for (int k = 0; k < results.length; k++) {
          results[k][p] = alone[k];
        }
      }
      if (Double.isNaN(results[spectra.length][p])) {
        context.flag(
            "are blank, and have no defined result for the unexplained share", bridged.pixels()[p]);
      }
    }
    return results;
  }

  @Override
  public List<Curve> fitOf(double[] measured) {
    double[] amounts = fitWithGaps(measured);
    double[] total = Arrays.stream(used).map(weight -> weight > 0 ? 0 : Double.NaN).toArray();
    List<Curve> curves = new ArrayList<>(List.of(new Curve("fit", "", "", axis.values(), total)));
    for (int k = 0; k < spectra.length; k++) {
      double[] part = Vectors.times(amounts[k], spectra[k]);
      Rows.add(part, total, total.length);
      curves.add(new Curve(labels.get(k), "", "", axis.values(), part));
    }
    return curves;
  }

  private double[] fitWithGaps(double[] measured) {
    double[] present = new double[measured.length];
    Arrays.setAll(present, c -> Double.isFinite(measured[c]) ? used[c] : 0);
    double[][] seen =
        Arrays.stream(spectra).map(spectrum -> only(spectrum, present)).toArray(double[][]::new);
    return Arrays.stream(
            fit(
                seen,
                NonNegativeLeastSquares.gram(seen),
                Tile.of(axis, only(measured, present)),
                present))
        .mapToDouble(row -> row[0])
        .toArray();
  }

  private static double[][] fit(double[][] spectra, double[][] gram, Tile tile, double[] used) {
    double[][] products = Matrices.times(spectra, tile.rows(), tile.width());
    double[][] results = new double[spectra.length + 1][tile.width()];
    new NonNegativeLeastSquares(gram).solveColumns(products, results);
    double[] explained = results[spectra.length];
    for (int k = 0; k < spectra.length; k++) {
      Rows.addProduct(products[k], results[k], explained, explained.length);
    }
    double[] squares = squares(tile, used);
    Arrays.setAll(explained, p -> Math.max(0, 1 - explained[p] / squares[p]));
    return results;
  }

  private static double[] squares(Tile tile, double[] used) {
    double[] squares = new double[tile.width()];
    for (int c = 0; c < used.length; c++) {
      if (used[c] > 0) {
        Rows.addProduct(tile.row(c), tile.row(c), squares, squares.length);
      }
    }
    return squares;
  }

  private static double[] only(double[] spectrum, double[] used) {
    return IntStream.range(0, used.length)
        .mapToDouble(c -> used[c] > 0 ? spectrum[c] : 0)
        .toArray();
  }
}
