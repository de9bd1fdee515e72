package org.spectraprep.methods.normalize;

import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.methods.PreparedStep;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.Units;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Range;

/**
 * Scales each spectrum so that one band, an internal standard, has a size of one.
 *
 * @param regions where the band lies, in axis units
 * @param measure what is taken as its size
 */
public record BandNorm(List<Range> regions, Measure measure) implements PreparedStep {
  /** What is taken as the band's size. */
  public enum Measure {
    HEIGHT,
    AREA,
    MEAN
  }

  public BandNorm {
    regions = List.copyOf(regions);
    if (regions.isEmpty()) {
      throw new ParameterException(
          "regions is needed: give the band in axis units, as in regions=995-1010.");
    }
  }

  @Override
  public String resultUnit(String valueUnit, Axis axis) {
    return measure == Measure.AREA ? Units.perAxis("", axis, 1) : "";
  }

  @Override
  public SpectrumStep preparedFor(Axis axis) {
    boolean[] inside = Range.mask("regions", regions, axis);
    int[] band = IntStream.range(0, inside.length).filter(c -> inside[c]).toArray();
    double[] shares =
        IntStream.range(0, inside.length)
            .mapToDouble(c -> inside[c] ? 1.0 / band.length : 0)
            .toArray();
    Axis bandAxis = axis.select(band);
    return switch (measure) {
      case AREA -> new AreaNorm(regions).preparedFor(axis);
      case MEAN -> (tile, context) -> Division.bySum(tile, shares, context);
      case HEIGHT ->
          (tile, context) ->
              Division.of(
                  tile,
                  Summary.ofColumns(tile.rowsAt(band, bandAxis)).stream()
                      .mapToDouble(Summary::max)
                      .toArray(),
                  context);
    };
  }
}
