package org.spectraprep.methods.scatter;

import java.util.function.Supplier;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Progress;

/** Spectra for {@link Emsc} that may take so long to open that a cancel must be able to stop it. */
@FunctionalInterface
public interface SlowSpectra extends Supplier<Cube> {
  Cube open(Progress progress);

  @Override
  default Cube get() {
    return open(Progress.NONE);
  }
}
