package org.spectraprep.io.spi;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.spectraprep.spectra.DataException;

/** The refusals that readers share. */
public final class ReadErrors {
  private static final int MAX_QUOTED = 40;

  /** Marks, as its cause, a refusal that a read option can settle. */
  public static final class Ambiguity extends Exception {
    private static final long serialVersionUID = 1L;
  }

  private ReadErrors() {}

  public static DataException ambiguous(String message) {
    return new DataException(message, new Ambiguity());
  }

  public static DataException damaged(String what) {
    return new DataException("It is cut short or damaged: " + what + ". Copy or export it again.");
  }

  /** A file's own text, made fit for a message of one line. */
  public static String quoted(String text) {
    String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cntrl}|\\R", " ") + "'";
  }

  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "There is no such file. Check the name.";
    }
    return e instanceof AccessDeniedException ? "Permission is denied." : e.getMessage() + ".";
  }
}
