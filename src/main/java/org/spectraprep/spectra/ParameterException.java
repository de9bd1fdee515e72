package org.spectraprep.spectra;

/** A step, key or value is wrong whatever the data. The message names it and what is allowed. */
public final class ParameterException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /**
   * A refusal of a step, key or value.
   *
   * @param message what is wrong and what is allowed, in words for the user
   */
  public ParameterException(String message) {
    super(message);
  }

  /**
   * A refusal that follows from another failure.
   *
   * @param message what is wrong and what is allowed, in words for the user
   * @param cause that failure
   */
  public ParameterException(String message, Throwable cause) {
    super(message, cause);
  }
}
