package org.spectraprep.methods.detector;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.spectraprep.methods.Survey;
import org.spectraprep.numerics.filter.RunningMedian;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Metadata;

/**
 * The faults of a whole set.
 *
 * @param withDips false where the bands themselves point down
 */
public record SetFaults(
    FaultCensus census, SoundSample sample, BadColumns columns, boolean withDips) {
  /** Bands point down if they reach this many times as far below the background as above it. */
  private static final double LOPSIDED = 2;

  /** From one pass over a survey that shows missing values. */
  public static SetFaults of(Survey spectra) {
    SoundSample rough = SoundSample.of(spectra);
    boolean withDips = !bandsPointDown(rough, spectra.metadata());
    FaultCensus census =
        spectra.reduce(
            tile -> {
              FaultCensus part = new FaultCensus(withDips);
              Arrays.stream(tile.spectra()).forEach(part::add);
              return part;
            },
            FaultCensus::plus);
    SoundSample sample = SoundSample.of(rough.axis(), rough.spectra(), census.ceiling());
    BadColumns columns = BadColumns.of(sample);
    if (!withDips) {
      columns.cold().clear();
    }
    return new SetFaults(census, sample, columns, withDips);
  }

  /** The channels that each kind spoils in any spectrum. */
  public Map<Fault, BitSet> places() {
    Map<Fault, BitSet> places = new EnumMap<>(Fault.class);
    census.places().forEach((kind, channels) -> places.put(kind, (BitSet) channels.clone()));
    return withCold(places);
  }

  /** Those of one spectrum. */
  public Map<Fault, BitSet> in(double[] y) {
    return withCold(FaultCensus.faultsOf(y, census.ceiling(), withDips));
  }

  private Map<Fault, BitSet> withCold(Map<Fault, BitSet> found) {
    if (!columns.cold().isEmpty()) {
      found.computeIfAbsent(Fault.DIP, key -> new BitSet()).or(columns.cold());
    }
    return found;
  }

  /** It goes by features of five channels or more, so that the dips in question have no say. */
  private static boolean bandsPointDown(SoundSample sample, Metadata metadata) {
    if (metadata.valueUnit().toLowerCase(Locale.ROOT).matches(".*(transmi|reflect).*")) {
      return true;
    }
    double[] mean = Arrays.stream(sample.mean()).filter(Double::isFinite).toArray();
    if (mean.length < 32) {
      return false;
    }
    double[] bands = RunningMedian.of(mean, Dips.WIDEST);
    Rows.subtract(
        bands, RunningMedian.of(mean, Math.min(100, mean.length / 8)), bands, mean.length);
    double down = -Robust.quantile(bands, 0.02);
    return down > LOPSIDED * Robust.quantile(bands, 0.98) && down > 5 * sample.noise();
  }
}
