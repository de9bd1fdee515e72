package org.spectraprep.methods.correct;

import java.util.Comparator;
import java.util.List;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.PerSpectrum;
import org.spectraprep.methods.SeesMissingValues;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.detector.Places;
import org.spectraprep.methods.detector.Seam;
import org.spectraprep.methods.detector.SoundSample;
import org.spectraprep.spectra.Axis;

/**
 * Levels the seams between grating windows or detectors. The lowest window stays as it is.
 *
 * @param positions where the seams are; none to find them
 */
public record Stitch(List<Double> positions, Mode mode) implements LearningStep, SeesMissingValues {
  /** A position means a seam that is found this many channels from it, as a click is not exact. */
  private static final int SNAP = 3;

  private static final int MIN_CHANNELS = 8;

  /** How one window differs from the next. */
  public enum Mode {
    /** By an offset, and by a gain too if the set shows that the step grows with the level. */
    AUTO,
    OFFSET,
    GAIN
  }

  public Stitch {
    positions = List.copyOf(positions);
  }

  @Override
  public int minimumChannels() {
    return MIN_CHANNELS;
  }

  @Override
  public SpectrumStep learn(Survey spectra, StepContext context) {
    Axis axis = spectra.axis();
    SoundSample sample = SoundSample.of(spectra);
    List<Seam> found = Seam.find(sample);
    List<Seam> seams =
        positions.isEmpty()
            ? found
            : positions.stream().map(position -> seamAt(position, axis, found)).distinct().toList();
    if (seams.isEmpty()) {
      context.note("No seam was found. To name one, give positions.");
      return SpectrumStep.UNCHANGED;
    }
    // From the top down, so that each seam is measured between windows that are still as recorded.
    List<SeamModel> models =
        seams.stream()
            .sorted(Comparator.comparingInt(Seam::last).reversed())
            .map(seam -> SeamModel.of(seam, sample, mode))
            .toList();
    for (int i = models.size() - 1; i >= 0; i--) {
      context.note(models.get(i).describe(axis));
    }
    double[] x = axis.values();
    return (PerSpectrum)
        spectrum -> {
          models.forEach(model -> model.level(x, spectrum.values()));
          return spectrum.values();
        };
  }

  private static Seam seamAt(double position, Axis axis, List<Seam> found) {
    int nearest = Places.channelAt("positions", position, axis);
    int first = Math.max(1, axis.value(nearest) >= position ? nearest : nearest + 1);
    return found.stream()
        .filter(seam -> Math.abs(seam.first() - first) <= SNAP)
        .findFirst()
        .orElse(new Seam(first - 1, first));
  }
}
