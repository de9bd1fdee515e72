package org.spectraprep.imagej.widgets;

import ij.IJ;
import ij.Macro;
import ij.Prefs;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.text.TextWindow;
import java.awt.Window;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;

/** Tells the user, in a way that suits a person, a macro or a batch run. Compiled for Java 8. */
public final class Messages {
  public static final String TITLE = "SpectraPrep";

  private static final int LINE_LENGTH = 80;

  private Messages() {}

  public static void log(List<String> lines) {
    boolean isNew = WindowManager.getWindow("Log") == null;
    lines.forEach(IJ::log);
    Window log = WindowManager.getWindow("Log");
    // Left to ImageJ, it first opens over the viewer, and too narrow for a sentence.
    if (isNew && log != null && Prefs.getLocation(TextWindow.LOG_LOC_KEY) == null) {
      Placement.alongBottom(log);
    }
  }

  /** Shows the cause and stops any macro. */
  public static void fail(String cause) {

    if (IJ.getInstance() != null) {
      IJ.error(TITLE, wrap(cause));
      return;
    }
    // In batch mode nobody would close a dialog.
    IJ.log(TITLE + ": " + cause);
    Interpreter.abort();
    Macro.abort();
  }

  public static void failUnexpectedly(RuntimeException failure) {
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    IJ.log(trace.toString());
    fail(
        "An unexpected failure stopped the command: "
            + failure
            + ". Please report it, with the text in the Log window.");
  }

  /** ImageJ's dialogs do not wrap text themselves. */
  public static String wrap(String text) {
    return wrap(text, LINE_LENGTH);
  }

  public static String wrap(String text, int lineLength) {
    return text.replaceAll("(.{1," + lineLength + "})(?:\\s+|$)", "$1\n").trim();
  }
}
