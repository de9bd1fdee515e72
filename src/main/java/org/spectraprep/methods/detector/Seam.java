package org.spectraprep.methods.detector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spectraprep.numerics.filter.Resampling;
import org.spectraprep.numerics.fit.Polynomials;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.NoiseEstimates;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Axis;

/**
 * A step in the level where two grating windows or detectors meet.
 *
 * @param last the last channel of the lower window
 * @param first the first of the upper one; a channel between the two belongs to both
 */
public record Seam(int last, int first) {
  /** The channels to each side that a step is measured from: many, or few beside a band. */
  private static final int[] REACHES = {20, 8};

  /** For each reach, how many times the scatter about the fit a step must be to be found. */
  private static final double[] MIN_SD = {6, 15};

  /** It is also this many times what the spectrum does by itself between channels nearby. */
  private static final double TIMES_USUAL = 4.5;

  /** In channels: a few bands to each side. */
  private static final int NEARBY = 40;

  /** On the flank of even a sharp band, the steps beside the greatest have more than this share. */
  private static final double ROUNDED = 0.1;

  /** With more jumps of its size than this, a spectrum is jumpy by nature. */
  private static final int MAX_SEAMS = 24;

  /** The jump between two channels holds at least this share of a step that is not a slope. */
  private static final double ABRUPT = 0.7;

  /**
   * A step, with its standard error, the level below it and the rms scatter about the fit.
   *
   * @param reach the channels to each side that it rests on
   */
  public record Jump(double size, double error, double level, double scatter, int reach) {}

  /** The seams of a set, in order. */
  public static List<Seam> find(SoundSample sample) {
    double[] y = sample.mean();
    double[] x = sample.axis().values();
    double least = Math.max(sample.noise(), 4 * sample.quantum());
    double noise =
        NoiseEstimates.fromSecondDifferences(Arrays.stream(y).filter(Double::isFinite).toArray());
    List<Seam> seams = new ArrayList<>();
    int shortest = REACHES[REACHES.length - 1];
    for (int c = shortest - 1; c < y.length - shortest - 1; c++) {
      // A channel belongs to both windows only if the step is sharp on neither side of it.
      for (Seam seam : List.of(new Seam(c, c + 1), new Seam(c + 1, c + 2), new Seam(c, c + 2))) {
        if (seam.standsOut(y, least) && seam.isStep(x, y, least, noise) && seam.isRare(y)) {
          seams.add(seam);
          c += shortest;
          break;
        }
      }
    }
    return seams;
  }

  public static double[] positions(List<Seam> seams, Axis axis) {
    return seams.stream()
        .mapToDouble(seam -> (axis.value(seam.last) + axis.value(seam.first)) / 2)
        .toArray();
  }

  /** The reach that measures this spectrum's step best; empty if it lacks the channels. */
  public Optional<Jump> bestJump(double[] x, double[] y) {
    return IntStream.concat(Arrays.stream(REACHES), IntStream.of(4))
        .mapToObj(reach -> jump(x, y, reach))
        .flatMap(Optional::stream)
        .min(Comparator.comparingDouble(Jump::error));
  }

  /** Fits one parabola through both sides, with a step between them. */
  public Optional<Jump> jump(double[] x, double[] y, int reach) {
    int[] channels =
        IntStream.range(Math.max(0, last - reach + 1), Math.min(y.length, first + reach))
            .filter(c -> (c <= last || c >= first) && Double.isFinite(y[c]))
            .toArray();
    long below = Arrays.stream(channels).filter(c -> c <= last).count();
    if (Math.min(below, channels.length - below) < Math.max(3, reach / 2)) {
      return Optional.empty();
    }
    double[][] smooth =
        Polynomials.orthonormal(Arrays.stream(channels).mapToDouble(c -> x[c]).toArray(), 2);
    double[] step = Arrays.stream(channels).mapToDouble(c -> c <= last ? 0 : 1).toArray();
    double[] rest = Arrays.stream(channels).mapToDouble(c -> y[c]).toArray();
    double level = Robust.median(Arrays.copyOfRange(rest, (int) below - 3, (int) below));
    Vectors.orthogonalize(step, List.of(smooth));
    Vectors.orthogonalize(rest, List.of(smooth));
    double norm = Vectors.norm(step);
    double size = Vectors.dot(step, rest) / (norm * norm);
    Rows.addScaled(-size, step, rest, rest.length);
    double scatter = Vectors.norm(rest) / Math.sqrt(rest.length - 4);
    return Optional.of(new Jump(size, scatter / norm, level, scatter, reach));
  }

  /** Smoothed noise and ripple make steps too, but then there are others close by. */
  private double usualChange(double[] y) {
    int width = first - last;
    double[] changes =
        IntStream.range(Math.max(0, last - NEARBY), Math.min(y.length - width, first + NEARBY))
            .filter(c -> c + width <= last || c >= first)
            .mapToDouble(c -> y[c + width] - y[c])
            .filter(Double::isFinite)
            .toArray();
    double slope = Robust.median(changes);
    return Robust.quantile(Arrays.stream(changes).map(v -> Math.abs(v - slope)).toArray(), 0.8);
  }

  private double slope(double[] y) {
    return (y[last] - y[last - 3] + y[first + 3] - y[first]) / 6;
  }

  /** From one side to the other, beyond what the slope accounts for. */
  private double change(double[] y) {
    return y[first] - y[last] - (first - last) * slope(y);
  }

  private boolean isRare(double[] y) {
    double half = Math.abs(change(y)) / 2;
    return IntStream.range(3, y.length - 4)
            .filter(c -> new Seam(c, c + 1).standsOut(y, half))
            .count()
        <= MAX_SEAMS;
  }

  /** The quick test: the jump is far greater than the steps just beside it. */
  private boolean standsOut(double[] y, double least) {
    double slope = slope(y);
    double jump = Math.abs(change(y));
    return jump > least
        && jump > 2 * Math.abs(y[last] - y[last - 1] - slope)
        && jump > 2 * Math.abs(y[first + 1] - y[first] - slope);
  }

  private boolean isStep(double[] x, double[] y, double least, double noise) {
    double between = change(y);
    double beside =
        Math.max(
            Math.abs(y[last] - y[last - 1] - slope(y)),
            Math.abs(y[first + 1] - y[first] - slope(y)));
    if (Math.abs(between) < TIMES_USUAL * usualChange(y)
        || beside > ROUNDED * Math.abs(between) + 4 * noise) {
      return false;
    }
    for (int i = 0; i < REACHES.length; i++) {
      int reach = REACHES[i];
      // A step that may take two channels is that much easier for the flank of a band to mimic.
      double sds = MIN_SD[i] * (first - last);
      if (jump(x, y, reach)
          .filter(
              jump ->
                  Math.abs(jump.size()) > Math.max(least, sds * jump.scatter())
                      && between / jump.size() > ABRUPT)
          .isPresent()) {
        return IntStream.range(last - reach, first + reach)
            .noneMatch(c -> c >= 0 && c < x.length - 1 && Resampling.isCut(x, c));
      }
    }
    return false;
  }
}
