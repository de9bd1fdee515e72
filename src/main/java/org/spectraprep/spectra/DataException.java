package org.spectraprep.spectra;

/** The data cannot be read or processed. The message names the cause and the mend. */
public final class DataException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * A refusal of data.
   *
   * @param message the cause and the remedy, in words for the user
   */
  public DataException(String message) {
    super(message);
  }

  /**
   * A refusal that follows from another failure.
   *
   * @param message the cause and the remedy, in words for the user
   * @param cause that failure
   */
  public DataException(String message, Throwable cause) {
    super(message, cause);
  }
}
