package org.spectraprep.methods.detector;

import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Where the spectra of a set are spoiled, gathered one at a time. It serves one thread. */
public final class FaultCensus {
  /** The highest count of a 16-bit converter, which is a limit even in one channel. */
  private static final double FULL_SCALE = 65_535;

  private final boolean withDips;
  private final Map<Fault, BitSet> places = new EnumMap<>(Fault.class);
  private double top = Double.NEGATIVE_INFINITY;
  private BitSet atTop = new BitSet();
  private boolean clipped;

  public FaultCensus(boolean withDips) {
    this.withDips = withDips;
  }

  /**
   * The spoiled channels of one spectrum, by kind.
   *
   * @param ceiling the detector's limit, or NaN
   */
  public static Map<Fault, BitSet> faultsOf(double[] y, double ceiling, boolean withDips) {
    return faultsOf(y, new Plateaus(y), ceiling, withDips);
  }

  private static Map<Fault, BitSet> faultsOf(
      double[] y, Plateaus plateaus, double ceiling, boolean withDips) {
    Map<Fault, BitSet> found = new EnumMap<>(Fault.class);
    plateaus.mark(found);
    if (plateaus.top() == ceiling) {
      found.put(Fault.SATURATION, channelsAt(y, ceiling));
      preferSaturation(found);
    }
    if (withDips) {
      double[] rest = found.isEmpty() ? y : y.clone();
      found.values().forEach(channels -> channels.stream().forEach(c -> rest[c] = Double.NaN));
      BitSet dips = Dips.find(rest, plateaus.quantum());
      if (!dips.isEmpty()) {
        found.put(Fault.DIP, dips);
      }
    }
    return found;
  }

  public FaultCensus add(double[] y) {
    Plateaus plateaus = new Plateaus(y);
    faultsOf(y, plateaus, Double.NaN, withDips).forEach(this::enter);
    if (plateaus.top() >= top) {
      enterTop(plateaus.top(), channelsAt(y, plateaus.top()), plateaus.mayBeClipped());
    }
    return this;
  }

  public FaultCensus plus(FaultCensus other) {
    other.places.forEach(this::enter);
    if (other.top >= top) {
      enterTop(other.top, other.atTop, other.clipped);
    }
    return this;
  }

  /** The value that the detector does not exceed, or NaN if none reached it. */
  public double ceiling() {
    return clipped || top == FULL_SCALE ? top : Double.NaN;
  }

  /** The channels that each kind of fault spoils in any spectrum. */
  public Map<Fault, BitSet> places() {
    if (!Double.isNaN(ceiling())) {
      enter(Fault.SATURATION, atTop);
      preferSaturation(places);
    }
    return Collections.unmodifiableMap(places);
  }

  /** A plateau at the detector's limit may have passed for another kind of run. */
  private static void preferSaturation(Map<Fault, BitSet> found) {
    BitSet saturated = found.getOrDefault(Fault.SATURATION, new BitSet());
    for (Fault kind : List.of(Fault.PADDING, Fault.DROPOUT)) {
      found.getOrDefault(kind, new BitSet()).andNot(saturated);
    }
    found.values().removeIf(BitSet::isEmpty);
  }

  private void enter(Fault kind, BitSet channels) {
    places.computeIfAbsent(kind, key -> new BitSet()).or(channels);
  }

  private void enterTop(double value, BitSet channels, boolean isClipped) {
    if (value > top) {
      top = value;
      atTop = new BitSet();
      clipped = false;
    }
    atTop.or(channels);
    clipped |= isClipped;
  }

  private static BitSet channelsAt(double[] y, double value) {
    BitSet channels = new BitSet();
    for (int c = 0; c < y.length; c++) {
      if (y[c] == value) {
        channels.set(c);
      }
    }
    return channels;
  }
}
