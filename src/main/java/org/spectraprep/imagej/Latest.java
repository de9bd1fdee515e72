package org.spectraprep.imagej;

import java.awt.EventQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Progress;

/** Works off the event thread, on the latest request only: a new one cancels the one before. */
final class Latest implements AutoCloseable {
  private final AtomicInteger ticket = new AtomicInteger();
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "SpectraPrep display");
            thread.setDaemon(true);
            return thread;
          });

  /** The outcome, or the cause of a failure, arrives on the event thread unless it is outdated. */
  synchronized <T> void request(
      Function<Progress, T> work, Consumer<T> done, Consumer<String> failed) {
    int mine = ticket.incrementAndGet();
    Progress progress = Progress.cancelledWhen(() -> ticket.get() != mine);
    if (!worker.isShutdown()) {
      worker.execute(
          () -> {
            Runnable answer = attempt(work, progress, done, failed);
            EventQueue.invokeLater(
                () -> {
                  if (!progress.isCancelled()) {
                    answer.run();
                  }
                });
          });
    }
  }

  @Override
  public synchronized void close() {
    ticket.incrementAndGet();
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
