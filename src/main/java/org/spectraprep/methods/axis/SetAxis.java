package org.spectraprep.methods.axis;

import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Gives the channels evenly spaced positions, from the first stored one to the last.
 *
 * @param start the position of the first stored channel
 * @param end the position of the last
 * @param unit that of the positions, such as cm-1 or nm
 */
public record SetAxis(double start, double end, String unit) implements SpectrumStep {
  public SetAxis {
    Require.finite("start", start);
    Require.finite("end", end);
    if (start == end) {
      throw new ParameterException(
          "start and end are needed, and must differ: give the positions of the first and last channel, as in start=400 end=1800.");
    }
  }

  @Override
  public int minimumChannels() {
    return 2;
  }

  @Override
  public boolean relabelsChannels() {
    return true;
  }

  @Override
  public Axis resultAxis(Axis axis) {
    return Axis.even(start, end, axis.size(), Axis.canonicalUnit(unit));
  }

  @Override
  public Tile apply(Tile spectra, StepContext context) {
    return new Tile(resultAxis(spectra.axis()), spectra.rows(), spectra.pixels());
  }
}
