package org.spectraprep.methods;

import java.util.List;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Curve;
import org.spectraprep.spectra.Legend;
import org.spectraprep.spectra.Tile;

/**
 * A step that turns each spectrum into named quantities, and so ends a recipe. They stream through
 * the engine as the channels of a cube. NaN is an answer here, which the step counts itself.
 */
public interface Measurement extends SpectrumStep {
  Legend legend();

  /**
   * The quantities, as {@code [quantity][column]}.
   *
   * @param bridged the spectra with their gaps filled, as every step sees them
   * @param measured the same with their gaps, for a step that must not take a bridge for data
   */
  double[][] measure(Tile bridged, Tile measured, StepContext context);

  /** The model that the step fits to one spectrum, which may have gaps, and then its parts. */
  default List<Curve> fitOf(double[] measured) {
    return List.of();
  }

  @Override
  default Axis resultAxis(Axis axis) {
    return Axis.channels(legend().names().size());
  }

  @Override
  default Tile apply(Tile spectra, StepContext context) {
    return new Tile(
        resultAxis(spectra.axis()), measure(spectra, spectra, context), spectra.pixels());
  }
}
