package org.spectraprep.methods.despike;

import java.util.Arrays;
import java.util.List;
import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.despike.auto.LearnedDespike;
import org.spectraprep.methods.despike.auto.Prominence;
import org.spectraprep.methods.despike.auto.ShapeLearner;
import org.spectraprep.methods.despike.auto.SpectrumPrior;
import org.spectraprep.methods.detector.AutomaticStep;
import org.spectraprep.methods.detector.SetAside;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Pca;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Range;
import org.spectraprep.spectra.Tile;

/**
 * Despiking without parameters. It learns the noise and the shapes that the spectra share, and
 * removes a peak only where a spike explains it better than those shapes, a new band and the
 * neighbours do.
 *
 * @param protect ranges of the axis that are never changed
 * @param mask whether the result is 1 where a value would be replaced and 0 elsewhere, in place of
 *     the spectra
 */
public record AutoDespike(List<Range> protect, boolean mask)
    implements LearningStep, AlongSpectrum, AutomaticStep {
  /** Fifty spectra for each shape that may be learned; more would only take longer. */
  private static final int MAX_SPECTRA = 1000;

  public AutoDespike {
    protect = List.copyOf(protect);
  }

  /**
   * Gives the repaired spectra, not the mask.
   *
   * @param protect ranges of the axis that are never changed
   */
  public AutoDespike(List<Range> protect) {
    this(protect, false);
  }

  @Override
  public SetAside preparation() {
    return new SetAside(protect, !mask);
  }

  @Override
  public int minimumChannels() {
    return Prominence.MIN_CHANNELS;
  }

  @Override
  public Axis resultAxis(Axis axis) {
    Range.mask("protect", protect, axis);
    return axis;
  }

  @Override
  public String resultUnit(String valueUnit, Axis axis) {
    return mask ? "" : valueUnit;
  }

  @Override
  public Step learn(Survey spectra, StepContext context) {
    Tile sample = spectra.sample(Math.min(MAX_SPECTRA, Pca.sampleSize(spectra.axis().size())));
    SpectrumPrior prior = ShapeLearner.learn(sample, context);
    double level =
        Arrays.stream(Rows.columnMeans(sample.rows(), sample.width())).average().orElseThrow();
    context.note(
        "The noise sd is "
            + Numbers.rounded(prior.noise().sd(level), 3)
            + " at the mean level of "
            + Numbers.rounded(level, 3)
            + ". "
            + prior.describe());
    // A range may lie in another stretch of the axis than this one.
    boolean[] kept = new boolean[spectra.axis().size()];
    for (int c = 0; c < kept.length; c++) {
      double position = spectra.axis().value(c);
      kept[c] = protect.stream().anyMatch(range -> range.contains(position));
    }
    return new LearnedDespike(prior, kept, mask);
  }
}
