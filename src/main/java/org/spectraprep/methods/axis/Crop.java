package org.spectraprep.methods.axis;

import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Range;
import org.spectraprep.spectra.Tile;

/**
 * Keeps the channels inside the given ranges.
 *
 * @param regions the ranges to keep, in axis units; at least one
 */
public record Crop(List<Range> regions) implements SpectrumStep {
  public Crop {
    regions = List.copyOf(regions);
    if (regions.isEmpty()) {
      throw new ParameterException(
          "regions is needed: give what to keep in axis units, as in regions=600-1800.");
    }
  }

  @Override
  public Axis resultAxis(Axis axis) {
    return axis.select(kept(axis));
  }

  @Override
  public Tile apply(Tile spectra, StepContext context) {
    int[] kept = kept(spectra.axis());
    return spectra.rowsAt(kept, spectra.axis().select(kept));
  }

  private int[] kept(Axis axis) {
    boolean[] inside = Range.mask("regions", regions, axis);
    return IntStream.range(0, inside.length).filter(c -> inside[c]).toArray();
  }
}
