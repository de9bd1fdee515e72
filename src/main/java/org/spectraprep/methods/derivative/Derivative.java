package org.spectraprep.methods.derivative;

import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.LinearStep;
import org.spectraprep.methods.Units;
import org.spectraprep.spectra.Axis;

/** A derivative along the spectrum, per unit of the axis. */
interface Derivative extends LinearStep, AlongSpectrum {
  /** 1 for the slope, 2 for the curvature. */
  int derivative();

  @Override
  default String resultUnit(String valueUnit, Axis axis) {
    return Units.perAxis(valueUnit, axis, derivative());
  }
}
