package org.spectraprep.methods.clean;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.spectraprep.methods.AdaptingStep;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.UncertainStep;
import org.spectraprep.methods.clean.background.BackgroundModel;
import org.spectraprep.methods.clean.denoise.Denoised;
import org.spectraprep.methods.clean.denoise.Denoiser;
import org.spectraprep.methods.clean.denoise.ScoreFilter;
import org.spectraprep.methods.clean.denoise.Subspace;
import org.spectraprep.methods.detector.Warnings;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Tile;

/**
 * What {@link AutoClean} has learned, ready for any spectra on the same axis.
 *
 * @param background null where it stays in
 * @param noise whether that is removed
 * @param pools whether a map's pixels may draw on their neighbours
 * @param leverage the share that one spectrum has in the shapes that rebuild it, on average
 */
record Cleaner(
    Subspace subspace,
    ScoreFilter filter,
    @Nullable BackgroundModel background,
    boolean noise,
    boolean pools,
    double leverage)
    implements AdaptingStep, UncertainStep {
  @Override
  public SpectrumStep adaptedTo(Survey spectra, StepContext context) {
    if (!pools || !ScoreFilter.isMap(spectra.geometry())) {
      return this;
    }
    ScoreFilter local = ScoreFilter.ofMap(subspace, spectra);
    context.note(
        local.isCapped()
            ? Warnings.PREFIX
                + "the map is too large to compare all faint features with their neighbours, so some may be weakened; clean it in parts with learn=file."
            : "Faint features were compared with those of neighbouring pixels.");
    return new Cleaner(subspace, local, background, noise, pools, leverage);
  }

  @Override
  public Tile apply(Tile spectra, StepContext context) {
    Denoised denoised =
        new Denoiser(subspace, filter).denoise(spectra, noise ? context : context.quiet());
    Tile result = noise ? denoised.spectra() : spectra.copy();
    if (background != null) {
      Tile under = background.estimate(spectra, denoised, context).background();
      for (int c = 0; c < result.channels(); c++) {
        Rows.subtract(result.row(c), under.row(c), result.row(c), result.width());
        if (!background.isFitted(c)) {
          Arrays.fill(result.row(c), 0);
        }
      }
    }
    return result;
  }

  @Override
  public SpectrumStep uncertainty() {
    return new StandardUncertainty(this);
  }
}
