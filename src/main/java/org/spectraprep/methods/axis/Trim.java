package org.spectraprep.methods.axis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.LearnsAxis;
import org.spectraprep.methods.SeesMissingValues;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.detector.Fault;
import org.spectraprep.methods.detector.FaultCensus;
import org.spectraprep.methods.detector.Places;
import org.spectraprep.methods.detector.SoundSample;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Tile;

/** Crops what the laser filter blocks, and the ends that most spectra pad or lack. */
public record Trim() implements LearningStep, LearnsAxis, SeesMissingValues {
  @Override
  public SpectrumStep learn(Survey spectra, StepContext context) {
    Axis axis = spectra.axis();
    BitSet padded = paddedEnds(spectra.sample(SoundSample.SIZE));
    BitSet blocked = SoundSample.of(spectra).blocked();
    blocked.andNot(padded);
    if (!padded.isEmpty()) {
      context.note("Cropped the padded or empty ends at " + Places.of(padded, axis) + ".");
    }
    if (!blocked.isEmpty()) {
      context.note("Cropped the filter's edge at " + Places.of(blocked, axis) + ".");
    }
    blocked.or(padded);
    if (blocked.isEmpty()) {
      context.note("No filter edge, and no padding that most spectra share, was found.");
    }
    int[] kept = Holes.others(blocked, axis.size());
    if (kept.length == 0) {
      throw new DataException("No channel would be left. Use axis.crop with regions= instead.");
    }
    return new Trimmed(kept, axis.select(kept));
  }

  private static BitSet paddedEnds(Tile sample) {
    int channels = sample.channels();
    int[] counts = new int[channels];
    for (double[] y : sample.spectra()) {
      BitSet unmeasured = Holes.of(y);
      unmeasured.or(paddingOf(y));
      unmeasured.stream().forEach(c -> counts[c]++);
    }
    IntPredicate shared = c -> 2 * counts[c] > sample.width();
    BitSet ends = new BitSet();
    IntStream.range(0, channels).takeWhile(shared).forEach(ends::set);
    IntStream.range(0, channels).map(c -> channels - 1 - c).takeWhile(shared).forEach(ends::set);
    return ends;
  }

  private static BitSet paddingOf(double[] y) {
    return FaultCensus.faultsOf(y, Double.NaN, false).getOrDefault(Fault.PADDING, new BitSet());
  }

  /** A spectrum that is padded further than most is NaN there. */
  private record Trimmed(int[] kept, Axis axis) implements SpectrumStep {
    @Override
    public Axis resultAxis(Axis input) {
      return axis;
    }

    @Override
    public Tile apply(Tile spectra, StepContext context) {
      Tile result = spectra.blank(axis);
      for (int p = 0; p < spectra.width(); p++) {
        double[] y = spectra.spectrum(p);
        BitSet padding = paddingOf(y);
        if (Arrays.stream(kept).anyMatch(padding::get)) {
          context.flag("had padding of their own, which is now NaN", spectra.pixels()[p]);
        }
        result.setSpectrum(
            p, Arrays.stream(kept).mapToDouble(c -> padding.get(c) ? Double.NaN : y[c]).toArray());
      }
      return result;
    }
  }
}
