package org.spectraprep.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.spectraprep.spectra.Progress;

/** Runs numbered tasks on several threads and hands their results over in order. */
final class Workers implements AutoCloseable, Progress {
  private final int threads;
  private final Progress progress;
  private final ExecutorService pool;
  private final Map<Thread, Buffers> buffers = new ConcurrentHashMap<>();
  private volatile boolean closing;

  Workers(int threads, Progress progress) {
    this.threads = threads;
    this.progress = progress;
    pool =
        Executors.newFixedThreadPool(
            threads,
            task -> {
              Thread thread = new Thread(task, "SpectraPrep worker");
              thread.setDaemon(true);
              return thread;
            });
  }

  int threads() {
    return threads;
  }

  /** Those of the calling thread, until the tasks now running are done. */
  Buffers buffers() {
    return buffers.computeIfAbsent(Thread.currentThread(), thread -> new Buffers());
  }

  /** Only a few results wait at a time, which bounds the memory that they take. */
  <T> void run(String name, int count, IntFunction<T> task, Consumer<T> inOrder) {
    Deque<Future<T>> running = new ArrayDeque<>();
    int submitted = 0;
    for (int done = 0; done < count; done++) {
      advance(name, (double) done / count);
      while (submitted < count && running.size() < 2 * threads) {
        int index = submitted++;
        running.add(submit(() -> task.apply(index)));
      }
      inOrder.accept(await(running.remove()));
    }
    buffers.clear();
    advance(name, 1);
  }

  /** For brief tasks, whose progress is not worth showing. */
  void runQuietly(int count, IntConsumer task) {
    IntStream.range(0, count)
        .mapToObj(
            index ->
                submit(
                    () -> {
                      task.accept(index);
                      return index;
                    }))
        .toList()
        .forEach(Workers::await);
  }

  @Override
  public void report(String task, double fraction) {
    progress.report(task, fraction);
  }

  @Override
  public boolean isCancelled() {
    return closing || progress.isCancelled();
  }

  /** Tasks are told to stop, never interrupted: an interrupt would close the caller's files. */
  @Override
  public void close() {
    closing = true;
    pool.shutdown();
    try {
      pool.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private <T> Future<T> submit(Supplier<T> task) {
    return pool.submit(
        () -> {
          stopIfCancelled();
          return task.get();
        });
  }

  private static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Cancelled.");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    }
  }
}
