package org.spectraprep.io.camera;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Numbers;

/**
 * A polynomial that gives the wavelength of each column of a detector, counted from 1.
 *
 * @param coefficients from the constant on
 * @param firstColumn where the part that was read out starts
 * @param binning the columns to a channel
 */
record PixelCalibration(double[] coefficients, int firstColumn, int binning) {
  /** Cameras without a spectrograph store zeros, or the column itself. */
  boolean isCalibrated() {
    return at(0) != at(1) && !(at(0) == 0 && at(1) == 1 && at(2) == 2);
  }

  /** A channel lies at the middle of its columns. */
  Axis axis(int channels, String unit, ReadRequest request) {
    if (!isCalibrated()) {
      return missing(channels, request);
    }
    if (firstColumn != 1 || binning != 1) {
      request.note(
          "It was read out from column "
              + firstColumn
              + " with a binning of "
              + binning
              + ", and its calibration was taken to count the detector's columns. Check a known band.");
    }
    return new Axis(
        IntStream.range(0, channels)
            .mapToDouble(c -> at(firstColumn + (double) c * binning + (binning - 1) / 2.0))
            .toArray(),
        unit);
  }

  static Axis missing(int channels, ReadRequest request) {
    request.note("It holds no calibration, so channels count from 1.");
    return Axis.channels(channels);
  }

  /** For a file that its own software shows as Raman shift, though it stores wavelengths. */
  static Axis ramanShift(Axis axis, double laser, ReadRequest request) {
    if (Double.isNaN(laser) || !axis.unit().equals(Axis.NANOMETER)) {
      return axis;
    }
    request.note(
        "It is set to show Raman shift, so its wavelengths were converted with its laser at "
            + Numbers.text(laser)
            + " nm.");
    return new Axis(
        Arrays.stream(axis.values()).map(wavelength -> 1e7 / laser - 1e7 / wavelength).toArray(),
        Axis.WAVENUMBER);
  }

  private double at(double column) {
    double value = 0;
    for (int power = coefficients.length - 1; power >= 0; power--) {
      value = value * column + coefficients[power];
    }
    return value;
  }
}
