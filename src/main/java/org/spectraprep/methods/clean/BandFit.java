package org.spectraprep.methods.clean;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Robust;

/**
 * Some spectra fitted as backgrounds plus bands. All share the bands' positions and shapes; each
 * has its own background and its own heights, which are never negative.
 */
final class BandFit {
  private static final int MOST_PIVOTS = 12;

  private final double[][] spectra;
  private final double[] weights;
  private final Floor floor;
  private final Backdrop backdrop;
  private final List<Profile> bands;
  private final double[][] basis;
  private final double[][] shapes;
  private final List<Column> terms;
  private final Normals normals;
  private final double[][] heights;
  private final double[][] coefficients;
  private final double[][] backgrounds;
  private final double[][] residuals;

  /** The weights are one over the error that is expected at each channel. */
  BandFit(
      double[][] spectra, double[] weights, Floor floor, Backdrop backdrop, List<Profile> bands) {
    this.spectra = spectra;
    this.weights = weights;
    this.floor = floor;
    this.backdrop = backdrop;
    this.bands = List.copyOf(bands);
    basis = backdrop.basis();
    shapes = bands.stream().map(band -> band.at(backdrop.x())).toArray(double[][]::new);
    terms = weighted(Stream.concat(Arrays.stream(basis), Arrays.stream(shapes)));
    normals =
        backdrop.penalize(
            Normals.of(
                Stream.concat(terms.stream(), weighted(Arrays.stream(spectra)).stream()).toList()));
    floor.hold(normals, Arrays.copyOf(basis, backdrop.trendTerms()), terms.size());
    Normals reduced = equations().eliminate(basis.length);
    heights = new double[spectra.length][];
    coefficients = new double[spectra.length][];
    backgrounds = new double[spectra.length][weights.length];
    residuals = new double[spectra.length][];
    double[][] underBands =
        IntStream.range(basis.length, terms.size())
            .mapToObj(reduced::solve)
            .toArray(double[][]::new);
    for (int m = 0; m < spectra.length; m++) {
      heights[m] = positiveHeights(reduced, terms.size() + m);
      coefficients[m] = reduced.solve(terms.size() + m);
      Matrices.addCombination(
          Arrays.stream(heights[m]).map(h -> -h).toArray(), underBands, coefficients[m]);
      Matrices.addCombination(coefficients[m], basis, backgrounds[m]);
      residuals[m] = aboveBackground(m);
      Matrices.addCombination(
          Arrays.stream(heights[m]).map(h -> -h).toArray(), shapes, residuals[m]);
      Rows.multiply(residuals[m], weights, residuals[m], weights.length);
    }
  }

  BandFit with(List<Profile> others) {
    return new BandFit(spectra, weights, floor, backdrop, others);
  }

  Floor floor() {
    return floor;
  }

  double[][] backgrounds() {
    return backgrounds;
  }

  /** The backgrounds without their ripple. */
  double[][] trends() {
    return Matrices.times(
        coefficients, Arrays.copyOf(basis, backdrop.trendTerms()), weights.length);
  }

  double[][] spectra() {
    return spectra;
  }

  double[] weights() {
    return weights;
  }

  Backdrop backdrop() {
    return backdrop;
  }

  List<Profile> bands() {
    return bands;
  }

  double[][] shapes() {
    return shapes;
  }

  /** The weighted columns of the background, then of the bands. */
  List<Column> terms() {
    return terms;
  }

  /** As {@code heights[spectrum][band]}. */
  double[][] heights() {
    return heights;
  }

  /** In units of the expected error. */
  double[][] residuals() {
    return residuals;
  }

  /** The normal equations with every term fitted. */
  Normals solved() {
    return equations().eliminate(terms.size());
  }

  /** A copy of the normal equations: the terms, then the spectra. */
  private Normals equations() {
    return normals.select(IntStream.range(0, terms.size() + spectra.length).toArray());
  }

  /** The equations of the terms and some further columns, once the terms are fitted. */
  Normals beside(List<Column> columns) {
    return normals.extended(terms, columns).eliminate(terms.size());
  }

  List<Column> weighted(Stream<double[]> columns) {
    return columns.map(values -> Column.weighted(values, weights)).toList();
  }

  double[] aboveBackground(int spectrum) {
    double[] signal = spectra[spectrum].clone();
    Rows.subtract(signal, backgrounds[spectrum], signal, signal.length);
    return signal;
  }

  /** The root mean square of a band's heights. */
  double height(int band) {
    return Math.sqrt(
        Arrays.stream(heights).mapToDouble(h -> h[band] * h[band]).average().orElseThrow());
  }

  double roughness() {
    return Arrays.stream(coefficients).mapToDouble(backdrop::roughness).sum();
  }

  /** What the fit makes least. */
  double misfit() {
    return floor.strain(trends())
        + roughness()
        + Arrays.stream(residuals).mapToDouble(r -> Vectors.dot(r, r)).sum();
  }

  /** The typical squared residual, and at least the 1 that noise alone gives. */
  double scatter() {
    double typical =
        Robust.median(
            IntStream.range(0, weights.length)
                .mapToDouble(
                    c ->
                        Arrays.stream(residuals)
                            .mapToDouble(r -> r[c] * r[c])
                            .average()
                            .orElseThrow())
                .toArray());
    // The median of a chi-squared lies below its mean, by Wilson and Hilferty's factor.
    return Math.max(1, typical / Math.pow(1 - 2.0 / (9 * spectra.length), 3));
  }

  /** Non-negative least squares by block pivoting; should that cycle, terms are only dropped. */
  private double[] positiveHeights(Normals reduced, int data) {
    int first = basis.length;
    boolean[] absent = new boolean[bands.size()];
    for (int pivot = 0; ; pivot++) {
      int[] present = IntStream.range(0, absent.length).filter(i -> !absent[i]).toArray();
      int[] picked =
          IntStream.concat(Arrays.stream(present).map(i -> first + i), IntStream.of(data))
              .toArray();
      double[] solution = reduced.select(picked).eliminate(present.length).solve(present.length);
      double[] result = new double[absent.length];
      boolean settled = true;
      for (int i = 0; i < absent.length && pivot < MOST_PIVOTS; i++) {
        if (absent[i]) {
          double pull = reduced.get(first + i, data);
          for (int k = 0; k < present.length; k++) {
            pull -= reduced.get(first + i, picked[k]) * solution[k];
          }
          absent[i] = pull <= 0.1 * Math.sqrt(Math.max(0, reduced.get(first + i, first + i)));
          settled &= absent[i];
        }
      }
      for (int k = 0; k < present.length; k++) {
        result[present[k]] = solution[k];
        absent[present[k]] = solution[k] < 0;
        settled &= !absent[present[k]];
      }
      if (settled) {
        return result;
      }
    }
  }
}
