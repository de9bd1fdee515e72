package org.spectraprep.methods.scatter;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.linalg.Projection;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Tile;

/** The least-squares fit behind {@link Emsc}, solved once for all spectra. */
final class EmscModel implements SpectrumStep {
  /** Shapes read from float32 that are closer than this to dependent are dependent. */
  private static final double SMALLEST_SINGULAR_VALUE = 1e-6;

  private final List<String> names;
  private final Projection fit;
  private final double gainSensitivity;

  EmscModel(double[] reference, Map<String, double[]> additions, boolean[] fitted) {
    names = List.copyOf(additions.keySet());
    double[][] shapes =
        Stream.concat(additions.values().stream(), Stream.of(reference)).toArray(double[][]::new);
    fit = new Projection(probes(shapes, fitted), shapes);
    gainSensitivity = Vectors.norm(fit.probes()[names.size()]);
  }

  @Override
  public Tile apply(Tile spectra, StepContext context) {
    int width = spectra.width();
    double[][] amounts = fit.amounts(spectra.rows());
    double[] squares = new double[width];
    for (double[] row : spectra.rows()) {
      Rows.addProduct(row, row, squares, width);
    }
    double[] inverseGains = new double[width];
    for (int p = 0; p < width; p++) {
      int pixel = spectra.pixels()[p];
      // A gain that the rounding of float32 values could make counts as none.
      inverseGains[p] =
          Gains.inverse(
              amounts[names.size()][p],
              1e-7 * gainSensitivity * Math.sqrt(squares[p]),
              pixel,
              context);
      for (int k = 0; k < names.size(); k++) {
        context.measure(names.get(k), pixel, amounts[k][p]);
      }
    }
    double[][] corrected = fit.without(Arrays.copyOf(amounts, names.size()), spectra.rows());
    for (double[] row : corrected) {
      Rows.multiply(row, inverseGains, row, width);
    }
    return spectra.withRows(corrected);
  }

  private static double[][] probes(double[][] shapes, boolean[] fitted) {
    int[] channels = IntStream.range(0, fitted.length).filter(c -> fitted[c]).toArray();
    if (channels.length <= shapes.length) {
      throw new DataException(
          "The model has "
              + shapes.length
              + " terms, but only "
              + channels.length
              + " channels to fit. Widen the regions, or use fewer terms.");
    }
    DMatrixRMaj design = new DMatrixRMaj(channels.length, shapes.length);
    double[] scales = new double[shapes.length];
    for (int k = 0; k < shapes.length; k++) {
      double[] shape = shapes[k];
      double[] part = Arrays.stream(channels).mapToDouble(c -> shape[c]).toArray();
      double norm = Vectors.norm(part);
      scales[k] = norm > 0 ? 1 / norm : 0;
      for (int i = 0; i < part.length; i++) {
        design.set(i, k, part[i] * scales[k]);
      }
    }
    if (Arrays.stream(SingularOps_DDRM.singularValues(design))
        .anyMatch(value -> !(value > SMALLEST_SINGULAR_VALUE))) {
      throw new DataException(
          "The reference, the polynomial and the interferents cannot be told apart: one is flat, or a mixture of the others. Lower the order, or leave out an interferent.");
    }
    DMatrixRMaj inverse = new DMatrixRMaj(shapes.length, channels.length);
    CommonOps_DDRM.pinv(design, inverse);
    double[][] probes = new double[shapes.length][fitted.length];
    for (int k = 0; k < shapes.length; k++) {
      for (int i = 0; i < channels.length; i++) {
        probes[k][channels[i]] = inverse.get(k, i) * scales[k];
      }
    }
    return probes;
  }
}
