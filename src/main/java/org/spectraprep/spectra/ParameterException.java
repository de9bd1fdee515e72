package org.spectraprep.spectra;

/** A step, key or value is wrong whatever the data. The message names it and what is allowed. */
public final class ParameterException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public ParameterException(String message) {
    super(message);
  }

  public ParameterException(String message, Throwable cause) {
    super(message, cause);
  }
}
