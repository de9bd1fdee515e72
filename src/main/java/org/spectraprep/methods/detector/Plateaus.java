package org.spectraprep.methods.detector;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.stats.Robust;

/**
 * Finds runs of identical values that no measurement would give. Whole counts with little noise
 * repeat by chance, and a spectrum without noise may be flat, so a run must be unlikely or abrupt.
 */
final class Plateaus {
  /** The channels beside a run that show how the spectrum behaves there. */
  private static final int SIDE = 24;

  /** An abrupt run lies this many of the usual steps away from the spectrum. */
  private static final double JUMP_STEPS = 10;

  /** As minus the logarithm of its chance: a run that a map of a million spectra would not hold. */
  private static final double UNLIKELY = 27;

  /** The same for a run at the top, of which a spectrum has one, not hundreds. */
  private static final double UNLIKELY_TOP = 17;

  /** Where more of the neighbours than this are equal, the data are too coarse to tell. */
  private static final double MAX_TIES = 0.25;

  private static final double MIN_TIES = 0.01;

  private final double[] y;
  private double top = Double.NEGATIVE_INFINITY;
  private double bottom = Double.POSITIVE_INFINITY;
  private double quantum = Double.POSITIVE_INFINITY;
  private int first = -1;
  private int last;
  private int ties;

  /** The spectrum may hold NaN. */
  Plateaus(double[] y) {
    this.y = y;
    for (int c = 0; c < y.length; c++) {
      double value = y[c];
      if (!Double.isNaN(value)) {
        first = first < 0 ? c : first;
        last = c;
        top = value > top ? value : top;
        bottom = value < bottom ? value : bottom;
        double step = c > 0 ? Math.abs(value - y[c - 1]) : Double.NaN;
        ties += step == 0 ? 1 : 0;
        quantum = step > 0 && step < quantum ? step : quantum;
      }
    }
  }

  double top() {
    return top;
  }

  /** The smallest step between channels: one count, where the values are whole. */
  double quantum() {
    return Double.isFinite(quantum) ? quantum : 0;
  }

  /** Adds the channels of each kind of run. */
  void mark(Map<Fault, BitSet> found) {
    if (!(top > bottom) || last - first < SIDE / 2) {
      return;
    }
    for (int from = first; from <= last; from++) {
      boolean loneZero = y[from] == 0 && (from == first || from == last);
      if (loneZero || (from < last && y[from] == y[from + 1])) {
        Holes.Span run = runFrom(from);
        if (run.length() >= 3 || y[from] == 0) {
          kindOf(run).ifPresent(kind -> add(found, kind, run));
        }
        from = run.to() - 1;
      }
    }
  }

  /** Whether the top is cut flat. It takes less to say so if no other spectrum is higher. */
  boolean mayBeClipped() {
    for (int c = first; c < last - 1; c++) {
      if (y[c] == top && y[c + 1] == top && y[c + 2] == top) {
        Holes.Span run = runFrom(c);
        return hasKnee(run) && tiesBeside(run) < MAX_TIES / 2;
      }
    }
    return false;
  }

  private void add(Map<Fault, BitSet> found, Fault kind, Holes.Span run) {
    BitSet channels = found.computeIfAbsent(kind, key -> new BitSet());
    channels.set(run.from(), run.to());
    if (kind == Fault.SATURATION) {
      IntStream.range(0, y.length).filter(c -> y[c] == top).forEach(channels::set);
    }
  }

  private Holes.Span runFrom(int from) {
    int to = from + 1;
    while (to <= last && y[to] == y[from]) {
      to++;
    }
    return new Holes.Span(from, to);
  }

  private Optional<Fault> kindOf(Holes.Span run) {
    boolean atStart = run.from() == first;
    boolean atEnd = run.to() == last + 1;
    if (y[run.from()] == top && surprise(run) > UNLIKELY_TOP && hasKnee(run)) {
      return Optional.of(Fault.SATURATION);
    }
    if (atStart || atEnd) {
      // Values that were clipped at a floor sit on it elsewhere too.
      boolean padded =
          jumps(run, atStart ? 1 : -1)
              || (surprise(run) > UNLIKELY && isNoisy(run, atStart ? 1 : -1) && !recurs(run));
      return padded ? Optional.of(Fault.PADDING) : Optional.empty();
    }
    boolean dead = run.length() > Dips.WIDEST && jumps(run, -1) && jumps(run, 1);
    return dead ? Optional.of(Fault.DROPOUT) : Optional.empty();
  }

  private boolean recurs(Holes.Span run) {
    return y[run.from()] == bottom
        && IntStream.range(first + 1, last)
            .anyMatch(c -> y[c] == bottom && y[c - 1] != bottom && runFrom(c).to() <= last);
  }

  private double surprise(Holes.Span run) {
    double share = tiesBeside(run);
    return share > MAX_TIES ? 0 : -(run.length() - 1) * Math.log(Math.max(MIN_TIES, share));
  }

  /** The share of equal neighbours, near the run or anywhere, but for its own and the top's. */
  private double tiesBeside(Holes.Span run) {
    int own = 0;
    int near = 0;
    for (int c = first; c < last; c++) {
      if (y[c] == y[c + 1]) {
        boolean isOwn = y[c] == y[run.from()] && (y[c] == top || (c >= run.from() && c < run.to()));
        own += isOwn ? 1 : 0;
        near += !isOwn && c >= run.from() - SIDE && c < run.to() + SIDE ? 1 : 0;
      }
    }
    return Math.max((double) near / SIDE / 2, (ties - own) / Math.max(1.0, last - first - own));
  }

  /** A rounded top leaves its level by a count or two, and a flat background by next to nothing. */
  private boolean hasKnee(Holes.Span run) {
    for (int direction = -1; direction <= 1; direction += 2) {
      double[] side = side(run, direction);
      if (side.length >= 3
          && top - Math.min(side[0], side[1]) > JUMP_STEPS * quantum
          && (top - side[0] > 1e-4 * (top - bottom) || isNoisy(run, direction))) {
        return true;
      }
    }
    return false;
  }

  private boolean jumps(Holes.Span run, int direction) {
    int beside = direction < 0 ? run.from() - 1 : run.to();
    double jump = Math.abs(y[beside] - y[run.from()]);
    if (!(jump > JUMP_STEPS * quantum)) {
      return false;
    }
    double[] side = side(run, direction);
    if (side.length < SIDE / 4) {
      return false;
    }
    double[] steps = Arrays.stream(Vectors.differences(side)).map(Math::abs).toArray();
    // The spectrum stays away: a spike beside a flat stretch is no jump.
    double stay = Math.abs(Robust.median(side) - y[run.from()]);
    return Math.min(jump, 2 * stay) > JUMP_STEPS * Math.max(quantum, Robust.median(steps));
  }

  private boolean isNoisy(Holes.Span run, int direction) {
    double[] side = side(run, direction);
    long turns =
        IntStream.range(2, side.length)
            .filter(i -> (side[i] - side[i - 1]) * (side[i - 1] - side[i - 2]) < 0)
            .count();
    return turns >= SIDE / 4;
  }

  /** The finite values beside a run, the nearest first. */
  private double[] side(Holes.Span run, int direction) {
    int start = direction < 0 ? run.from() - 1 : run.to();
    return IntStream.range(0, SIDE)
        .map(i -> start + direction * i)
        .filter(c -> c >= first && c <= last)
        .mapToDouble(c -> y[c])
        .filter(Double::isFinite)
        .toArray();
  }
}
