package org.spectraprep.methods.clean;

import java.util.Optional;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.clean.background.BackgroundModel;
import org.spectraprep.methods.clean.denoise.FaintShapes;
import org.spectraprep.methods.clean.denoise.ScoreFilter;
import org.spectraprep.methods.clean.denoise.Subspace;
import org.spectraprep.methods.clean.denoise.WhitenedSample;
import org.spectraprep.methods.detector.AutomaticStep;
import org.spectraprep.methods.detector.History;
import org.spectraprep.methods.detector.Warnings;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.ParameterException;

/**
 * Removes the noise, the background or both, with everything learned from the set itself. Both rest
 * on the same few shapes, so together they cost little more than either.
 *
 * @param noise whether to remove the noise
 * @param baseline whether to remove the background
 * @param neighbors whether the pixels around one in a map help to tell its faint features from
 *     noise
 * @param fringes whether the instrument's fringes are part of the background
 * @param edge the laser filter's edge: {@code auto} to look for it, {@code none}, the position
 *     where the filter is open, or the range that a notch blocks, such as {@code -80-80}
 */
public record AutoClean(
    boolean noise, boolean baseline, boolean neighbors, Fringes fringes, String edge)
    implements LearningStep, AutomaticStep {
  /** When detail that follows the glow is removed with it. */
  public enum Fringes {
    /** As far as it looks like fringes rather than bands. */
    AUTO,
    /** Whatever it looks like, but for clear peaks. */
    ALWAYS,
    /** The background is smooth. */
    NEVER
  }

  /** Checks the parameters. */
  public AutoClean {
    if (!noise && !baseline) {
      throw new ParameterException(
          "noise and baseline are both off, which leaves nothing to do. Turn one on.");
    }
    BlockedRange.check(edge);
  }

  /**
   * Leaves every other choice to the data.
   *
   * @param noise whether to remove the noise
   * @param baseline whether to remove the background
   */
  public AutoClean(boolean noise, boolean baseline) {
    this(noise, baseline, true, Fringes.AUTO, BlockedRange.AUTO);
  }

  @Override
  public Step given(Metadata metadata) {
    // The edge is a step in the background, and has gone with it.
    return edge.equals(BlockedRange.AUTO) && !History.keepsBackground(metadata)
        ? new AutoClean(noise, baseline, neighbors, fringes, BlockedRange.NONE)
        : this;
  }

  @Override
  public int minimumChannels() {
    return 5;
  }

  @Override
  public SpectrumStep learn(Survey spectra, StepContext context) {
    Optional<WhitenedSample> found = Subspace.commonSpectra(spectra, context);
    if (found.isEmpty()) {
      return (tile, applying) -> baseline ? tile.blank() : tile;
    }
    WhitenedSample sample = found.get();
    Subspace clear = Subspace.of(sample, context);
    describe(spectra.metadata().name(), sample, clear, context);
    boolean pools = noise && neighbors;
    Subspace subspace =
        pools && clear.rank() > 0 && ScoreFilter.isMap(spectra.geometry())
            ? FaintShapes.addedTo(clear, sample, spectra, context)
            : clear;
    BackgroundModel background = null;
    if (baseline) {
      BackgroundModel.Choices choices =
          new BackgroundModel.Choices(
              BlockedRange.of(edge, spectra.axis(), sample, context),
              fringes != Fringes.NEVER,
              fringes == Fringes.ALWAYS);
      background = new BackgroundModel(sample, subspace, clear.rank(), choices, spectra, context);
    }
    return new Cleaner(
        subspace,
        ScoreFilter.ofSet(subspace),
        background,
        noise,
        pools,
        (double) clear.rank() / sample.count());
  }

  private static void describe(
      String name, WhitenedSample sample, Subspace subspace, StepContext context) {
    context.note(
        "The noise sd of '"
            + name
            + "' is about "
            + Numbers.rounded(Robust.median(sample.channelSd()), 3)
            + "."
            + (sample.count() == 1
                ? ""
                : " Learned "
                    + subspace.rank()
                    + (subspace.rank() == 1 ? " component" : " components")
                    + " from "
                    + sample.count()
                    + " spectra."));
    if (subspace.rank() == Subspace.MAX_SHAPES) {
      context.note(
          Warnings.PREFIX
              + "the spectra have more components than the "
              + Subspace.MAX_SHAPES
              + " that are learned, so many are cleaned as if alone; clean like samples together.");
    }
  }
}
