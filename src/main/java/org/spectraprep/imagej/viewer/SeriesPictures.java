package org.spectraprep.imagej.viewer;

import ij.ImagePlus;
import ij.gui.Plot;
import ij.measure.Calibration;
import ij.process.FloatProcessor;
import java.awt.Color;
import java.awt.Font;
import java.awt.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.commands.MapImages;
import org.spectraprep.commands.convert.Plots;
import org.spectraprep.commands.convert.Trace;
import org.spectraprep.commands.job.Source;
import org.spectraprep.imagej.desktop.Focus;
import org.spectraprep.imagej.desktop.PreviewSample;
import org.spectraprep.imagej.desktop.SeriesLayout;
import org.spectraprep.imagej.widgets.Chart;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Range;
import org.spectraprep.spectra.Scale;

/** The two pictures of spectra that lie in one row: a line scan, a series or a set. */
public final class SeriesPictures {
  /** Larger series are thinned to this, each way, as no screen shows more. */
  private static final int MAX_SIDE = 4096;

  /** Fewer channels are repeated to this width, which leaves the rows room. */
  private static final int MIN_COLUMNS = 512;

  /** As many as have room for a name each. */
  private static final int MAX_TRACES = 16;

  /** The share of a typical spectrum's height by which each is lifted above the one before. */
  private static final double LIFT = 0.5;

  private final Cube cube;
  private final int first;
  private final int count;
  private final boolean vertical;

  /** Takes the layer that is shown. */
  public SeriesPictures(Source source) {
    cube = source.cube();
    Geometry geometry = cube.geometry();
    if (!isSeries(geometry.width(), geometry.height()) || cube.channels() < 2) {
      throw new DataException(
          cube.metadata().name()
              + " has "
              + geometry.width()
              + " x "
              + geometry.height()
              + " spectra, so it is no line scan or series. Look at it with Spectrum Viewer.");
    }
    count = geometry.planeSize();
    first = source.shownLayer() * count;
    vertical = geometry.width() == 1;
  }

  public static boolean isSeries(int width, int height) {
    return Math.min(width, height) == 1 && Math.max(width, height) > 1;
  }

  /**
   * The axis runs evenly to the right and the spectra downward, each value from the nearest
   * channel.
   */
  public ImagePlus image(Progress progress) {
    Axis axis = cube.axis();
    int[] order = axis.ascendingOrder();
    int columns = Math.max(MIN_COLUMNS, Math.min(MAX_SIDE, axis.size()));
    double low = axis.value(order[0]);
    double step = (axis.value(order[order.length - 1]) - low) / (columns - 1);
    int[] channels = nearestChannels(order, low, step, columns);
    // Few spectra are each drawn several rows high.
    int rows = count > MAX_SIDE ? MAX_SIDE : count * Math.max(1, columns / 2 / count);
    FloatProcessor plane = new FloatProcessor(columns, rows);
    double[] spectrum = {};
    for (int row = 0; row < rows; row++) {
      progress.advance("Drawing the series", (double) row / rows);
      if (row == 0 || indexAt(row, rows, count) != indexAt(row - 1, rows, count)) {
        spectrum = cube.spectrum(first + indexAt(row, rows, count));
      }
      for (int column = 0; column < columns; column++) {
        plane.setf(
            column, row, channels[column] < 0 ? Float.NaN : (float) spectrum[channels[column]]);
      }
    }
    ImagePlus image = new ImagePlus(cube.metadata().name() + " series", plane);
    calibrate(image.getCalibration(), low, step, (double) rows / count);
    MapImages.color(image);
    int spectra = count;
    new SeriesLayout(vertical, point -> indexAt(point.y, rows, spectra)).attachTo(image);
    return image;
  }

  /** Some of the spectra, one above the other. */
  public Waterfall waterfall() {
    int[] shown = PreviewSample.spread(IntStream.range(0, count).toArray(), MAX_TRACES);
    double[][] spectra =
        Arrays.stream(shown).mapToObj(i -> cube.spectrum(first + i)).toArray(double[][]::new);
    double[] spans =
        Arrays.stream(spectra)
            .mapToDouble(y -> level(y, 1) - level(y, 0.02))
            .filter(span -> span > 0)
            .toArray();
    double lift = spans.length == 0 ? 1 : LIFT * Robust.median(spans);
    List<Trace> traces = new ArrayList<>();
    for (int i = 0; i < shown.length; i++) {
      double offset = i * lift - level(spectra[i], 0.02);
      traces.add(
          new Trace(
              Focus.nameInSeries(cube, first + shown[i]),
              Trace.color(i),
              cube.axis(),
              Arrays.stream(spectra[i]).map(value -> value + offset).toArray(),
              null));
    }
    String part = shown.length < count ? ", " + shown.length + " of " + count + " spectra" : "";
    Plot plot =
        new Plot(
            cube.metadata().name() + " waterfall",
            cube.axis().title(),
            cube.metadata().valueTitle() + ", offset" + part);
    Plots.draw(plot, traces);
    Range across = Chart.span(traces);
    double width = across.high() - across.low();
    plot.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11));
    for (int i = 0; i < traces.size(); i++) {
      plot.setColor(traces.get(i).color());
      plot.addText(traces.get(i).label(), across.high() + width / 100, i * lift);
    }
    plot.setColor(Color.BLACK);
    double top = traces.stream().mapToDouble(trace -> level(trace.values(), 1)).max().orElseThrow();
    plot.setLimits(
        across.low(),
        across.high() + width / 4,
        -lift / 2,
        Math.max(top, (traces.size() - 1) * lift) + lift / 2);
    return new Waterfall(plot, traces, shown, vertical);
  }

  /** A plot of offset traces, and the index of the spectrum behind each. */
  public record Waterfall(Plot plot, List<Trace> traces, int[] spectra, boolean vertical) {
    /** To be called with the plot's image once that is shown. */
    public void attachTo(ImagePlus shown) {
      new SeriesLayout(vertical, this::spectrumAt).attachTo(shown);
    }

    private int spectrumAt(Point point) {
      int channel = traces.get(0).axis().nearestChannel(plot.descaleX(point.x));
      double value = plot.descaleY(point.y);
      return spectra[
          IntStream.range(0, spectra.length)
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      i -> Math.abs(traces.get(i).values()[channel] - value)))
              .orElseThrow()];
    }
  }

  private static int indexAt(int row, int rows, int count) {
    return (int) Math.max(0, Math.min(count - 1, (long) row * count / rows));
  }

  /** -1 for a column in a gap of the axis, such as a silent region that was cut out. */
  private int[] nearestChannels(int[] order, double low, double step, int columns) {
    Axis axis = cube.axis();
    double[] spacings =
        IntStream.range(1, order.length)
            .mapToDouble(i -> axis.value(order[i]) - axis.value(order[i - 1]))
            .toArray();
    double reach = 5 * Robust.median(spacings);
    int[] channels = new int[columns];
    int at = 0;
    for (int column = 0; column < columns; column++) {
      double position = low + column * step;
      while (at < spacings.length && axis.value(order[at]) + spacings[at] / 2 < position) {
        at++;
      }
      channels[column] = Math.abs(axis.value(order[at]) - position) > reach ? -1 : order[at];
    }
    return channels;
  }

  private void calibrate(Calibration calibration, double low, double step, double rowsPerSpectrum) {
    Scale scale = cube.geometry().scale();
    calibration.pixelWidth = step;
    calibration.xOrigin = -low / step;
    calibration.setXUnit(
        cube.axis().isChannelCount()
            ? "channel"
            : cube.axis().unit().isEmpty() ? "axis unit" : cube.axis().unit());
    double start = !scale.isCalibrated() ? 1 : vertical ? scale.originY() : scale.originX();
    calibration.pixelHeight =
        (vertical ? scale.pixelHeight() : scale.pixelWidth()) / rowsPerSpectrum;
    calibration.yOrigin = (rowsPerSpectrum - 1) / 2 - start / calibration.pixelHeight;
    calibration.setYUnit(scale.isCalibrated() ? scale.unit() : "spectrum");
    if (!cube.metadata().valueUnit().isEmpty()) {
      calibration.setValueUnit(cube.metadata().valueUnit());
    }
  }

  /** A quantile of the finite values; 0 if there are none. */
  private static double level(double[] values, double fraction) {
    double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
    return finite.length == 0 ? 0 : Robust.quantile(finite, fraction);
  }
}
