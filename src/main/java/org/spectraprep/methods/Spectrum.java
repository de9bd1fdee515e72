package org.spectraprep.methods;

import java.util.function.Function;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Tile;

/**
 * One column of a tile, with a copy of its values that the step may overwrite.
 *
 * @param axis the channels' positions, ascending
 * @param values one finite value for each channel
 * @param pixel the pixel's index in the cube, from 0: along x, then y, then layer
 * @param context takes what the step has to report, and tells of a cancel
 */
public record Spectrum(Axis axis, double[] values, int pixel, StepContext context) {
  /**
   * Passes each spectrum of a tile through a function, and stops between two if cancelled.
   *
   * @param spectra the tile, which is left unchanged
   * @param context takes what the step has to report, and tells of a cancel
   * @param function gives the result for one spectrum, with as many channels
   */
  public static Tile mapEach(
      Tile spectra, StepContext context, Function<Spectrum, double[]> function) {
    return spectra.mapSpectra(
        (column, values) -> {
          context.stopIfCancelled();
          return function.apply(
              new Spectrum(spectra.axis(), values, spectra.pixels()[column], context));
        });
  }

  /**
   * Counts this spectrum in the report.
   *
   * @param condition words that complete "3 of 336 spectra ..."
   */
  public void flag(String condition) {
    context.flag(condition, pixel);
  }

  /**
   * Sets this spectrum's pixel in one of the quality images.
   *
   * @param name the image's label
   * @param value what was measured
   */
  public void measure(String name, double value) {
    context.measure(name, pixel, value);
  }
}
