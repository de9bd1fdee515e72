package org.spectraprep.commands.job;

import ij.IJ;
import org.spectraprep.spectra.Progress;

/** Shows progress and the time left in ImageJ's status bar; Esc cancels. */
public final class StatusBar implements Progress, AutoCloseable {

  /** Ten repaints a second look smooth, and more would slow the work. */
  private static final long QUIET_NANOS = 100_000_000;

  private String task = "";
  private long taskStart;
  private long lastShown;
  private volatile boolean cancelled;

  public StatusBar() {
    IJ.resetEscape();
  }

  @Override
  public synchronized void report(String name, double fraction) {
    long now = System.nanoTime();
    if (!name.equals(task) || fraction == 0) {
      task = name;
      taskStart = now;
    } else if (now - lastShown < QUIET_NANOS) {
      return;
    }
    lastShown = now;
    double seconds = (now - taskStart) / 1e9;
    String left =
        seconds > 2 && fraction > 0
            ? ", " + Math.round(seconds * (1 - fraction) / fraction) + " s left"
            : "";
    IJ.showStatus(name + left + " (Esc cancels)");
    IJ.showProgress(fraction);
  }

  @Override
  public boolean isCancelled() {
    // Latched, as any other command that starts resets ImageJ's flag.
    if (IJ.escapePressed()) {
      cancelled = true;
    }
    return cancelled;
  }

  @Override
  public void close() {
    IJ.showProgress(1.0);
    IJ.showStatus(cancelled ? "Cancelled" : "");
  }
}
