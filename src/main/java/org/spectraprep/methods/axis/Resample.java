package org.spectraprep.methods.axis;

import java.util.Arrays;
import java.util.BitSet;
import org.spectraprep.methods.LinearStep;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.numerics.LinearFilter;
import org.spectraprep.numerics.filter.LocalPolynomial;
import org.spectraprep.numerics.filter.Resampling;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Range;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Puts the spectra on an evenly spaced axis.
 *
 * @param start the lowest position, or 0 for that of the data
 * @param end the highest, or 0 for that of the data; with a step, the axis may stop short of it
 * @param step the spacing, or 0 for as many channels as the data have in that stretch
 * @param method how a new channel is found from the old ones
 */
public record Resample(double start, double end, double step, Method method) implements LinearStep {

  /** Beyond common spectrometers, so that more means a mistyped step. */
  private static final int MAX_CHANNELS = 200_000;

  /** How a new channel is found from the old ones. */
  public enum Method {
    LINEAR,
    CUBIC,
    MEAN
  }

  public Resample {
    Require.finite("start", start);
    Require.finite("end", end);
    Require.that(start == 0 || end == 0 || end > start, "end", "above start", end);
    Require.nonNegative("step", step);
  }

  @Override
  public int minimumChannels() {
    return 2;
  }

  @Override
  public Axis resultAxis(Axis axis) {
    double low = start == 0 ? axis.first() : start;
    double high = end == 0 ? axis.last() : end;
    // Lets the ends be typed as they are shown, rounded.
    double slack = 0.01 * (axis.last() - axis.first()) / axis.size();
    if (low < axis.first() - slack || high > axis.last() + slack || low >= high) {
      throw new DataException(
          "The axis runs from "
              + axis
              + ", and nothing is made up beyond it. Give a start and an end within it.");
    }
    long inside = Arrays.stream(axis.values()).filter(new Range(low, high)::contains).count();
    double count = step == 0 ? Math.max(2, inside) : Math.floor((high - low) / step + 1e-9) + 1;
    if (step > 0 && (count < 2 || count > MAX_CHANNELS)) {
      throw new DataException(
          "step="
              + Numbers.text(step)
              + " gives "
              + Numbers.text(count)
              + " channels from "
              + axis
              + ". Choose one that gives 2 to "
              + MAX_CHANNELS
              + ".");
    }
    return Axis.even(low, step == 0 ? high : low + (count - 1) * step, (int) count, axis.unit());
  }

  /** New channels within a gap of the axis are NaN: a line across it is not data. */
  @Override
  public SpectrumStep preparedFor(Axis axis) {
    SpectrumStep filter = LinearStep.super.preparedFor(axis);
    double[] from = axis.values();
    double[] to = resultAxis(axis).values();
    BitSet inGap = new BitSet();
    for (int c = 0; c < from.length - 1; c++) {
      if (Resampling.isCut(from, c)) {
        double slack = (c > 0 ? from[c] - from[c - 1] : from[c + 2] - from[c + 1]) / 2;
        for (int i = 0; i < to.length; i++) {
          inGap.set(i, inGap.get(i) || (to[i] > from[c] + slack && to[i] < from[c + 1] - slack));
        }
      }
    }
    return inGap.isEmpty()
        ? filter
        : (spectra, context) -> {
          context.note("The axis has a gap, and the new channels within it are NaN.");
          Tile result = filter.apply(spectra, context);
          inGap.stream().forEach(c -> Arrays.fill(result.row(c), Double.NaN));
          return result;
        };
  }

  @Override
  public LinearFilter filterFor(Axis axis) {
    double[] to = resultAxis(axis).values();
    return switch (method) {
      case LINEAR -> Resampling.linear(axis.values(), to);
      case CUBIC -> LocalPolynomial.cubic(axis.values(), to);
      case MEAN -> Resampling.averaging(axis.values(), to, to[1] - to[0]);
    };
  }
}
