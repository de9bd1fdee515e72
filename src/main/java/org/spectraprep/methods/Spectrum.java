package org.spectraprep.methods;

import java.util.function.Function;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Tile;

/** One column of a tile, with a copy of its values that the step may overwrite. */
public record Spectrum(Axis axis, double[] values, int pixel, StepContext context) {
  /** Passes each spectrum of a tile through a function, and stops between two if cancelled. */
  public static Tile mapEach(
      Tile spectra, StepContext context, Function<Spectrum, double[]> function) {
    return spectra.mapSpectra(
        (column, values) -> {
          context.stopIfCancelled();
          return function.apply(
              new Spectrum(spectra.axis(), values, spectra.pixels()[column], context));
        });
  }

  public void flag(String condition) {
    context.flag(condition, pixel);
  }

  public void measure(String name, double value) {
    context.measure(name, pixel, value);
  }
}
