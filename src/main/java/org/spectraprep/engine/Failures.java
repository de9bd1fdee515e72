package org.spectraprep.engine;

import java.util.function.Supplier;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.ParameterException;

/** Says which step or line a refusal came from. */
public final class Failures {
  private Failures() {}

  public static <T> T naming(String origin, Supplier<T> work) {
    try {
      return work.get();
    } catch (DataException e) {
      throw new DataException(origin + ": " + e.getMessage(), e);
    } catch (ParameterException e) {
      throw new ParameterException(origin + ": " + e.getMessage(), e);
    }
  }
}
