package org.spectraprep.methods.despike;

import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;

/** What all despikers report. */
final class Spikes {
  private Spikes() {}

  /** Records how many channels of a pixel were replaced. */
  static void report(StepContext context, int pixel, boolean[] replaced) {
    long count = IntStream.range(0, replaced.length).filter(c -> replaced[c]).count();
    context.measure("channels replaced", pixel, (double) count);
    if (count > 0) {
      context.flag("had spikes removed", pixel);
    }
  }
}
