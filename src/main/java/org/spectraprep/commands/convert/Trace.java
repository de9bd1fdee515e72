package org.spectraprep.commands.convert;

import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;

/**
 * One labelled line of a plot.
 *
 * @param spread the standard deviation to each side, if the line is a mean or has an uncertainty
 * @param uncertain whether the spread is a standard uncertainty, and not the scatter of pixels
 */
public record Trace(
    String label,
    Color color,
    Axis axis,
    double[] values,
    double @Nullable [] spread,
    boolean uncertain) {
  public static final Color RAW = new Color(0x999999);
  public static final Color REMOVED = new Color(0xD55E00);
  public static final Color RESULT = new Color(0x0072B2);

  /** Told apart with any kind of colour vision (Okabe and Ito 2008). */
  private static final int[] SERIES = {
    0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0xD55E00, 0x0072B2
  };

  /** A line, or a mean with the scatter of its pixels. */
  public Trace(String label, Color color, Axis axis, double[] values, double @Nullable [] spread) {
    this(label, color, axis, values, spread, false);
  }

  /** The first spectrum of a cube. */
  public static Trace of(String label, Color color, Cube spectrum) {
    return new Trace(label, color, spectrum.axis(), spectrum.spectrum(0), null);
  }

  /** The colour of one of several lines of equal standing. */
  public static Color color(int index) {
    return new Color(SERIES[index % SERIES.length]);
  }

  public Trace as(String otherLabel, Color otherColor) {
    return new Trace(otherLabel, otherColor, axis, values, spread, uncertain);
  }

  /** This line in a band of one standard uncertainty to each side. */
  public Trace withUncertainty(double[] uncertainty) {
    return new Trace(label, color, axis, values, uncertainty, true);
  }

  /** The name of the line together with its band. */
  public String legend() {
    return uncertain ? label + " ± uncertainty" : label;
  }

  public Trace withoutSpread() {
    return new Trace(label, color, axis, values, null);
  }

  /** This result first, then as much of its input and of what was removed as suits its scale. */
  public List<Trace> against(Trace input, boolean withRemoved) {
    Trace raw = input.as("raw", RAW).withoutSpread();
    if (withRemoved && axis.equals(raw.axis)) {
      double[] removed = new double[values.length];
      Arrays.setAll(removed, c -> raw.values[c] - values[c]);
      return List.of(this, raw, new Trace("removed", REMOVED, axis, removed, null));
    }
    // On another scale, the input would flatten the result to a line.
    double ratio = raw.largest() / largest();
    return ratio > 0.05 && ratio < 20 && liesWithin(raw.axis) ? List.of(this, raw) : List.of(this);
  }

  private boolean liesWithin(Axis other) {
    DoubleSummaryStatistics span = Arrays.stream(other.values()).summaryStatistics();
    return axis.unit().equals(other.unit())
        && Arrays.stream(axis.values()).allMatch(x -> x >= span.getMin() && x <= span.getMax());
  }

  private double largest() {
    return Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max().orElse(0);
  }
}
