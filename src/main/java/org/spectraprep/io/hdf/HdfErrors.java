package org.spectraprep.io.hdf;

import io.jhdf.exceptions.UnsupportedHdfException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.ParameterException;

/** jHDF answers damage with exceptions of every kind, and wraps ours in its own. */
final class HdfErrors {
  static final String REPACK =
      "Copy the spectra into a new file with the default settings of h5py or MATLAB.";

  private HdfErrors() {}

  /** The exception of ours that lies behind a failure. */
  static Optional<RuntimeException> ours(Throwable failure) {
    return causes(failure).stream()
        .filter(
            cause ->
                cause instanceof DataException
                    || cause instanceof ParameterException
                    || cause instanceof CancellationException)
        .map(RuntimeException.class::cast)
        .findFirst();
  }

  static RuntimeException refusal(Throwable failure) {
    String part =
        causes(failure).stream()
            .filter(UnsupportedHdfException.class::isInstance)
            .map(cause -> ": " + ReadErrors.quoted(String.valueOf(cause.getMessage())))
            .findFirst()
            .orElse("");
    return ours(failure)
        .orElseGet(
            () ->
                new DataException(
                    "It is damaged, or uses a part of HDF5 that SpectraPrep does not read"
                        + part
                        + ". "
                        + REPACK,
                    failure));
  }

  private static List<Throwable> causes(Throwable failure) {
    return Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause).toList();
  }
}
