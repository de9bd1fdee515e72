package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.spectra.Tile;

/**
 * Divides each spectrum by its baseline in place of subtracting it (Clark and Roush 1984,
 * doi:10.1029/JB089iB07p06329). The result is NaN where the baseline is not above zero.
 */
public final class ContinuumRemoval {
  private ContinuumRemoval() {}

  /**
   * The steps that divide by what another would subtract.
   *
   * @param above whether the baseline is fitted from above, as for reflectance
   */
  public static List<Step> steps(Step baseline, boolean above) {
    // Spectrum and baseline change sign together, so the ratio need not be turned back.
    Step dividing = WrappedBaseline.of(baseline, new Ratio(above ? -1 : 1));
    return above ? List.of(new Negation(), dividing) : List.of(dividing);
  }

  private record Ratio(int sign) implements WrappedBaseline.Wrapping {
    @Override
    public String resultUnit(String valueUnit) {
      return "";
    }

    @Override
    public Tile correct(
        Tile spectra, BiFunction<Tile, StepContext, Tile> baselines, StepContext context) {
      Tile ratios = baselines.apply(spectra, context);
      for (int c = 0; c < spectra.channels(); c++) {
        double[] values = spectra.row(c);
        double[] row = ratios.row(c);
        Arrays.setAll(row, p -> sign * row[p] > 0 ? values[p] / row[p] : Double.NaN);
      }
      return ratios;
    }
  }
}
