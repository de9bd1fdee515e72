package org.spectraprep.methods.despike.support;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.StepContext;
import org.spectraprep.spectra.DataException;

/** What the despikers share. */
public final class Spikes {

  /** A spike's flanks go with it down to this level, which noise passes in 2% of channels. */
  public static final double SKIRT_SD = 2;

  /** Even an exposure of minutes seldom catches more cosmic rays. */
  private static final int LIKELY_RAYS = 12;

  private Spikes() {}

  /**
   * Marks each run of channels above 2 sd that somewhere passes the threshold.
   *
   * @param scores each channel's excess, in sd
   * @param widest longer runs are not spikes
   */
  public static boolean[] runs(double[] scores, double threshold, int widest) {
    boolean[] marked = new boolean[scores.length];
    int from = 0;
    boolean passes = false;
    for (int c = 0; c <= scores.length; c++) {
      if (c < scores.length && scores[c] > Math.min(SKIRT_SD, threshold)) {
        passes |= scores[c] > threshold;
      } else {
        Arrays.fill(marked, from, c, passes && c - from <= widest);
        from = c + 1;
        passes = false;
      }
    }
    return marked;
  }

  public static int count(boolean[] marked) {
    int count = 0;
    for (boolean mark : marked) {
      count += mark ? 1 : 0;
    }
    return count;
  }

  /**
   * Copies the marked channels of the repair into the spectrum, reports them, and returns its
   * values.
   */
  public static double[] replace(Spectrum spectrum, boolean[] marked, double[] repair) {
    double[] y = spectrum.values();
    Arrays.setAll(y, c -> marked[c] ? repair[c] : y[c]);
    report(spectrum.context(), spectrum.pixel(), marked);
    return y;
  }

  /** Reports for a method that sees one spectrum, and so cannot tell a narrow line from a spike. */
  public static void reportJudgedAlone(Spectrum spectrum, boolean[] replaced) {
    report(spectrum.context(), spectrum.pixel(), replaced);
    long peaks =
        IntStream.range(0, replaced.length)
            .filter(c -> replaced[c] && (c == 0 || !replaced[c - 1]))
            .count();
    if (peaks > LIKELY_RAYS) {
      spectrum.flag(
          "lost over "
              + LIKELY_RAYS
              + " peaks, which may be real lines: under 3 channels wide, as in LIBS, one spectrum cannot tell them from spikes");
    }
  }

  /** Records how many channels of a pixel were replaced. */
  public static void report(StepContext context, int pixel, boolean[] replaced) {
    report(context, pixel, count(replaced));
  }

  public static void report(StepContext context, int pixel, int replaced) {
    context.measure("channels replaced", pixel, replaced);
    if (replaced > 0) {
      context.flag("had spikes removed", pixel);
    }
  }

  /** Refuses a set too small for a method that compares spectra. */
  public static void requireSpectra(int count, int fewest) {
    if (count < fewest) {
      throw new DataException(
          "This method compares spectra and needs at least "
              + fewest
              + ", but there "
              + (count == 1 ? "is 1" : "are " + count)
              + ". Use despike.auto, which takes any number.");
    }
  }
}
