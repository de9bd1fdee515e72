package org.spectraprep.methods.baseline.penalized;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.filter.Bins;
import org.spectraprep.numerics.filter.Morphology;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.NoiseEstimates;
import org.spectraprep.spectra.Tile;
import org.spectraprep.spectra.Transpose;

/**
 * What a stiff fit has left of the background, judged on the spectrum itself. Such a fit rests on
 * the flat part of a decay and passes under the rest, which it takes for one huge band.
 */
public final class MissedBackground {
  /** Few enough to average the noise away, and a multiple of all the shares below. */
  private static final int BINS = 120;

  /** Whatever is wider than this share of the spectrum is no ordinary band. */
  private static final int WIDE = 6;

  /** No band or wing at an end takes up this share of it. */
  private static final int LONG = 3;

  /** An end is missed if the fit stays clear of the spectrum over this share of it. */
  private static final int END = 20;

  /** As a share of the tallest band: the tails of bands at an end raise it by up to 3%. */
  private static final double CLEARANCE = 0.04;

  /** The same in noise sd, for spectra with faint bands. */
  private static final double NOISE_CLEARANCE = 3;

  /** As a share of the tallest band: carbon's bands leave a sixth, and water's a third. */
  private static final double HUMP = 0.5;

  /** From one twelfth of the spectrum to the next; a band's flank steepens faster than a decay. */
  private static final double STEEPENING = 6;

  private static final String MEND =
      "; if that is background, the fit is too stiff: set a smaller lambda, in baseline.aspls if this step has none";
  private static final String RAISED_END = "kept a raised end" + MEND;

  /** For the methods outside the reweighted family, whose keys differ from one to the next. */
  private static final String MISSED_DECAY =
      "kept a raised end; if that is background, it is too steep for these settings, and baseline.erpls follows it";

  private final double[] levels;
  private final double[] left;
  private final double noise;
  private final double hump;
  private final double tallest;

  /** One end of the axis. */
  public enum End {
    LOW,
    HIGH
  }

  public MissedBackground(double[] values, double[] fit) {
    int n = values.length;
    double[] corrected = new double[n];
    Rows.subtract(values, fit, corrected, n);
    levels = binned(values);
    left = binned(corrected);
    noise = NoiseEstimates.fromSecondDifferences(values);
    double[][] opened =
        Morphology.open(Transpose.of(new double[][] {left}, left.length), left.length / WIDE / 2);
    hump = Arrays.stream(opened).mapToDouble(row -> row[0]).max().orElseThrow();
    double highest = 0;
    for (int c = 0; c < n; c++) {
      highest = Math.max(highest, corrected[c] - opened[(int) ((long) c * left.length / n)][0]);
    }
    tallest = highest;
  }

  /** How far the fit stays under this end; above 1 it plainly misses. */
  public double at(End end) {
    double allowed = Math.max(CLEARANCE * tallest, NOISE_CLEARANCE * noise);
    return allowed > 0 ? lowest(left, end, 0, left.length / END) / allowed : 0;
  }

  /** Whether what rises towards this end is too long, or too much like a decay, to be a band. */
  private boolean isBackground(End end) {
    if (lowest(left, end, 0, left.length / LONG) > Math.max(CLEARANCE * tallest, noise)) {
      return true;
    }
    int twelfth = levels.length / (2 * WIDE);
    double[] feet = new double[5];
    Arrays.setAll(feet, k -> lowest(levels, end, Math.max(0, k - 1) * twelfth, k * twelfth));
    double[] rises = Vectors.times(-1, Vectors.differences(feet));
    return IntStream.range(1, rises.length)
        .allMatch(
            k ->
                rises[k] > noise
                    && rises[k - 1] > rises[k] / 2
                    && rises[k - 1] < STEEPENING * rises[k]);
  }

  /** Tells the user if a fit with the user's own lambda passes under a decay. */
  static void reportDecay(double[] values, double[] fit, StepContext context, int pixel) {
    if (mayMiss(values.length, c -> values[c] <= fit[c]) && missesDecay(values, fit)) {
      context.flag(RAISED_END, pixel);
    }
  }

  /** Counts the fits of any other method that pass under a decay, and returns the fits. */
  public static Tile reported(Tile spectra, Tile fits, StepContext context) {
    for (int column = 0; column < spectra.width(); column++) {
      int p = column;
      if (mayMiss(spectra.channels(), c -> spectra.row(c)[p] <= fits.row(c)[p])
          && missesDecay(spectra.spectrum(p), fits.spectrum(p))) {
        context.flag(MISSED_DECAY, spectra.pixels()[p]);
      }
    }
    return fits;
  }

  /** A sound fit meets the spectrum within a few channels, which spares it the slower test. */
  private static boolean mayMiss(int channels, IntPredicate meets) {
    int reach = channels / END;
    return channels > BINS && !(anyOf(meets, 0, reach) && anyOf(meets, channels - reach, channels));
  }

  private static boolean anyOf(IntPredicate meets, int from, int to) {
    for (int c = from; c < to; c++) {
      if (meets.test(c)) {
        return true;
      }
    }
    return false;
  }

  static boolean missesDecay(double[] values, double[] fit) {
    return !new MissedBackground(values, fit).missedDecays().isEmpty();
  }

  /** The ends at which the fit plainly misses something that is background. */
  List<End> missedDecays() {
    return Arrays.stream(End.values()).filter(end -> at(end) > 1 && isBackground(end)).toList();
  }

  /** Tells the user if the fit plainly misses. */
  public void report(StepContext context, int pixel) {
    if (at(End.LOW) > 1 || at(End.HIGH) > 1) {
      context.flag(RAISED_END, pixel);
    } else if (hump > Math.max(HUMP * tallest, NOISE_CLEARANCE * noise)) {
      context.flag("kept a wide hump" + MEND, pixel);
    }
  }

  private static double lowest(double[] bins, End end, int from, int to) {
    return IntStream.range(from, Math.max(from + 1, to))
        .mapToDouble(b -> bins[end == End.LOW ? b : bins.length - 1 - b])
        .min()
        .orElseThrow();
  }

  private static double[] binned(double[] values) {
    return new Bins(values.length, Math.min(BINS, values.length - 1)).average(values);
  }
}
