package org.spectraprep.commands.correlation;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.correlation.Correlation;

/** Runs {@link Correlation}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "correlation.2d",
    label = "Correlation 2D (2dCM)...",
    headless = true,
    description =
        "Multiplies spectra into synchronous or asynchronous images, or cross-correlates them.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    citation = "Yan et al. 2023, doi:10.1016/j.saa.2023.123033",
    example = "bins=64",
    departs = {"the spectra were binned onto an even axis"},
    notes =
        "For spectra a and b, the asynchronous image is a(y) H(b)(x), and the synchronous one a(y) b(x). The cross-correlation is one row for each map, with the sum of a(y) b(y + lag) at each lag of either sign. These are products of single spectra, meant as input to a classifier; they are not Noda's 2D correlation of a perturbed series."
            + CorrelationCommand.NOTES)
public final class Correlation2dCommand extends CorrelationCommand {

  @Parameter(
      label = "Product",
      description =
          "With the Hilbert transform, without it, or the cross-correlation along the axis.",
      choices = {"asynchronous", "synchronous", "cross"},
      persist = false)
  private String product = "asynchronous";

  @Override
  Correlation.Product product() {
    return choice(Correlation.Product.class, product);
  }

  @Override
  int dimensions() {
    return 2;
  }
}
