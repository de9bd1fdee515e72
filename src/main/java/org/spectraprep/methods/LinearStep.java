package org.spectraprep.methods;

import org.spectraprep.numerics.LinearFilter;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Tile;

/** A step that is a fixed filter along the spectrum, applied across the pixels of a tile. */
public interface LinearStep extends PreparedStep {
  /**
   * The filter from this axis to that of the result.
   *
   * @param axis the input's axis, ascending
   */
  LinearFilter filterFor(Axis axis);

  @Override
  default SpectrumStep preparedFor(Axis axis) {
    LinearFilter filter = filterFor(axis).tabulated();
    Axis result = resultAxis(axis);
    return (spectra, context) ->
        new Tile(result, filter.apply(spectra.rows(), context::stopIfCancelled), spectra.pixels());
  }
}
