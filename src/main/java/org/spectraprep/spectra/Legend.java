package org.spectraprep.spectra;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the channels of a cube hold when they are quantities, such as a peak's position, and not a
 * spectrum.
 *
 * @param names one for each channel
 * @param spectra those found on the way, such as pure components, each with a label
 */
public record Legend(String title, List<String> names, Display display, @Nullable Cube spectra) {
  /** The last channel of an unmixing, which is no part of its composite. */
  public static final String UNEXPLAINED = "unexplained";

  /** How the channels are best looked at. */
  public enum Display {
    /** One at a time. */
    SEPARATE,
    /** Together, each in a colour of its own. */
    COMPOSITE,
    /** As classes that count from 1, with one of the spectra for each. */
    CLASSES
  }

  public Legend {
    names = List.copyOf(names);
  }

  /** The same, with spectra on an ascending axis put in the order of the stored one. */
  public Legend inOrderOf(Axis stored) {
    Cube found = spectra;
    if (found == null) {
      return this;
    }
    int[] order = stored.ascendingOrder();
    IntFunction<double[]> rearranged =
        p -> {
          double[] ascending = found.spectrum(p);
          double[] values = new double[order.length];
          for (int c = 0; c < order.length; c++) {
            values[order[c]] = ascending[c];
          }
          return values;
        };
    return new Legend(
        title, names, display, Cube.of(found.geometry(), stored, found.metadata(), rearranged));
  }
}
