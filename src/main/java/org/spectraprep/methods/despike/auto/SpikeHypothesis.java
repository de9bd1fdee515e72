package org.spectraprep.methods.despike.auto;

import java.util.stream.IntStream;
import org.spectraprep.methods.despike.support.ConditionalNormal;

/**
 * A stretch of spectrum explained by a spike: a run of channels, each raised by an amount of its
 * own.
 *
 * @param rest the stretch with those channels hidden
 * @param to the channel after the run
 */
record SpikeHypothesis(ConditionalNormal rest, int from, int to, double evidence) {
  /** The widest of the ordinary rays, in channels; the tuning maps have spikes of 1 to 8. */
  static final int USUAL_WIDTH = 8;

  /** Room for an oblique track, while most of the window is left to predict it from. */
  private static final int WIDEST = 12;

  /**
   * Log odds. Beyond the usual width a run could swallow a whole band, so each channel must earn
   * its place.
   */
  private static final double COST_PER_EXTRA_CHANNEL = 2;

  /** Log odds against a spike of one given width at one given channel: about 1 in 3000. */
  private static final double COST = 8;

  /** How many channels further to try once a run leaves nothing but noise. */
  private static final int LOOKAHEAD = 3;

  /**
   * Beside a certain spike a low bar will do: noise passes it once in 40, and little is lost then.
   */
  private static final double SKIRT_SD = 2;

  /** Noise alone all but never rises this far within a window. */
  private static final double OTHER_SPIKE_SD = 5;

  private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

  /**
   * The likeliest run through a channel. Another spike nearby is hidden too, lest it spoil the
   * repair.
   */
  static SpikeHypothesis through(ConditionalNormal values, int channel) {
    SpikeHypothesis first = bestRun(values, channel);
    ConditionalNormal rest = first.rest;
    int other = channel;
    double strongest = OTHER_SPIKE_SD;
    for (int i = 0; i < rest.size(); i++) {
      if ((i < first.from - 1 || i > first.to) && rest.excess(i) > strongest * rest.excessSd(i)) {
        other = i;
        strongest = rest.excess(i) / rest.excessSd(i);
      }
    }
    if (other == channel || rest.known() < WIDEST + USUAL_WIDTH) {
      return first;
    }
    SpikeHypothesis second = bestRun(rest, other);
    ConditionalNormal withoutSecond = values.copy();
    IntStream.range(second.from, second.to).forEach(withoutSecond::toggle);
    SpikeHypothesis again = bestRun(withoutSecond, channel);
    double both = again.evidence + second.evidence - Evidence.of(second.rest) - COST;
    return both > first.evidence
        ? new SpikeHypothesis(again.rest, again.from, again.to, both)
        : first;
  }

  /** Widened by a channel on each side where that is raised too. */
  SpikeHypothesis withSkirts() {
    int start = isRaised(from - 1) ? from - 1 : from;
    int end = isRaised(to) ? to + 1 : to;
    ConditionalNormal wider = rest.copy();
    IntStream.range(start, end).filter(i -> !rest.isHidden(i)).forEach(wider::toggle);
    return new SpikeHypothesis(wider, start, end, evidence);
  }

  /** The spike at a channel; 0 outside the run. */
  double excess(int i) {
    return i >= from && i < to ? rest.excess(i) : 0;
  }

  double noiseScale() {
    return Evidence.noiseScale(rest, rest.chiSquare());
  }

  private boolean isRaised(int i) {
    return i >= 0
        && i < rest.size()
        && !rest.isHidden(i)
        && rest.excess(i) > SKIRT_SD * noiseScale() * rest.excessSd(i);
  }

  private static SpikeHypothesis bestRun(ConditionalNormal values, int channel) {
    int widest = Math.min(WIDEST, values.size() / 2);
    int bestFrom = channel;
    int bestTo = channel + 1;
    double best = Double.NEGATIVE_INFINITY;
    boolean explained = false;
    for (int from = channel;
        from >= Math.max(0, channel - widest + 1)
            && !values.isHidden(from)
            && !(explained && from < bestFrom - LOOKAHEAD);
        from--) {
      ConditionalNormal run = values.part(from, Math.min(values.size(), from + widest));
      for (int i = 0;
          i < run.size() && !run.isHidden(i) && !(explained && from + i >= bestTo + LOOKAHEAD);
          i++) {
        run.toggle(i);
        double evidence = from + i < channel ? Double.NEGATIVE_INFINITY : evidence(run, i + 1);
        if (evidence > best) {
          best = evidence;
          bestFrom = from;
          bestTo = from + i + 1;
          explained = Evidence.noiseScale(run, run.chiSquare()) == 1;
        }
      }
    }
    ConditionalNormal rest = values.copy();
    IntStream.range(bestFrom, bestTo).forEach(rest::toggle);
    return new SpikeHypothesis(rest, bestFrom, bestTo, best);
  }

  /** Each channel of the run may be raised by anything up to the height of the spike. */
  private static double evidence(ConditionalNormal run, int width) {
    if (run.excess(0) <= 0 || run.excess(width - 1) <= 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double scale = Evidence.noiseScale(run, run.chiSquare());
    double height = 0;
    for (int i = 0; i < width; i++) {
      height = Math.max(height, run.excess(i));
    }
    double density = 1;
    double dips = 0;
    for (int i = 0; i < width; i++) {
      double sd = scale * run.excessSd(i);
      density /= Math.max(sd, height / ROOT_TWO_PI);
      dips += Math.pow(Math.min(0, run.excess(i)) / sd, 2) / 2;
    }
    return Evidence.of(run)
        + Math.log(density)
        - dips
        - COST
        - COST_PER_EXTRA_CHANNEL * Math.max(0, width - USUAL_WIDTH);
  }
}
