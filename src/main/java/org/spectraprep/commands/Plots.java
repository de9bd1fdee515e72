package org.spectraprep.commands;

import ij.ImagePlus;
import ij.gui.Plot;
import ij.util.Tools;
import java.awt.Color;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Curve;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Metadata;

/** Spectra as ImageJ plots, and back. */
public final class Plots {
  /** Plots keep floats and no history, so ours carry their spectrum along under this property. */
  private static final String SPECTRUM = "spectraprep.spectrum";

  private static final Color RAW = new Color(0x999999);
  private static final Color REMOVED = new Color(0xD55E00);
  private static final Color RESULT = new Color(0x0072B2);

  private Plots() {}

  /** One spectrum. */
  public static Plot of(Cube spectrum) {
    Plot plot = empty(spectrum.metadata().name(), spectrum);
    add(plot, RESULT, spectrum.axis().values(), spectrum.spectrum(0));
    return finish(plot, spectrum);
  }

  /** One spectrum before and after. The result is the first curve, which macros read by default. */
  public static Plot comparison(Cube raw, Cube result, boolean withRemoved) {
    Plot plot = empty(result.metadata().name(), result);
    add(plot, RESULT, result.axis().values(), result.spectrum(0));
    // On another scale, the input would flatten the result to a line.
    if (raw.axis().equals(result.axis())
        && (withRemoved || isOfLikeSize(raw.spectrum(0), result.spectrum(0)))) {
      add(plot, RAW, raw.axis().values(), raw.spectrum(0));
      if (withRemoved) {
        add(plot, REMOVED, raw.axis().values(), raw.minus(result).spectrum(0));
      }
      // Drawn once more, to lie on top.
      add(plot, RESULT, result.axis().values(), result.spectrum(0));
      plot.setColor(Color.BLACK);
      plot.setLegend(
          withRemoved ? "result\nraw\nremoved" : "result\nraw",
          Plot.AUTO_POSITION | Plot.LEGEND_TRANSPARENT);
    }
    return finish(plot, result);
  }

  public static Plot of(Curve curve) {
    Plot plot = new Plot(curve.title(), curve.labelX(), curve.labelY());
    add(plot, RESULT, curve.x(), curve.y());
    return plot;
  }

  /** The spectrum behind the image of a plot; empty for any other image. */
  static Optional<Cube> spectrumOf(ImagePlus image, Consumer<String> notes) {
    if (image.getProperty(SPECTRUM) instanceof Cube own) {
      return Optional.of(own);
    }
    if (!(image.getProperty(Plot.PROPERTY_KEY) instanceof Plot plot)) {
      return Optional.empty();
    }
    float[][] curve = plot.getDataObjectArrays(0);
    if (curve == null) {
      throw new DataException(
          "The plot " + image.getTitle() + " has no curve. Choose a plot of a spectrum.");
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

  private static boolean isOfLikeSize(double[] a, double[] b) {
    double ratio = largest(a) / largest(b);
    return ratio > 0.05 && ratio < 20;
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max().orElse(0);
  }

  private static Plot empty(String title, Cube spectrum) {
    return new Plot(title, spectrum.axis().title(), spectrum.metadata().valueTitle());
  }

  private static void add(Plot plot, Color color, double[] x, double[] y) {
    plot.setColor(color);
    plot.add("line", x, y);
  }

  private static Plot finish(Plot plot, Cube spectrum) {
    plot.setLimitsToFit(false);
    plot.getImagePlus()
        .setProperty(
            SPECTRUM, Cube.of(spectrum.axis(), spectrum.spectrum(0)).with(spectrum.metadata()));
    return plot;
  }
}
