package org.spectraprep.methods;

import java.util.Arrays;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Tile;

/** The way in for callers with a plain array, who do not have the engine to check it for them. */
public final class PlainArrays {
  private PlainArrays() {}

  public static Tile tile(Step step, double[] spectrum) {
    requireChannels(step, spectrum.length);
    if (!Arrays.stream(spectrum).allMatch(Double::isFinite)) {
      throw new DataException(
          "The spectrum has missing values. Fill them, or run the step through a recipe, which bridges them.");
    }
    return Tile.of(Axis.channels(spectrum.length), spectrum);
  }

  public static void requireChannels(Step step, int channels) {
    if (channels < step.minimumChannels()) {
      throw new DataException(
          "With these parameters a spectrum needs at least "
              + step.minimumChannels()
              + " channels, but this has "
              + channels
              + ". Use a longer spectrum or a smaller window.");
    }
  }
}
