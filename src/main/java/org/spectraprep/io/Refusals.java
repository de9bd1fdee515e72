package org.spectraprep.io;

import org.spectraprep.spectra.DataException;

/** The refusals that readers share. */
final class Refusals {
  private static final int MOST_QUOTED = 40;

  /** Marks, as its cause, a refusal that a read option can settle. */
  static final class Ambiguity extends Exception {
    private static final long serialVersionUID = 1L;
  }

  private Refusals() {}

  static DataException ambiguous(String message) {
    return new DataException(message, new Ambiguity());
  }

  static DataException damaged(String what) {
    return new DataException("It is cut short or damaged: " + what + ". Copy or export it again.");
  }

  /** A file's own text, made fit for a message of one line. */
  static String quoted(String text) {
    String shown = text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cntrl}|\\R", " ") + "'";
  }
}
