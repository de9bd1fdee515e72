package org.spectraprep.methods.axis;

import java.util.Arrays;
import org.spectraprep.methods.PreparedStep;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.Step;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Range;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Converts an axis of wavelengths in nm to Raman shift in cm-1, positive on the Stokes side.
 *
 * @param laser the excitation wavelength in nm, or 0 for that of the metadata
 */
public record RamanShift(double laser) implements PreparedStep {
  private static final double NANOMETERS_PER_CM = 1e7;

  /** An axis without a unit is taken for nm only if that gives shifts like these. */
  private static final Range PLAUSIBLE_SHIFTS = new Range(-5000, 10_000);

  public RamanShift {
    requireLaser(laser);
  }

  /** The shift in cm-1 of a wavelength in nm. */
  static double of(double wavelength, double laser) {
    return NANOMETERS_PER_CM / laser - NANOMETERS_PER_CM / wavelength;
  }

  static void requireLaser(double laser) {
    Require.that(
        laser == 0 || isWavelength(laser),
        "laser",
        "a wavelength in nm from 100 to 5000, or 0 for the file's own",
        laser);
  }

  @Override
  public Step given(Metadata metadata) {
    return laser == 0 && isWavelength(metadata.laser()) ? new RamanShift(metadata.laser()) : this;
  }

  @Override
  public boolean relabelsChannels() {
    return true;
  }

  @Override
  public Axis resultAxis(Axis axis) {
    if (axis.unit().equals(Axis.WAVENUMBER)) {
      return axis;
    }
    if (laser == 0) {
      throw new DataException(
          "The data do not record the laser's wavelength. Give it in nm, as in laser=785.");
    }
    double[] shifts = Arrays.stream(axis.values()).map(nm -> of(nm, laser)).toArray();
    boolean inNanometers =
        axis.unit().isEmpty()
            ? Arrays.stream(shifts).allMatch(PLAUSIBLE_SHIFTS::contains)
            : axis.unit().equals(Axis.NANOMETER);
    if (!inNanometers || Arrays.stream(axis.values()).anyMatch(nm -> nm <= 0)) {
      throw new DataException(
          "The axis, "
              + axis
              + ", is not wavelengths in nm around a laser at "
              + Numbers.text(laser)
              + " nm. Check laser, or give the axis with axis.set.");
    }
    return new Axis(shifts, Axis.WAVENUMBER);
  }

  @Override
  public SpectrumStep preparedFor(Axis axis) {
    Axis shifts = resultAxis(axis);
    String note =
        shifts.equals(axis)
            ? "The axis is in cm-1 already, and stays as it is."
            : "Converted for a laser at "
                + Numbers.rounded(laser, 7)
                + " nm"
                + (axis.unit().isEmpty() ? ", taking the axis to be in nm." : ".");
    return (tile, context) -> {
      context.note(note);
      return new Tile(shifts, tile.rows(), tile.pixels());
    };
  }

  static boolean isWavelength(double nm) {
    return nm >= 100 && nm <= 5000;
  }
}
