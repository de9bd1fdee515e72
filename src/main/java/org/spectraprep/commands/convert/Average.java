package org.spectraprep.commands.convert;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Progress;

/** The mean and the sample standard deviation of some pixels, channel by channel, without NaNs. */
public final class Average {
  private final double[] origins;
  private final double[] sums;
  private final double[] squares;
  private final int[] counts;

  private Average(int channels) {
    origins = new double[channels];
    sums = new double[channels];
    squares = new double[channels];
    counts = new int[channels];
  }

  /** One pixel gives its own spectrum, with no spread. */
  public static Trace of(String label, Cube cube, BitSet pixels, Progress progress) {
    Average average = new Average(cube.channels());
    int size = Math.min(cube.blockSize(), Math.max(1, pixels.length() - pixels.nextSetBit(0)));
    float[][] rows = new float[cube.channels()][size];
    for (int first = pixels.nextSetBit(0); first >= 0; first = pixels.nextSetBit(first + size)) {
      progress.advance("Averaging", (double) first / pixels.length());
      BitSet block = pixels.get(first, first + size);
      cube.store().read(first, block.length(), rows);
      int[] columns = block.stream().toArray();
      for (int c = 0; c < rows.length; c++) {
        average.add(c, rows[c], columns);
      }
    }
    return new Trace(
        label,
        Trace.RESULT,
        cube.axis(),
        average.mean(),
        pixels.cardinality() > 1 ? average.spread() : null);
  }

  /** Sums are taken from one of the channel's values, so that a large offset costs no digits. */
  private void add(int channel, float[] row, int[] columns) {
    for (int i = 0; i < columns.length && counts[channel] == 0 && origins[channel] == 0; i++) {
      origins[channel] = Float.isFinite(row[columns[i]]) ? row[columns[i]] : 0;
    }
    double origin = origins[channel];
    double sum = 0;
    double square = 0;
    int count = 0;
    for (int column : columns) {
      if (Float.isFinite(row[column])) {
        double offset = row[column] - origin;
        sum += offset;
        square += offset * offset;
        count++;
      }
    }
    sums[channel] += sum;
    squares[channel] += square;
    counts[channel] += count;
  }

  private double[] mean() {
    return IntStream.range(0, sums.length)
        .mapToDouble(c -> origins[c] + sums[c] / counts[c])
        .toArray();
  }

  private double[] spread() {
    return IntStream.range(0, sums.length)
        .mapToDouble(
            c ->
                Math.sqrt(
                    Math.max(0, squares[c] - sums[c] * sums[c] / counts[c]) / (counts[c] - 1)))
        .toArray();
  }
}
