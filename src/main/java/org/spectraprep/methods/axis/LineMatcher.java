package org.spectraprep.methods.axis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;

/**
 * Says which peak is which line of a table. From each guess at a line or two it works outwards,
 * with a Kalman filter on a cubic that predicts where the next line should lie, and adds up the log
 * odds that the peaks it meets there are not chance.
 */
final class LineMatcher {
  /** The chance that a line of the table is too weak to be seen. */
  private static final double MISSED = 0.3;

  /** The guesses start from so many of the highest peaks, */
  private static final int SEEDS = 8;

  /** and from lines no more than so many places apart in the table. */
  private static final int SEED_REACH = 10;

  /** How far a fair axis may be off: in cm-1, and in sd of the cubic's terms by its half span. */
  static final double MAX_OFFSET = 40;

  private static final double[] FAIR = {0.03, 0.01, 0.003, 0.001};

  /** The same for the pixels of a spectrograph about a straight line. */
  private static final double[] UNKNOWN = {1, 1, 0.25, 0.08};

  /** In half spans from the middle. Further out, the cubic could fold a line back into view. */
  private static final double FARTHEST = 1.6;

  /** The log odds that the best guess needs, by itself and over any that contradicts it. */
  private static final double MIN_ODDS = 8;

  private static final double MIN_LEAD = 4;

  /** The sd of a peak's place: a share of a channel, or of its width. */
  private static final double CHANNEL_ERROR = 0.25;

  private static final double WIDTH_ERROR = 0.1;

  /** A peak's claim to be in the table falls as one over its rank plus this. */
  private static final int RANK_OFFSET = 5;

  /** A peak further than this from where a line should be is not it. */
  private static final double REACH_SD = 4;

  /** The readings that are followed at once from the best guess, where a line has several peaks. */
  private static final int BEAM = 64;

  /** A line is left out if a reading within these log odds gives it another peak. */
  private static final double CLOSE = 2;

  private final double[] table;
  private final List<FoundLine> peaks;
  private final double[] places;
  private final double[] variances;
  private final double[] claims;
  private final double low;
  private final double high;

  /** A line of the table and its peak. */
  record Match(double truth, FoundLine peak) {}

  /**
   * One reading of the spectrum.
   *
   * @param expected the lines that it puts on the axis, found or not
   */
  record Reading(List<Match> matches, int expected, double odds) {}

  /**
   * @param table ascending
   * @param peaks the highest first
   * @param x the ascending positions of the channels
   */
  LineMatcher(double[] table, List<FoundLine> peaks, double[] x) {
    this.table = table;
    this.peaks = peaks;
    low = x[0];
    high = x[x.length - 1];
    places = peaks.stream().mapToDouble(peak -> peak.on(x)).toArray();
    variances =
        peaks.stream()
            .mapToDouble(p -> p.stepOn(x) * Math.max(CHANNEL_ERROR, WIDTH_ERROR * p.width()))
            .map(sd -> sd * sd)
            .toArray();
    double[] ranks =
        IntStream.range(0, places.length).mapToDouble(k -> 1.0 / (k + RANK_OFFSET)).toArray();
    claims = Vectors.times((high - low) / Vectors.sum(ranks), ranks);
  }

  /** For an axis in the table's unit that is off by no more than this. */
  Optional<Reading> nearby(double maxOffset) {
    double middle = (low + high) / 2;
    List<Reading> readings = new ArrayList<>();
    for (int peak = 0; peak < places.length; peak++) {
      for (int line = 0; line < table.length; line++) {
        if (Math.abs(places[peak] - table[line]) <= maxOffset) {
          Guess guess = new Guess(middle, 1, FAIR);
          guess.odds = Math.log(claims[peak] / (2 * maxOffset));
          guess.accept(line, peak);
          readings.add(grown(guess, table[line], BEAM));
        }
      }
    }
    return readings.stream().max(Comparator.comparingDouble(Reading::odds));
  }

  /** For an axis that says nothing, and may run either way. Empty unless one reading stands out. */
  Optional<Reading> anywhere(Runnable checkpoint) {
    List<Trial> trials = new ArrayList<>();
    int seeds = Math.min(SEEDS, places.length);
    for (int pair = 0; pair < seeds * seeds; pair++) {
      checkpoint.run();
      int one = pair / seeds;
      int other = pair % seeds;
      for (int a = 0; a < table.length && one != other; a++) {
        for (int b = a + 1; b < Math.min(table.length, a + SEED_REACH + 1); b++) {
          double slope = (places[other] - places[one]) / (table[b] - table[a]);
          Guess guess =
              new Guess(table[a] + ((low + high) / 2 - places[one]) / slope, slope, UNKNOWN);
          guess.accept(a, one);
          guess.accept(b, other);
          double start = (table[a] + table[b]) / 2;
          Reading reading = grown(guess.copy(), start, 1);
          if (reading.odds() > MIN_ODDS - MIN_LEAD) {
            trials.add(new Trial(guess, start, reading));
          }
        }
      }
    }
    return trials.stream()
        .max(Comparator.comparingDouble(trial -> trial.reading().odds()))
        .map(best -> grown(best.guess(), best.start(), BEAM))
        .filter(best -> best.odds() > MIN_ODDS)
        .filter(best -> trials.stream().noneMatch(other -> rivals(other.reading(), best)));
  }

  /** A guess, and what a quick search made of it. */
  private record Trial(Guess guess, double start, Reading reading) {}

  /** Takes the lines by their distance from the start, and keeps so many of the best readings. */
  private Reading grown(Guess seed, double start, int beam) {
    List<Guess> guesses = List.of(seed);
    int above = (int) Arrays.stream(table).filter(line -> line < start).count();
    int below = above - 1;
    while (below >= 0 || above < table.length) {
      boolean down =
          above == table.length || (below >= 0 && start - table[below] < table[above] - start);
      int line = down ? below-- : above++;
      if (!seed.usedLines.get(line) && Math.abs(seed.scaled(line)) < FARTHEST) {
        List<Guess> next = new ArrayList<>();
        guesses.forEach(guess -> guess.branch(line, next));
        next.sort(Comparator.comparingDouble(guess -> -guess.odds));
        guesses = next.subList(0, Math.min(beam, next.size()));
      }
    }
    Guess best = guesses.get(0);
    List<Match> sure = new ArrayList<>(best.matches);
    guesses.stream()
        .filter(guess -> guess.odds > best.odds - CLOSE)
        .flatMap(guess -> guess.matches.stream())
        .forEach(other -> sure.removeIf(own -> own.truth() == other.truth() && !own.equals(other)));
    sure.sort(Comparator.comparingDouble(Match::truth));
    return new Reading(sure, best.matches.size() + best.missed, best.odds);
  }

  private static boolean rivals(Reading other, Reading best) {
    return other.odds() > best.odds() - MIN_LEAD
        && 2 * other.matches().stream().filter(best.matches()::contains).count()
            < other.matches().size();
  }

  /** A straight line from the table's unit to the axis, and the cubic that corrects it. */
  private final class Guess {
    private final double middle;
    private final double slope;
    private final double[] terms = new double[FAIR.length];
    private final double[][] covariance = new double[FAIR.length][FAIR.length];
    private final List<Match> matches = new ArrayList<>();
    private final BitSet usedLines = new BitSet();
    private final BitSet usedPeaks = new BitSet();
    private double odds;
    private int missed;

    /** The middle of the axis is at this place in the table. */
    Guess(double middle, double slope, double[] prior) {
      this.middle = middle;
      this.slope = slope;
      for (int k = 0; k < prior.length; k++) {
        covariance[k][k] = Math.pow(prior[k] * (high - low) / 2, 2);
      }
    }

    Guess copy() {
      Guess copy = new Guess(middle, slope, terms);
      System.arraycopy(terms, 0, copy.terms, 0, terms.length);
      Arrays.setAll(copy.covariance, k -> covariance[k].clone());
      copy.matches.addAll(matches);
      copy.usedLines.or(usedLines);
      copy.usedPeaks.or(usedPeaks);
      copy.odds = odds;
      copy.missed = missed;
      return copy;
    }

    /** Adds a guess for each peak that could be this line, and this one as having missed it. */
    void branch(int line, List<Guess> guesses) {
      guesses.add(this);
      double[] powers = powers(line);
      double place = predicted(line, powers);
      if (place < low || place > high) {
        return;
      }
      double doubt = Vectors.dot(powers, timesCovariance(powers));
      for (int peak = 0; peak < places.length; peak++) {
        double variance = doubt + variances[peak];
        double square = (places[peak] - place) * (places[peak] - place) / variance;
        if (square < REACH_SD * REACH_SD && !usedPeaks.get(peak)) {
          Guess found = copy();
          found.odds +=
              Math.log((1 - MISSED) * claims[peak] / Math.sqrt(2 * Math.PI * variance))
                  - square / 2;
          found.accept(line, peak);
          guesses.add(found);
        }
      }
      odds += Math.log(MISSED);
      missed++;
    }

    void accept(int line, int peak) {
      double[] powers = powers(line);
      double[] gain = timesCovariance(powers);
      double variance = Vectors.dot(powers, gain) + variances[peak];
      Rows.addScaled((places[peak] - predicted(line, powers)) / variance, gain, terms, gain.length);
      for (int k = 0; k < gain.length; k++) {
        Rows.addScaled(-gain[k] / variance, gain, covariance[k], gain.length);
      }
      usedLines.set(line);
      usedPeaks.set(peak);
      matches.add(new Match(table[line], peaks.get(peak)));
    }

    private double scaled(int line) {
      return (table[line] - middle) * slope / ((high - low) / 2);
    }

    private double[] powers(int line) {
      double z = scaled(line);
      return new double[] {1, z, z * z, z * z * z};
    }

    private double predicted(int line, double[] powers) {
      return (low + high) / 2 + slope * (table[line] - middle) + Vectors.dot(powers, terms);
    }

    private double[] timesCovariance(double[] vector) {
      double[] product = new double[vector.length];
      Arrays.setAll(product, k -> Vectors.dot(covariance[k], vector));
      return product;
    }
  }
}
