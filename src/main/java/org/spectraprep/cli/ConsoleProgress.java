package org.spectraprep.cli;

import java.io.PrintWriter;
import org.spectraprep.spectra.Progress;

/** A line of progress every few seconds, which suits both a terminal and a log file. */
final class ConsoleProgress implements Progress {

  /** Short runs print nothing, and the log of a long one stays readable. */
  private static final long INTERVAL_NANOS = 5_000_000_000L;

  private final PrintWriter err;
  private long lastShown = System.nanoTime();

  ConsoleProgress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public synchronized void report(String task, double fraction) {
    if (System.nanoTime() - lastShown > INTERVAL_NANOS) {
      lastShown = System.nanoTime();
      err.println(task + ": " + (int) (100 * fraction) + "%");
    }
  }
}
