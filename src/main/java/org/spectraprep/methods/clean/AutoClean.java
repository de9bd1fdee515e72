package org.spectraprep.methods.clean;

import java.util.Arrays;
import java.util.Optional;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Tile;

/**
 * Removes the noise, the background or both, with everything learned from the set itself. Both rest
 * on the same few shapes, so together they cost little more than either.
 *
 * @param noise whether to remove the noise
 * @param baseline whether to remove the background
 */
public record AutoClean(boolean noise, boolean baseline) implements LearningStep {
  public AutoClean {
    if (!noise && !baseline) {
      throw new ParameterException(
          "noise and baseline are both off, which leaves nothing to do. Turn one on.");
    }
  }

  @Override
  public int minimumChannels() {
    return 5;
  }

  @Override
  public SpectrumStep learn(Survey spectra, StepContext context) {
    Optional<ScaledSample> found = Subspace.commonSpectra(spectra, context);
    if (found.isEmpty()) {
      return (tile, applying) -> baseline ? tile.blank() : tile;
    }
    ScaledSample sample = found.get();
    Subspace subspace = Subspace.of(sample, context);
    Denoiser denoiser = new Denoiser(subspace);
    if (noise) {
      context.note(describe(sample, subspace));
    }
    if (!baseline) {
      return (tile, applying) -> denoiser.denoise(tile, subspace.scores(tile), applying);
    }
    Split split = Split.of(spectra.axis(), sample, subspace, context);
    Backgrounds backgrounds = Backgrounds.of(spectra.axis(), sample, subspace, split, context);
    if (split.usable().from() > 0) {
      context.note(
          "The laser filter's edge ends at "
              + Numbers.rounded(spectra.axis().value(split.usable().from()), 3)
              + "; the result is 0 below it.");
    }
    return (tile, applying) -> {
      double[][] scores = subspace.scores(tile);
      Tile kept = noise ? denoiser.denoise(tile, scores, applying) : tile;
      Tile result = backgrounds.estimate(tile, scores, applying);
      for (int c = split.usable().from(); c < tile.channels(); c++) {
        Rows.subtract(kept.row(c), result.row(c), result.row(c), tile.width());
      }
      for (int c = 0; c < split.usable().from(); c++) {
        Arrays.fill(result.row(c), 0);
      }
      return result;
    };
  }

  private static String describe(ScaledSample sample, Subspace subspace) {
    String level =
        "The noise sd is about " + Numbers.rounded(Robust.median(sample.channelSd()), 3) + ". ";
    return level
        + (sample.count() == 1
            ? "Smoothed each band according to its width."
            : "Kept "
                + subspace.rank()
                + (subspace.rank() == 1 ? " component" : " components")
                + ", learned from "
                + sample.count()
                + " spectra.");
  }
}
