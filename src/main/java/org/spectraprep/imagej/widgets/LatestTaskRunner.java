package org.spectraprep.imagej.widgets;

import java.awt.EventQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Progress;

/** Works off the event thread, and skips any request that a newer one has overtaken. */
public final class LatestTaskRunner implements AutoCloseable {
  private final AtomicInteger newest = new AtomicInteger();
  private final AtomicInteger cancellations = new AtomicInteger();
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "SpectraPrep display");
            thread.setDaemon(true);
            return thread;
          });

  /**
   * Work already begun is finished and delivered first, so a display keeps moving during a drag.
   * The outcome, or the cause of a failure, arrives on the event thread.
   */
  public synchronized <T> void request(
      Function<Progress, T> work, Consumer<T> done, Consumer<String> failed) {
    int ticket = newest.incrementAndGet();
    int before = cancellations.get();
    Progress progress = Progress.cancelledWhen(() -> cancellations.get() != before);
    if (!worker.isShutdown()) {
      worker.execute(
          () -> {
            if (newest.get() == ticket) {
              Runnable answer = attempt(work, progress, done, failed);
              EventQueue.invokeLater(
                  () -> {
                    if (!progress.isCancelled()) {
                      answer.run();
                    }
                  });
            }
          });
    }
  }

  /** Stops every request made so far; none of them is answered. */
  public void cancel() {
    cancellations.incrementAndGet();
  }

  @Override
  public synchronized void close() {
    cancel();
    worker.shutdown();
  }

  private static <T> Runnable attempt(
      Function<Progress, T> work, Progress progress, Consumer<T> done, Consumer<String> failed) {
    try {
      progress.stopIfCancelled();
      T outcome = work.apply(progress);
      return () -> done.accept(outcome);
    } catch (DataException | ParameterException e) {
      return () -> failed.accept(String.valueOf(e.getMessage()));
    } catch (RuntimeException | OutOfMemoryError e) {
      return () -> failed.accept("This could not be shown: " + e);
    }
  }
}
