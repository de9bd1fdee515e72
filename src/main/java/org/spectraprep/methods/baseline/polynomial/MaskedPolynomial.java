package org.spectraprep.methods.baseline.polynomial;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.spectraprep.numerics.fit.Polynomials;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Transpose;

/** Least-squares polynomials fitted on some channels, the same for every spectrum. */
public final class MaskedPolynomial {
  private final int[] channels;
  private final double[][] byChannel;
  private final double[][] pseudoInverse;

  public MaskedPolynomial(Axis axis, boolean[] used, int order) {
    channels = IntStream.range(0, used.length).filter(c -> used[c]).toArray();
    if (channels.length <= order) {
      throw new DataException(
          "A polynomial of order "
              + order
              + " needs at least "
              + (order + 1)
              + " channels, but the regions hold "
              + channels.length
              + ". Widen them or lower the order.");
    }
    byChannel = Transpose.of(Polynomials.orthonormal(axis.values(), order), axis.size());
    // The normal equations would lose the high orders on regions that cover little of the axis.
    DMatrixRMaj inverse = new DMatrixRMaj(order + 1, channels.length);
    CommonOps_DDRM.pinv(new DMatrixRMaj(used(byChannel)), inverse);
    pseudoInverse = new double[order + 1][];
    Arrays.setAll(
        pseudoInverse,
        k -> Arrays.copyOfRange(inverse.data, k * channels.length, (k + 1) * channels.length));
  }

  /** The fit to each column, on all channels. */
  public double[][] fit(double[][] rows) {
    int width = rows[0].length;
    return Matrices.times(byChannel, Matrices.times(pseudoInverse, used(rows), width), width);
  }

  private double[][] used(double[][] rows) {
    return Arrays.stream(channels).mapToObj(c -> rows[c]).toArray(double[][]::new);
  }
}
