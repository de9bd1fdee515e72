package org.spectraprep.methods.detector;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.PerSpectrum;
import org.spectraprep.methods.SeesMissingValues;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Range;

/**
 * Makes saturated, padded and dead stretches NaN, closes narrow dips, and warns of the faults that
 * it cannot be sure of.
 *
 * @param protect ranges that are never changed
 * @param closeDips whether a dip is interpolated, as a cosmic ray would be, or made NaN too
 */
public record SetAside(List<Range> protect, boolean closeDips)
    implements LearningStep, SeesMissingValues {
  @Override
  public SpectrumStep learn(Survey spectra, StepContext context) {
    Axis axis = spectra.axis();
    SetFaults faults = SetFaults.of(spectra);
    BitSet kept = new BitSet();
    for (int c = 0; c < axis.size(); c++) {
      double position = axis.value(c);
      kept.set(c, protect.stream().anyMatch(range -> range.contains(position)));
    }
    BitSet hot = faults.columns().hot();
    hot.andNot(kept);
    Warnings.ofHotChannels(hot, axis, context);
    Warnings.ofSeams(faults.sample(), context);
    Map<Fault, BitSet> places = without(faults.places(), kept);
    places.forEach((kind, channels) -> context.note(describe(kind, Places.of(channels, axis))));
    if (places.isEmpty()) {
      return SpectrumStep.UNCHANGED;
    }
    double[] x = axis.values();
    return (PerSpectrum)
        spectrum -> {
          double[] y = spectrum.values();
          Map<Fault, BitSet> found = without(faults.in(y), kept);
          found.forEach(
              (kind, channels) -> {
                spectrum.flag("had " + kind.noun());
                channels.stream().forEach(c -> y[c] = Double.NaN);
              });
          BitSet dips = found.get(Fault.DIP);
          if (closeDips && dips != null) {
            double[] closed = Holes.closed(x, y);
            dips.stream().forEach(c -> y[c] = closed[c]);
          }
          return y;
        };
  }

  private String describe(Fault kind, String place) {
    return (kind == Fault.SATURATION ? Warnings.PREFIX + "there is " : "There is ")
        + kind.noun()
        + " at "
        + place
        + (kind == Fault.DIP && closeDips
            ? ". It was set aside, and filled from the channels beside it."
            : ". It was set aside, and is NaN in the result.");
  }

  private static Map<Fault, BitSet> without(Map<Fault, BitSet> found, BitSet kept) {
    found.values().forEach(channels -> channels.andNot(kept));
    found.values().removeIf(BitSet::isEmpty);
    return found;
  }
}
