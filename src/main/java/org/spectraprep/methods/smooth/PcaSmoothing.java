package org.spectraprep.methods.smooth;

import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.numerics.stats.Pca;

/**
 * Rebuilds each spectrum from the mean and the leading principal components of a set.
 *
 * @param components 0 keeps those that stand above the noise
 */
public record PcaSmoothing(int components) implements LearningStep {
  public PcaSmoothing {
    Rank.require(components);
  }

  @Override
  public SpectrumStep learn(Survey spectra, StepContext context) {
    Pca pca = Rank.learn(spectra, tile -> tile, components, Rank.countSpectra(spectra), context);
    return (tile, applying) -> tile.withRows(pca.project(tile.rows()));
  }
}
