package org.spectraprep.commands.convert;

import ij.ImagePlus;
import ij.gui.Plot;
import ij.util.Tools;
import java.awt.Color;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Curve;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Metadata;

/** Spectra as ImageJ plots, and back. */
public final class Plots {
  /** Plots keep floats and no history, and change their image when shown, so this goes along. */
  private static final Map<Plot, Cube> SPECTRA = Collections.synchronizedMap(new WeakHashMap<>());

  private Plots() {}

  /** One spectrum. */
  public static Plot of(Cube spectrum) {
    return of(spectrum.metadata(), List.of(Trace.of("", Trace.RESULT, spectrum)));
  }

  /** One spectrum before and after. */
  public static Plot comparison(Cube raw, Cube result, boolean withRemoved) {
    return of(
        result.metadata(),
        Trace.of("result", Trace.RESULT, result)
            .against(Trace.of("raw", Trace.RAW, raw), withRemoved));
  }

  /** The first trace is the one that macros read by default, and that the next command takes. */
  public static Plot of(Metadata metadata, List<Trace> traces) {
    Trace main = traces.get(0);
    Plot plot = new Plot(metadata.name(), main.axis().title(), metadata.valueTitle());
    draw(plot, traces);
    if (traces.size() > 1) {
      plot.setColor(Color.BLACK);
      plot.setLegend(null, Plot.AUTO_POSITION | Plot.LEGEND_TRANSPARENT);
    }
    plot.setLimitsToFit(false);
    SPECTRA.put(plot, Cube.of(main.axis(), main.values()).with(metadata.withLabels(List.of())));
    return plot;
  }

  public static Plot of(Curve curve) {
    Plot plot = new Plot(curve.title(), curve.labelX(), curve.labelY());
    plot.setColor(Trace.RESULT);
    plot.add("line", curve.x(), curve.y());
    return plot;
  }

  /** Adds the traces in order, and the first once more, to lie on top. */
  public static void draw(Plot plot, List<Trace> traces) {
    for (Trace trace : traces) {
      double[] spread = trace.spread();
      if (spread != null) {
        add(plot, trace, pale(trace.color()), Tools.toFloat(spread), null);
      }
      add(plot, trace, trace.color(), null, trace.legend());
    }
    if (traces.size() > 1) {
      add(plot, traces.get(0), traces.get(0).color(), null, null);
    }
  }

  /** Whether this is the image of a plot that was made here of a spectrum. */
  public static boolean holdsSpectrum(ImagePlus image) {
    return image.getProperty(Plot.PROPERTY_KEY) instanceof Plot plot && SPECTRA.containsKey(plot);
  }

  /** The spectrum behind the image of a plot; empty for any other image. */
  public static Optional<Cube> spectrumOf(ImagePlus image, Consumer<String> notes) {
    if (!(image.getProperty(Plot.PROPERTY_KEY) instanceof Plot plot)) {
      return Optional.empty();
    }
    float[][] curve = plot.getDataObjectArrays(0);
    if (curve == null) {
      throw new DataException(
          "The plot " + image.getTitle() + " has no curve. Choose a plot of a spectrum.");
    }
    Cube own = SPECTRA.get(plot);
    if (own != null && Arrays.equals(Tools.toFloat(own.spectrum(0)), curve[1])) {
      return Optional.of(own);
    }
    if (plot.getDataObjectDesignations().length > 1) {
      notes.accept("The plot has several curves; the first was used.");
    }
    // By way of text, a float typed as 400.1 stays 400.1.
    double[] x =
        IntStream.range(0, curve[0].length)
            .mapToDouble(c -> Double.parseDouble(Float.toString(curve[0][c])))
            .toArray();
    Axis axis = new Axis(x, Axis.unitOfTitle(Objects.requireNonNullElse(plot.getLabel('x'), "")));
    return Optional.of(
        Cube.of(axis, Tools.toDouble(curve[1])).with(Metadata.named(image.getTitle())));
  }

  private static void add(
      Plot plot, Trace trace, Color color, float @Nullable [] bars, @Nullable String label) {
    plot.setColor(color);
    plot.addPoints(
        Tools.toFloat(trace.axis().values()),
        Tools.toFloat(trace.values()),
        bars,
        Plot.LINE,
        label == null || label.isEmpty() ? null : label);
  }

  private static Color pale(Color color) {
    return new Color(
        191 + color.getRed() / 4, 191 + color.getGreen() / 4, 191 + color.getBlue() / 4);
  }
}
