package org.spectraprep.engine;

import java.util.Arrays;
import java.util.List;
import org.spectraprep.methods.Measurement;
import org.spectraprep.methods.StepContext;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Curve;
import org.spectraprep.spectra.Legend;
import org.spectraprep.spectra.Tile;

/**
 * A measurement that learned without the channels that no spectrum has, on the whole axis again.
 *
 * @param seen those that it learned from, among the channels of {@code whole}
 */
record WidenedMeasurement(Measurement step, Stretch seen, Axis whole) implements Measurement {
  static Measurement of(Measurement step, ChannelOrder seen, Axis stored) {
    if (seen.channels().length == stored.size()) {
      return step;
    }
    ChannelOrder whole = ChannelOrder.ascending(stored);
    int[] placeOf = whole.back(whole.axis()).channels();
    int[] places = Arrays.stream(seen.channels()).map(c -> placeOf[c]).toArray();
    return new WidenedMeasurement(step, new Stretch(places, seen.axis()), whole.axis());
  }

  @Override
  public Legend legend() {
    Legend legend = step.legend();
    Cube found = legend.spectra();
    return found == null
        ? legend
        : new Legend(
            legend.title(),
            legend.names(),
            legend.display(),
            Cube.of(found.geometry(), whole, found.metadata(), p -> widened(found.spectrum(p))));
  }

  @Override
  public double[][] measure(Tile bridged, Tile measured, StepContext context) {
    return step.measure(seen.of(bridged), seen.of(measured), context);
  }

  @Override
  public List<Curve> fitOf(double[] measured) {
    return step.fitOf(Arrays.stream(seen.channels()).mapToDouble(c -> measured[c]).toArray());
  }

  private double[] widened(double[] values) {
    double[] all = new double[whole.size()];
    Arrays.fill(all, Double.NaN);
    for (int c = 0; c < values.length; c++) {
      all[seen.channels()[c]] = values[c];
    }
    return all;
  }
}
