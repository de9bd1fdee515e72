package org.spectraprep.methods;

import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Numbers;

/** Names the units of results. */
public final class Units {
  private Units() {}

  /** A unit divided by a power of the axis unit, such as "counts per cm-1" or "per nm^2". */
  public static String perAxis(String valueUnit, Axis axis, double power) {
    if (power == 0) {
      return valueUnit;
    }
    String unit =
        axis.isChannelCount() ? "channel" : axis.unit().isEmpty() ? "axis unit" : axis.unit();
    String base = unit.matches("\\p{L}+") ? unit : "(" + unit + ")";
    return (valueUnit + " per " + (power == 1 ? unit : base + "^" + Numbers.text(power))).strip();
  }
}
