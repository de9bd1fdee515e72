package org.spectraprep.spectra;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Some spectra side by side, as {@code rows[channel][column]}, so that a loop along a row works on
 * all of them at once. The arrays are shared, not copied.
 *
 * @param axis the channels' positions
 * @param rows one array for each channel
 * @param pixels the pixel of the cube that each column came from
 */
public record Tile(Axis axis, double[][] rows, int[] pixels) {
  /** Wide enough for vector loops, while spectra of a thousand channels stay in the cache. */
  public static final int USUAL_WIDTH = 128;

  /**
   * A tile of these spectra, as pixels 0, 1 and so on.
   *
   * @param axis the channels' positions
   * @param spectra each with one value for each channel; they are copied
   */
  public static Tile of(Axis axis, double[]... spectra) {
    for (double[] spectrum : spectra) {
      requireLength(spectrum, axis.size());
    }
    return new Tile(
        axis, Transpose.of(spectra, axis.size()), IntStream.range(0, spectra.length).toArray());
  }

  public int channels() {
    return rows.length;
  }

  public int width() {
    return pixels.length;
  }

  /**
   * The tile's own array for a channel, with a value for each column.
   *
   * @param channel the channel's index, from 0
   */
  public double[] row(int channel) {
    return rows[channel];
  }

  /**
   * A copy of one column.
   *
   * @param column the column's index in this tile, from 0
   */
  public double[] spectrum(int column) {
    double[] spectrum = new double[rows.length];
    for (int c = 0; c < rows.length; c++) {
      spectrum[c] = rows[c][column];
    }
    return spectrum;
  }

  /** A copy of every column; far quicker than taking them one by one. */
  public double[][] spectra() {
    return Transpose.of(rows, width());
  }

  /**
   * The same pixels with these spectra, which are copied.
   *
   * @param spectra one for each column
   */
  public Tile withSpectra(double[][] spectra) {
    return withRows(of(axis, spectra).rows);
  }

  /**
   * Overwrites one column.
   *
   * @param column the column's index in this tile, from 0
   * @param spectrum one value for each channel
   */
  public void setSpectrum(int column, double[] spectrum) {
    requireLength(spectrum, rows.length);
    for (int c = 0; c < rows.length; c++) {
      rows[c][column] = spectrum[c];
    }
  }

  /** Zeros, for the same pixels on the same axis. */
  public Tile blank() {
    return blank(axis);
  }

  /**
   * Zeros, for the same pixels on another axis.
   *
   * @param other that axis
   */
  public Tile blank(Axis other) {
    return new Tile(other, WorkRows.zeros(other.size(), width()), pixels);
  }

  /**
   * The same pixels on the same axis, with other values.
   *
   * @param other as {@code [channel][column]}; they are not copied
   */
  public Tile withRows(double[][] other) {
    return new Tile(axis, other, pixels);
  }

  public Tile copy() {
    double[][] copies = WorkRows.borrow(rows.length, width());
    for (int c = 0; c < rows.length; c++) {
      System.arraycopy(rows[c], 0, copies[c], 0, width());
    }
    return withRows(copies);
  }

  /**
   * A copy of these columns, which may repeat.
   *
   * @param columns their indices in this tile
   */
  public Tile columns(int[] columns) {
    double[][] picked = WorkRows.borrow(rows.length, columns.length);
    for (int c = 0; c < rows.length; c++) {
      for (int p = 0; p < columns.length; p++) {
        picked[c][p] = rows[c][columns[p]];
      }
    }
    return new Tile(axis, picked, Arrays.stream(columns).map(p -> pixels[p]).toArray());
  }

  /**
   * A view of these channels, under the given axis.
   *
   * @param channels their indices in this tile
   * @param theirAxis a position for each of them
   */
  public Tile rowsAt(int[] channels, Axis theirAxis) {
    double[][] picked = new double[channels.length][];
    Arrays.setAll(picked, c -> rows[channels[c]]);
    return new Tile(theirAxis, picked, pixels);
  }

  /**
   * A new tile with each spectrum passed through a function of its column and its values.
   *
   * @param function takes a column's index and a copy of its values, and gives as many
   */
  public Tile mapSpectra(BiFunction<Integer, double[], double[]> function) {
    double[][] spectra = spectra();
    Arrays.setAll(spectra, p -> function.apply(p, spectra[p]));
    return withSpectra(spectra);
  }

  private static void requireLength(double[] spectrum, int channels) {
    if (spectrum.length != channels) {
      throw new DataException(
          "The spectrum has " + spectrum.length + " channels, but the axis has " + channels + ".");
    }
  }
}
