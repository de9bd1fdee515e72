package org.spectraprep.methods.scatter;

import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.PreparedStep;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.numerics.fit.Polynomials;
import org.spectraprep.numerics.linalg.Projection;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Require;

/**
 * Subtracts each spectrum's least-squares polynomial in the axis position.
 *
 * @param order the polynomial's degree, from 0 to 20: 1 removes a line
 */
public record Detrend(int order) implements PreparedStep, AlongSpectrum {
  public Detrend {
    Require.between("order", order, 0, 20);
  }

  @Override
  public int minimumChannels() {
    return order + 2;
  }

  @Override
  public SpectrumStep preparedFor(Axis axis) {
    double[][] basis = Polynomials.orthonormal(axis.values(), order);
    Projection trend = new Projection(basis, basis);
    return (tile, context) -> tile.withRows(trend.without(trend.amounts(tile.rows()), tile.rows()));
  }
}
