package org.spectraprep.io.hdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.spectraprep.io.array.NumericArray;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadOptions;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.text.AxisClues;
import org.spectraprep.io.text.UnitNames;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Scale;
import org.spectraprep.spectra.Stacking;

/** Reads an array as spectra by what the file says of its dimensions. */
final class DescribedSpectra {
  private final NumericArray array;
  private final List<Dimension> dimensions;
  private final int[] strides;
  private final ReadRequest request;

  DescribedSpectra(NumericArray array, List<Dimension> all, ReadRequest request) {
    this.array = array;
    this.request = request;
    dimensions = all.stream().filter(dimension -> dimension.size() > 1).toList();
    strides = array.strides();
  }

  Cube read() {
    request.options().requireArrayLayout();
    if (dimensions.size() > 4) {
      throw new DataException(
          array.describe() + " has more than four dimensions. Save one map of it.");
    }
    int spectral = spectral();
    Axis axis = axis(dimensions.get(spectral));
    // From the slowest to the fastest: layer, y, x. Names overrule the order in the file.
    List<Integer> others =
        new ArrayList<>(indices(dimension -> true).filter(d -> d != spectral).boxed().toList());
    int x = take(others, "x", "y");
    int y = take(others, "y", "z");
    int layer = take(others, "z", "");
    Geometry geometry = geometry(x, y, layer);
    return array.toCube(
        geometry,
        axis,
        request.metadata().withValueUnit(array.unit()),
        p ->
            offset(x, geometry.x(p))
                + offset(y, geometry.y(p))
                + offset(layer, p / geometry.planeSize()),
        strides[spectral],
        request);
  }

  private int spectral() {
    int last = dimensions.size() - 1;
    ReadOptions.Layout layout = request.options().layout();
    if (layout != ReadOptions.Layout.AUTO) {
      return layout == ReadOptions.Layout.COLUMNS || layout == ReadOptions.Layout.BARE_COLUMNS
          ? 0
          : last;
    }
    int[] marked = indices(Dimension::signal).toArray();
    int[] named = indices(Dimension::isSpectral).toArray();
    if (marked.length == 1 || named.length == 1 || last == 0) {
      return marked.length == 1 ? marked[0] : named.length == 1 ? named[0] : 0;
    }
    if (marked.length > 1 && named.length == 0) {
      throw ReadErrors.ambiguous(
          array.describe()
              + " holds images, not spectra. The option layout=columns reads spectra along its first dimension, and layout=rows along its last.");
    }
    int chosen =
        named.length > 0
            ? named[named.length - 1]
            : indices(dimension -> !dimension.isCoordinate()).max().orElse(last);
    request.note(
        "The spectrum was taken to run along dimension "
            + (chosen + 1)
            + "; the option layout=columns chooses the first, and layout=rows the last.");
    return chosen;
  }

  private Axis axis(Dimension spectral) {
    if (spectral.positions().length == 0) {
      request.note("Its axis has no stored values, so channels count from 1.");
      return Axis.channels(spectral.size());
    }
    return new Axis(
        spectral.positions(),
        spectral.unit().isEmpty()
            ? AxisClues.unit(spectral.name())
            : UnitNames.ofAxis(spectral.unit()));
  }

  /** Removes the dimension of this name, or else the fastest that has not the other; -1 if none. */
  private int take(List<Integer> others, String name, String spared) {
    Integer chosen =
        Collections.max(
            others.isEmpty() ? List.of(-1) : others,
            Comparator.comparing((Integer d) -> dimensions.get(d).is(name))
                .thenComparing(d -> !dimensions.get(d).is(spared))
                .thenComparing(Comparator.naturalOrder()));
    others.remove(chosen);
    return chosen;
  }

  private Geometry geometry(int x, int y, int layer) {
    if (x < 0) {
      return Geometry.of(1, 1);
    }
    Dimension across = dimensions.get(x);
    Dimension down = y < 0 ? across : dimensions.get(y);
    String unit = across.unit();
    Scale scale =
        UnitNames.scale(
            across.step(unit),
            down.step(unit),
            across.lowest(unit),
            y < 0 ? 0 : down.lowest(unit),
            unit);
    if (layer >= 0) {
      scale = scale.withLayerStep(dimensions.get(layer).step(unit));
    }
    for (int d : new int[] {x, y, layer}) {
      boolean kept = d == layer ? scale.layerStep() > 0 : scale.isCalibrated();
      if (d >= 0 && !kept && dimensions.get(d).positions().length > 0) {
        request.note(
            "The positions along "
                + ReadErrors.quoted(dimensions.get(d).name())
                + " were left out, as a scale takes even steps in a unit of length.");
      }
    }
    return new Geometry(
        across.size(),
        y < 0 ? 1 : down.size(),
        layer < 0
            ? Stacking.PLAIN
            : new Stacking(Stacking.Dimension.CHANNELS, dimensions.get(layer).size(), 1),
        scale);
  }

  private int offset(int dimension, int index) {
    return dimension < 0 ? 0 : dimensions.get(dimension).index(index) * strides[dimension];
  }

  private IntStream indices(Predicate<Dimension> wanted) {
    return IntStream.range(0, dimensions.size()).filter(d -> wanted.test(dimensions.get(d)));
  }
}
