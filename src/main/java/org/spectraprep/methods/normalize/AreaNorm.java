package org.spectraprep.methods.normalize;

import java.util.Arrays;
import java.util.List;
import org.spectraprep.methods.PreparedStep;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.Units;
import org.spectraprep.numerics.filter.Resampling;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Range;

/**
 * Scales each spectrum to an integral of one, by the trapezoid rule in axis units.
 *
 * @param regions where to integrate; none for everywhere
 */
public record AreaNorm(List<Range> regions) implements PreparedStep {
  public AreaNorm {
    regions = List.copyOf(regions);
  }

  @Override
  public int minimumChannels() {
    return 2;
  }

  @Override
  public String resultUnit(String valueUnit, Axis axis) {
    return Units.perAxis("", axis, 1);
  }

  @Override
  public SpectrumStep preparedFor(Axis axis) {
    boolean[] inside = Range.mask("regions", regions, axis);
    double[] x = axis.values();
    double[] weights = new double[x.length];
    for (int c = 1; c < x.length; c++) {
      if ((regions.isEmpty() || (inside[c - 1] && inside[c])) && !Resampling.isCut(x, c - 1)) {
        weights[c - 1] += (x[c] - x[c - 1]) / 2;
        weights[c] += (x[c] - x[c - 1]) / 2;
      }
    }
    if (Arrays.stream(weights).sum() == 0) {
      throw new DataException("An area takes at least two adjacent channels. Widen the regions.");
    }
    return (tile, context) -> Division.bySum(tile, weights, context);
  }
}
