package org.spectraprep.spectra;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Hears how a long job goes, and can stop it. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (task, fraction) -> {};

  /**
   * Shows nothing, and cancels once the condition holds.
   *
   * @param condition asked often, from any thread
   */
  static Progress cancelledWhen(BooleanSupplier condition) {
    return new Progress() {
      @Override
      public void report(String task, double fraction) {}

      @Override
      public boolean isCancelled() {
        return condition.getAsBoolean();
      }
    };
  }

  /**
   * Hears how far the job is.
   *
   * @param task what is being done, in words for a status bar
   * @param fraction how much of the task is done, from 0 to 1
   */
  void report(String task, double fraction);

  /** Asked often, from any thread. */
  default boolean isCancelled() {
    return false;
  }

  default void stopIfCancelled() {
    if (isCancelled()) {
      throw new CancellationException("Cancelled.");
    }
  }

  /**
   * Reports, then stops the job if the user has asked for that.
   *
   * @param task what is being done, in words for a status bar
   * @param fraction how much of the task is done, from 0 to 1
   */
  default void advance(String task, double fraction) {
    report(task, fraction);
    stopIfCancelled();
  }
}
