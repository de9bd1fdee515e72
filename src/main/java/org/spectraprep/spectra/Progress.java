package org.spectraprep.spectra;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Hears how a long job goes, and can stop it. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (task, fraction) -> {};

  /** Shows nothing, and cancels once the condition holds. */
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

  /** Reports, then stops the job if the user has asked for that. */
  default void advance(String task, double fraction) {
    report(task, fraction);
    stopIfCancelled();
  }
}
