package org.spectraprep.methods.detector;

import java.util.BitSet;
import java.util.List;
import org.spectraprep.methods.StepContext;
import org.spectraprep.spectra.Axis;

/** Tells of faults that a step leaves as they are: where each is, and which step mends it. */
public final class Warnings {
  public static final String PREFIX = "Warning: ";

  private Warnings() {}

  public static void ofPlateaus(FaultCensus census, Axis axis, StepContext context) {
    census
        .places()
        .forEach(
            (kind, channels) ->
                context.note(
                    PREFIX
                        + "there is "
                        + kind.noun()
                        + " at "
                        + Places.of(channels, axis)
                        + ", which this step takes for data. Run "
                        + (kind == Fault.PADDING ? "axis.trim" : "correct.channels")
                        + " first."));
  }

  public static void ofSeams(SoundSample sample, StepContext context) {
    List<Seam> seams = Seam.find(sample);
    if (!seams.isEmpty()) {
      context.note(
          PREFIX
              + "the level steps at "
              + Places.of(Seam.positions(seams, sample.axis()), sample.axis())
              + ", as at a seam between windows or detectors. That can become a false band. Run correct.stitch first.");
    }
  }

  public static void ofHotChannels(BitSet hot, Axis axis, StepContext context) {
    if (!hot.isEmpty()) {
      context.note(
          PREFIX
              + "the spectra share a peak of one channel at "
              + Places.of(hot, axis)
              + ", which stays. If it is a hot channel of the detector, run correct.channels first.");
    }
  }
}
