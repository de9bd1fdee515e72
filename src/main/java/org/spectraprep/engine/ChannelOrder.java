package org.spectraprep.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Tile;

/** The channels of an axis in the order that a step sees them. */
record ChannelOrder(int[] channels, Axis axis) {
  static ChannelOrder ascending(Axis stored) {
    int[] channels = stored.ascendingOrder();
    return new ChannelOrder(channels, stored.select(channels));
  }

  static ChannelOrder asStored(Axis stored) {
    return new ChannelOrder(IntStream.range(0, stored.size()).toArray(), stored);
  }

  /** Without the channels at these places. */
  ChannelOrder without(BitSet places) {
    return select(Holes.others(places, channels.length));
  }

  private ChannelOrder select(int[] places) {
    return new ChannelOrder(
        Arrays.stream(places).map(place -> channels[place]).toArray(), axis.select(places));
  }

  /** A view: only the references to the rows move. */
  Tile arrange(Tile stored) {
    return stored.rowsAt(channels, axis);
  }

  /** The order that puts a step's result back the way the input was stored. */
  ChannelOrder back(Axis result) {
    int size = result.size();
    int[] order = new int[size];
    if (result.equals(axis)) {
      for (int c = 0; c < size; c++) {
        order[channels[c]] = c;
      }
    } else {
      boolean reversed = channels[0] > channels[channels.length - 1];
      Arrays.setAll(order, c -> reversed ? size - 1 - c : c);
    }
    return new ChannelOrder(order, result.select(order));
  }
}
