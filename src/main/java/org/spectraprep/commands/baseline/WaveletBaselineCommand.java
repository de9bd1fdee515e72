package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.WaveletBaseline;

/** Runs {@link WaveletBaseline}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.wavelet",
    label = "Baseline Wavelet...",
    headless = true,
    description = "The coarsest wavelet approximation, refitted under the bands.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    family = ClassicalText.FILTERS,
    citation =
        "Shao and Griffiths 2007, doi:10.1021/es062188d; Hu et al. 2007, doi:10.1016/j.chemolab.2006.05.004",
    departs = {ClassicalText.CLIPPED_DEPARTS, ClassicalText.TAMED},
    notes =
        "One pass would leave negative lobes, so it is repeated on the spectrum cut off one noise deviation above the last. A spectrum of many more channels needs more passes, so time grows faster than its length. By default the coarsest scale is the power of two nearest three times "
            + ClassicalText.SPAN
            + ClassicalText.CLIPPED)
public final class WaveletBaselineCommand extends IterativeCommand {
  @Parameter(
      label = "Wavelet",
      description = "One of db1 to db10 and sym2 to sym10.",
      persist = false)
  private String wavelet = "db4";

  @Parameter(
      label = "Levels",
      description =
          "Each doubles the width of what is kept as a band; 0 chooses them from the axis.",
      persist = false)
  private int levels = 0;

  @Override
  Step baseline() {
    return new WaveletBaseline(wavelet, levels, convergence());
  }
}
