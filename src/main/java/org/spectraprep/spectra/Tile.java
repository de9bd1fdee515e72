package org.spectraprep.spectra;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Some spectra side by side, as {@code rows[channel][column]}, so that a loop along a row works on
 * all of them at once. The arrays are shared, not copied.
 *
 * @param pixels the pixel of the cube that each column came from
 */
public record Tile(Axis axis, double[][] rows, int[] pixels) {
  public static Tile of(Axis axis, double[]... spectra) {
    Tile tile =
        new Tile(
            axis,
            new double[axis.size()][spectra.length],
            IntStream.range(0, spectra.length).toArray());
    for (int p = 0; p < spectra.length; p++) {
      tile.setSpectrum(p, spectra[p]);
    }
    return tile;
  }

  public int channels() {
    return rows.length;
  }

  public int width() {
    return pixels.length;
  }

  public double[] row(int channel) {
    return rows[channel];
  }

  /** A copy of one column. */
  public double[] spectrum(int column) {
    double[] spectrum = new double[rows.length];
    for (int c = 0; c < rows.length; c++) {
      spectrum[c] = rows[c][column];
    }
    return spectrum;
  }

  public void setSpectrum(int column, double[] spectrum) {
    if (spectrum.length != rows.length) {
      throw new DataException(
          "The spectrum has "
              + spectrum.length
              + " channels, but the axis has "
              + rows.length
              + ".");
    }
    for (int c = 0; c < rows.length; c++) {
      rows[c][column] = spectrum[c];
    }
  }

  /** Zeros, for the same pixels on the same axis. */
  public Tile blank() {
    return blank(axis);
  }

  public Tile blank(Axis other) {
    return new Tile(other, new double[other.size()][width()], pixels);
  }

  public Tile withRows(double[][] other) {
    return new Tile(axis, other, pixels);
  }

  public Tile copy() {
    return withRows(Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new));
  }

  /** A copy of these columns, which may repeat. */
  public Tile columns(int[] columns) {
    double[][] picked = new double[rows.length][columns.length];
    for (int c = 0; c < rows.length; c++) {
      for (int p = 0; p < columns.length; p++) {
        picked[c][p] = rows[c][columns[p]];
      }
    }
    return new Tile(axis, picked, Arrays.stream(columns).map(p -> pixels[p]).toArray());
  }

  /** A view of these channels, under the given axis. */
  public Tile rowsAt(int[] channels, Axis theirAxis) {
    double[][] picked = new double[channels.length][];
    Arrays.setAll(picked, c -> rows[channels[c]]);
    return new Tile(theirAxis, picked, pixels);
  }

  /** A new tile with each spectrum passed through a function of its column and its values. */
  public Tile mapSpectra(BiFunction<Integer, double[], double[]> function) {
    Tile result = blank();
    for (int p = 0; p < width(); p++) {
      result.setSpectrum(p, function.apply(p, spectrum(p)));
    }
    return result;
  }
}
