package org.spectraprep.methods.normalize;

import java.util.List;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Tile;

/** Subtracts one statistic and divides by another: each spectrum's own, or each channel's. */
public interface Rescaling extends SpectrumStep {
  /**
   * What is subtracted first.
   *
   * @param values the statistics of one spectrum or one channel
   */
  default double offset(Summary values) {
    return values.mean();
  }

  /**
   * Where this is 0, the result is NaN.
   *
   * @param values the statistics of one spectrum or one channel
   */
  double divisor(Summary values);

  /**
   * A last touch to the rescaled values, which it may overwrite.
   *
   * @param rescaled the values less the offset, over the divisor
   * @param context takes what the step has to report, and tells of a cancel
   */
  default Tile finish(Tile rescaled, StepContext context) {
    return rescaled;
  }

  @Override
  default String resultUnit(String valueUnit, Axis axis) {
    return "";
  }

  @Override
  default Tile apply(Tile spectra, StepContext context) {
    List<Summary> summaries = Summary.ofColumns(spectra);
    double[] offsets = summaries.stream().mapToDouble(this::offset).toArray();
    double[] factors =
        summaries.stream().mapToDouble(values -> Division.factor(divisor(values))).toArray();
    Tile rescaled = spectra.blank();
    for (int c = 0; c < spectra.channels(); c++) {
      Rows.standardize(spectra.row(c), offsets, factors, rescaled.row(c), spectra.width());
    }
    return finish(rescaled, context);
  }

  /** The same rule, with each channel's statistics over a set. */
  default LearningStep perChannel() {
    return new PerChannel(this);
  }
}
