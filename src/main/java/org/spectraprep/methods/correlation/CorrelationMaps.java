package org.spectraprep.methods.correlation;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.LinearFilter;
import org.spectraprep.numerics.filter.Fourier;
import org.spectraprep.numerics.filter.Hilbert;
import org.spectraprep.numerics.filter.Resampling;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Picture;
import org.spectraprep.spectra.Scale;
import org.spectraprep.spectra.Tile;

/** Bins spectra onto the even axis that an image needs, and multiplies them into maps. */
final class CorrelationMaps {
  private final Axis axis;
  private final LinearFilter binning;
  private final Hilbert alongSpectrum;
  private final Correlation.Product product;

  CorrelationMaps(Axis source, int bins, Correlation.Product product) {
    this.product = product;
    if (source.first() == source.last()) {
      throw new DataException("All channels lie at one position. Give them an axis with axis.set.");
    }
    // Bins divide the span that the channels cover, half a step beyond the first and the last.
    double step = (source.last() - source.first()) / (source.size() - 1);
    double width = step * source.size() / bins;
    axis =
        Axis.even(
            source.first() + (width - step) / 2,
            source.last() - (width - step) / 2,
            bins,
            source.unit());
    binning =
        bins == source.size()
            ? Resampling.linear(source.values(), axis.values())
            : Resampling.averaging(source.values(), axis.values(), width);
    alongSpectrum = new Hilbert(bins);
  }

  Tile binned(Tile spectra) {
    return new Tile(axis, binning.apply(spectra.rows()), spectra.pixels());
  }

  Scale scale() {
    double step = (axis.last() - axis.first()) / (axis.size() - 1);
    return new Scale(
        step,
        step,
        isCross() ? axis.first() - axis.last() : axis.first(),
        isCross() ? 0 : axis.first(),
        axis.unit().isEmpty() ? "unit" : axis.unit());
  }

  /** The one image of two binned spectra, or the image at each bin of a third. */
  List<Picture.Plane> planes(String name, List<double[]> factors, StepContext context) {
    double[] down = factors.get(0);
    int bins = down.length;
    if (isCross()) {
      double[] reversed = IntStream.range(0, bins).mapToDouble(i -> down[bins - 1 - i]).toArray();
      int length = Fourier.lengthFor(2 * bins);
      double[] byLag =
          Fourier.of(reversed, length).convolved(Fourier.of(factors.get(1), length), 2 * bins - 1);
      return List.of(plane(name, i -> byLag[i], context));
    }
    double[] across =
        product == Correlation.Product.SYNCHRONOUS
            ? factors.get(1)
            : alongSpectrum.of(factors.get(1));
    IntToDoubleFunction map = i -> down[i / bins] * across[i % bins];
    if (factors.size() == 2) {
      return List.of(plane(name, map, context));
    }
    double[] turned =
        new Hilbert(bins * bins).of(IntStream.range(0, bins * bins).mapToDouble(map).toArray());
    double[] deep = factors.get(2);
    return IntStream.range(0, bins)
        .mapToObj(
            k ->
                plane(
                    (name + " at " + Numbers.rounded(axis.value(k), 7) + " " + axis.unit()).strip(),
                    i -> turned[i] * deep[k],
                    context))
        .toList();
  }

  private boolean isCross() {
    return product == Correlation.Product.CROSS;
  }

  private Picture.Plane plane(String label, IntToDoubleFunction value, StepContext context) {
    float[] values = new float[isCross() ? 2 * axis.size() - 1 : axis.size() * axis.size()];
    for (int i = 0; i < values.length; i++) {
      if (i % (1 << 16) == 0) {
        context.stopIfCancelled();
      }
      values[i] = (float) value.applyAsDouble(i);
      if (!Float.isFinite(values[i])) {
        throw new DataException(
            "The products are too large for a 32-bit image. Normalize the spectra first.");
      }
    }
    return new Picture.Plane(label, values);
  }
}
