package org.spectraprep.numerics.simd;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.spectraprep.spectra.WorkRows;

/**
 * Sixteen spectra interleaved as {@code [channel * LANES + lane]}, and cut into segments that fit
 * the fastest cache.
 *
 * <p>A recurrence along the spectrum reaches back a constant distance here, so HotSpot vectorises
 * it as one long loop. Rows of a tile would have to be eight times as wide for the same speed.
 */
public final class Braid {
  /**
   * Two of the widest vectors of doubles, so that one step of a recurrence need not wait for the
   * last.
   */
  public static final int LANES = 16;

  /**
   * The channels in each segment but the last: 4 KB, so the segments of a solve share the fastest
   * cache.
   */
  static final int DEPTH = 32;

  /** Two channels: the room in which a five-band solver joins a segment to its neighbour. */
  public static final int MARGIN = 2 * LANES;

  public static final int VALUES = DEPTH * LANES;

  /** With the array's header this fills whole cache lines, so that all segments align alike. */
  private static final int CAPACITY = VALUES + 2 * MARGIN + 6;

  private final int channels;
  private final double[][] segments;

  public Braid(int channels) {
    this.channels = channels;
    segments = WorkRows.alignedZeros((channels + DEPTH - 1) / DEPTH, CAPACITY);
  }

  /** Zeros, with the size of a segment. */
  public static double[] blankSegment() {
    return WorkRows.alignedZeros(1, CAPACITY)[0];
  }

  /** A segment that holds each lane's own value at every channel. */
  public static double[] perLane(IntToDoubleFunction value) {
    return perLane(value, new double[VALUES]);
  }

  /** The same in a segment that the caller reuses. */
  public static double[] perLane(IntToDoubleFunction value, double[] segment) {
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
    return drain(totals, new double[LANES]);
  }

  /** The same into an array that the caller reuses. */
  public static double[] drain(double[] totals, double[] sums) {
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
    double[][] values = {new double[channels]};
    copyLanes(new int[] {lane}, values);
    return values[0];
  }

  /** Copies {@code lanes[i]} into {@code values[i]}. Lanes share cache lines, so go together. */
  public void copyLanes(int[] lanes, double[][] values) {
    for (int s = 0; s < segments.length; s++) {
      for (int i = 0; i < lanes.length; i++) {
        gather(segments[s], lanes[i], values[i], s * DEPTH, length(s) / LANES);
      }
    }
  }

  public void setLane(int lane, double[] values) {
    setLanes(new int[] {lane}, new double[][] {values});
  }

  /** The reverse of {@link #copyLanes}. */
  public void setLanes(int[] lanes, double[][] values) {
    for (int s = 0; s < segments.length; s++) {
      for (int i = 0; i < lanes.length; i++) {
        scatter(values[i], s * DEPTH, length(s) / LANES, segments[s], lanes[i]);
      }
    }
  }

  /** The lanes are distinct. */
  public void fillLanes(int[] lanes, double value) {
    for (double[] segment : segments) {
      if (lanes.length == LANES) {
        Arrays.fill(segment, value);
        continue;
      }
      for (int lane : lanes) {
        for (int k = 0; k < DEPTH; k++) {
          segment[k * LANES + lane] = value;
        }
      }
    }
  }

  private static void gather(double[] segment, int lane, double[] values, int first, int depth) {
    for (int k = 0; k < depth; k++) {
      values[first + k] = segment[k * LANES + lane];
    }
  }

  private static void scatter(double[] values, int first, int depth, double[] segment, int lane) {
    for (int k = 0; k < depth; k++) {
      segment[k * LANES + lane] = values[first + k];
    }
  }

  /** Fills the first {@code count} lanes with the columns of a tile from {@code first} on. */
  public void read(double[][] rows, int first, int count) {
    for (int c = 0; c < channels; c++) {
      System.arraycopy(rows[c], first, segments[c / DEPTH], c % DEPTH * LANES, count);
    }
  }

  /** The reverse of {@link #read}. */
  public void write(double[][] rows, int first, int count) {
    for (int c = 0; c < channels; c++) {
      System.arraycopy(segments[c / DEPTH], c % DEPTH * LANES, rows[c], first, count);
    }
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

  /**
   * For a forward sweep, whose values start after a margin: fills the margin of {@code out} with
   * the two channels before a segment, or zeros at the start.
   */
  public void joinPrevious(int index, double[] out) {
    if (index > 0) {
      System.arraycopy(segments[index - 1], VALUES, out, 0, MARGIN);
    } else {
      Arrays.fill(out, 0, MARGIN, 0);
    }
  }

  /** For a backward sweep: appends the two channels that follow a segment, or zeros at the end. */
  public void joinNext(int index, double[] out) {
    if (index + 1 < segments.length) {
      System.arraycopy(segments[index + 1], 0, out, VALUES, MARGIN);
    } else {
      Arrays.fill(out, length(index), length(index) + MARGIN, 0);
    }
  }
}
