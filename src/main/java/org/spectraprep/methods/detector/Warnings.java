package org.spectraprep.methods.detector;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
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

  public static void ofFilterEdge(SoundSample sample, StepContext context) {
    BitSet blocked = sample.blocked();
    if (!blocked.isEmpty()) {
      context.note(
          PREFIX
              + "the laser filter blocks "
              + Places.of(blocked, sample.axis())
              + ". This step takes that edge for data, which can spoil the result far beyond it. Run axis.trim first.");
    }
  }

  /**
   * Tells of a blank, lamp or standard that is saturated, or of no use in some channels.
   *
   * @param noun such as "blank"
   */
  public static void ofReference(String noun, Survey spectra, BitSet useless, StepContext context) {
    FaultCensus census = new FaultCensus(false);
    Arrays.stream(spectra.sample(SoundSample.SIZE).spectra()).forEach(census::add);
    BitSet saturated = census.places().get(Fault.SATURATION);
    if (saturated != null) {
      context.note(
          PREFIX
              + "the "
              + noun
              + " is saturated at "
              + Places.of(saturated, spectra.axis())
              + ". Measure it again with less light.");
    }
    if (!useless.isEmpty()) {
      context.note(
          "The "
              + noun
              + " has no signal at "
              + Places.of(useless, spectra.axis())
              + ", so the result is NaN there.");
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
