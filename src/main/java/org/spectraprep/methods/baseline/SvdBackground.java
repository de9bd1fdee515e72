package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.RegionStep;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.baseline.polynomial.MaskedPolynomial;
import org.spectraprep.methods.baseline.support.Dives;
import org.spectraprep.methods.baseline.support.EndPoints;
import org.spectraprep.numerics.linalg.Eigenpairs;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Pca;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Range;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;
import org.spectraprep.spectra.Transpose;

/**
 * The background of a set, from its singular vectors (after Palacky et al. 2011,
 * doi:10.1002/jrs.2896). A vector has bands of both signs, so its baseline is a polynomial on the
 * channels where none of them has a band.
 *
 * @param components the terms to keep; 0 for all, or if removed whole for 99.9% of the energy
 * @param order the polynomial's order
 * @param regions the band-free ranges; with none, they are found from the vectors
 * @param whole whether to remove the terms themselves, bands and all, rather than their baselines
 */
public record SvdBackground(int components, int order, List<Range> regions, boolean whole)
    implements LearningStep, AlongSpectrum, RegionStep {
  /** The bands of a set seldom vary in more ways than this. */
  private static final int EXAMINED = 12;

  /** A strong background holds about this share of the sum of squares. */
  private static final double ENERGY = 0.999;

  public SvdBackground {
    Require.between("components", components, 0, 200);
    Polynomial.requireOrder(order);
    regions = List.copyOf(regions);
  }

  @Override
  public Step withRegions(List<Range> others) {
    return new SvdBackground(components, order, others, whole);
  }

  @Override
  public int minimumChannels() {
    return 4 * Polynomial.minimumChannels(order);
  }

  @Override
  public SpectrumStep learn(Survey spectra, StepContext context) {
    Axis axis = spectra.axis();
    Tile sample = EndPoints.tamed(spectra.sample(Pca.sampleSize(axis.size())));
    Eigenpairs terms = decompose(sample, context);
    if (whole) {
      int count = components > 0 ? components : holdingTheEnergy(terms, sample);
      context.note(
          "The first "
              + count
              + " singular terms were removed whole, with any bands that the spectra share.");
      return subtracting(projection(terms, count));
    }
    boolean[] bandFree =
        regions.isEmpty()
            ? BandFreeChannels.find(sample, terms, order, context)
            : Range.mask("regions", regions, axis);
    MaskedPolynomial polynomial = new MaskedPolynomial(axis, bandFree, order);
    // The fit is linear, so the baseline of a sum of terms is the sum of their baselines.
    UnaryOperator<double[][]> kept =
        components > 0 ? projection(terms, components) : UnaryOperator.identity();
    return subtracting(rows -> polynomial.fit(kept.apply(rows)));
  }

  private static Baseline subtracting(UnaryOperator<double[][]> background) {
    return (tile, context) ->
        Dives.reported(
            tile, tile.withRows(background.apply(EndPoints.tamed(tile).rows())), context);
  }

  /** The spectra are not centered: their mean is mostly background. */
  private Eigenpairs decompose(Tile sample, StepContext context) {
    return Eigenpairs.leading(
        vector -> {
          context.stopIfCancelled();
          double[] scores = Rows.columnDots(sample.rows(), vector, sample.width());
          return Arrays.stream(sample.rows())
              .mapToDouble(row -> Vectors.dot(row, scores))
              .toArray();
        },
        sample.channels(),
        Math.min(sample.width(), Math.max(components, EXAMINED)));
  }

  private static int holdingTheEnergy(Eigenpairs terms, Tile sample) {
    double wanted =
        ENERGY * Arrays.stream(sample.rows()).mapToDouble(row -> Vectors.dot(row, row)).sum();
    int count = 0;
    for (double held = 0; held < wanted && count < terms.values().length; count++) {
      held += terms.values()[count];
    }
    return count;
  }

  private static UnaryOperator<double[][]> projection(Eigenpairs terms, int count) {
    double[][] vectors = Arrays.copyOf(terms.vectors(), Math.min(count, terms.vectors().length));
    return rows ->
        Matrices.times(
            Transpose.of(vectors, rows.length),
            Matrices.times(vectors, rows, rows[0].length),
            rows[0].length);
  }
}
