package org.spectraprep.numerics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Sixteen spectra interleaved as {@code [channel * LANES + lane]}, and cut into segments that fit
 * the fastest cache.
 *
 * <p>A recurrence along the spectrum reaches back a constant distance here, so HotSpot vectorises
 * it as one long loop. Rows of a tile would have to be eight times as wide for the same speed.
 */
public final class Braid {
  public static final int LANES = 16;

  /** The channels in each segment but the last. */
  static final int DEPTH = 32;

  /** Two channels: the room in which a five-band solver joins a segment to its neighbour. */
  static final int MARGIN = 2 * LANES;

  static final int VALUES = DEPTH * LANES;

  /** With the array's header this fills whole cache lines, so that all segments align alike. */
  private static final int CAPACITY = VALUES + 2 * MARGIN + 6;

  private final int channels;
  private final double[][] segments;

  public Braid(int channels) {
    this.channels = channels;
    segments = new double[(channels + DEPTH - 1) / DEPTH][CAPACITY];
  }

  /** Zeros, with the size of a segment. */
  public static double[] blankSegment() {
    return new double[CAPACITY];
  }

  /** A segment that holds each lane's own value at every channel. */
  public static double[] perLane(IntToDoubleFunction value) {
    return perLane(value, new double[VALUES]);
  }

  static double[] perLane(IntToDoubleFunction value, double[] segment) {
    for (int lane = 0; lane < LANES; lane++) {
      segment[lane] = value.applyAsDouble(lane);
    }
    for (int filled = LANES; filled < VALUES; filled *= 2) {
      System.arraycopy(segment, 0, segment, filled, filled);
    }
    return segment;
  }

  /**
   * Segments that hold each channel's value in every lane. Equal ones are shared: only read them.
   */
  public static double[][] perChannel(double[] values) {
    double[][] spread = new double[(values.length + DEPTH - 1) / DEPTH][];
    for (int first = 0; first < values.length; first += DEPTH) {
      int end = Math.min(values.length, first + DEPTH);
      boolean repeats =
          first > 0 && Arrays.equals(values, first, end, values, first - DEPTH, end - DEPTH);
      double[] segment = repeats ? spread[first / DEPTH - 1] : blankSegment();
      for (int c = first; c < end && !repeats; c++) {
        Arrays.fill(segment, (c - first) * LANES, (c - first + 1) * LANES, values[c]);
      }
      spread[first / DEPTH] = segment;
    }
    return spread;
  }

  /** The sum of each lane in a segment of running totals, which is then cleared for reuse. */
  public static double[] drain(double[] totals) {
    double[] sums = new double[LANES];
    for (int lane = 0; lane < LANES; lane++) {
      double sum = 0;
      for (int p = lane; p < VALUES; p += 4 * LANES) {
        sum += (totals[p] + totals[p + LANES]) + (totals[p + 2 * LANES] + totals[p + 3 * LANES]);
      }
      sums[lane] = sum;
    }
    Arrays.fill(totals, 0);
    return sums;
  }

  public int channels() {
    return channels;
  }

  public int segments() {
    return segments.length;
  }

  /** The values from index 0 up to {@link #length}; the rest of the array is the solvers'. */
  public double[] segment(int index) {
    return segments[index];
  }

  public int length(int segment) {
    return Math.min(DEPTH, channels - segment * DEPTH) * LANES;
  }

  /** Puts another segment in this one's place, and returns the old one. */
  public double[] swap(int index, double[] segment) {
    double[] old = segments[index];
    segments[index] = segment;
    return old;
  }

  /** A copy of one lane. */
  public double[] lane(int lane) {
    return lane(lane, new double[channels]);
  }

  /** Copies one lane into {@code values}, and returns them. */
  public double[] lane(int lane, double[] values) {
    for (int s = 0; s < segments.length; s++) {
      double[] segment = segments[s];
      int first = s * DEPTH;
      for (int k = Math.min(DEPTH, channels - first) - 1; k >= 0; k--) {
        values[first + k] = segment[k * LANES + lane];
      }
    }
    return values;
  }

  public void setLane(int lane, double[] values) {
    for (int s = 0; s < segments.length; s++) {
      double[] segment = segments[s];
      int first = s * DEPTH;
      for (int k = Math.min(DEPTH, channels - first) - 1; k >= 0; k--) {
        segment[k * LANES + lane] = values[first + k];
      }
    }
  }

  public void fillLane(int lane, double value) {
    for (double[] segment : segments) {
      for (int p = lane; p < VALUES; p += LANES) {
        segment[p] = value;
      }
    }
  }

  /** Fills the first {@code count} lanes with the columns of a tile from {@code first} on. */
  void read(double[][] rows, int first, int count) {
    for (int c = 0; c < channels; c++) {
      System.arraycopy(rows[c], first, segments[c / DEPTH], c % DEPTH * LANES, count);
    }
  }

  /** The reverse of {@link #read}. */
  void write(double[][] rows, int first, int count) {
    for (int c = 0; c < channels; c++) {
      System.arraycopy(segments[c / DEPTH], c % DEPTH * LANES, rows[c], first, count);
    }
  }

  /** The largest absolute value in each lane. */
  public double[] largestMagnitudes() {
    double[] running = new double[VALUES];
    for (int s = 0; s < segments.length; s++) {
      Rows.keepLargestAbsolute(segments[s], running, length(s));
    }
    for (int p = VALUES - LANES - 1; p >= 0; p--) {
      running[p] = Math.max(running[p], running[p + LANES]);
    }
    return Arrays.copyOf(running, LANES);
  }

  /**
   * Copies the channels that lie {@code shift} further on than those of a segment. Beyond the ends
   * they are mirrored, or else zero.
   */
  public void copyShifted(int segment, int shift, boolean mirrored, double[] out) {
    int depth = length(segment) / LANES;
    int done = 0;
    while (done < depth) {
      int wanted = segment * DEPTH + done + shift;
      int c = Mirror.index(wanted, channels);
      int run = c == wanted ? Math.min(depth - done, length(c / DEPTH) / LANES - c % DEPTH) : 1;
      if (c == wanted || mirrored) {
        System.arraycopy(segments[c / DEPTH], c % DEPTH * LANES, out, done * LANES, run * LANES);
      } else {
        Arrays.fill(out, done * LANES, (done + 1) * LANES, 0);
      }
      done += run;
    }
  }

  /** For a forward sweep, whose values start after a margin: brings in the two channels before. */
  void joinPrevious(int index) {
    if (index > 0) {
      System.arraycopy(segments[index - 1], VALUES, segments[index], 0, MARGIN);
    }
  }

  /** For a backward sweep: appends the two channels that follow a segment, or zeros at the end. */
  void joinNext(int index) {
    if (index + 1 < segments.length) {
      System.arraycopy(segments[index + 1], 0, segments[index], VALUES, MARGIN);
    } else {
      Arrays.fill(segments[index], length(index), length(index) + MARGIN, 0);
    }
  }
}
