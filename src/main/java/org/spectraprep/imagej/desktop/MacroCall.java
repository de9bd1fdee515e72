package org.spectraprep.imagej.desktop;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import java.util.List;
import java.util.Objects;
import org.spectraprep.commands.options.Setting;

/**
 * The options of a macro's run() call, and their recording. Both are done here because ImageJ
 * ignores unknown keys, replaces wrong choices, rounds numbers and cuts values at a space.
 */
public final class MacroCall {
  /** Written once the command has succeeded: a line that cannot be replayed helps nobody. */
  private static final ThreadLocal<String> PENDING = ThreadLocal.withInitial(() -> "");

  private MacroCall() {}

  /** Applies a macro's options. Returns false if there are none, so that a dialog must ask. */
  public static boolean apply(List<Setting> settings) {
    String options = Macro.getOptions();
    if (options != null) {
      Setting.assign(settings, options);
    }
    return options != null || isUnattended();
  }

  /** Whether nobody would see a dialog. */
  static boolean isUnattended() {
    return GraphicsEnvironment.isHeadless() || (IJ.isMacro() && IJ.getInstance() == null);
  }

  /** Whether a person started the running command, and can be asked a question. */
  public static boolean isInteractive() {
    return IJ.getInstance() != null && !IJ.isMacro() && Macro.getOptions() == null;
  }

  /** Records the running command. */
  public static void record(List<Setting> settings) {
    if (IJ.recording() && Recorder.getCommand() != null) {
      record(Recorder.getCommand(), settings);
    }
  }

  /**
   * The label is given because ImageJ forgets it if another command runs while a dialog is open.
   */
  public static void record(String label, List<Setting> settings) {
    if (!IJ.recording() || (IJ.isMacro() && !Recorder.recordInMacros)) {
      return;
    }
    // While a command is set, ImageJ does not record the selection of each window that opens.
    Recorder.setCommand(label);
    // Forward slashes work everywhere; and with no options at all, a replay would open the dialog.
    String options = settings.isEmpty() ? " " : Setting.text(settings).replace('\\', '/');
    boolean bare = settings.isEmpty() && !label.endsWith("...");
    PENDING.set(
        PENDING.get()
            + (Recorder.scriptMode() ? "IJ.run(" : "run(")
            + quoted(label)
            + (bare ? "" : ", " + quoted(options))
            + ");\n");
  }

  /** Records the choice of the command's input, if another image has come to the front since. */
  public static void recordSelecting(ActiveData input) {
    ImagePlus front = WindowManager.getCurrentImage();
    ImagePlus image = input.picture() != null ? input.picture() : input.image();
    boolean servesAsWell =
        front == null
            || front.equals(image)
            || (input.picture() == null
                && front.getRoi() == null
                && Objects.equals(ActiveData.behind(front).image(), image));
    if (image != null && !servesAsWell) {
      recordSelecting(image);
    }
  }

  /** Records the choice of this image, whichever is in front. */
  public static void recordSelecting(ImagePlus image) {
    if (IJ.recording() && !IJ.isMacro()) {
      PENDING.set(
          PENDING.get()
              + (Recorder.scriptMode() ? "IJ.selectWindow(" : "selectImage(")
              + quoted(image.getTitle())
              + ");\n");
    }
  }

  /** Records that an image is gone, so that a replay can give its title to another. */
  public static void recordClosing(ImagePlus image) {
    if (IJ.recording() && !IJ.isMacro()) {
      String line = "close(" + quoted(image.getTitle()) + ");";
      PENDING.set(
          PENDING.get()
              + (Recorder.scriptMode() ? "IJ.runMacro(" + quoted(line) + ");" : line)
              + "\n");
    }
  }

  /** Sets the command again, in case another has run and ended in the meantime. */
  public static void resume(String label) {
    if (!PENDING.get().isEmpty()) {
      Recorder.setCommand(label);
    }
  }

  /** Runs a command's work, then writes what it recorded. */
  public static void recording(Runnable work) {
    try {
      work.run();
      if (!PENDING.get().isEmpty()) {
        Recorder.recordString(PENDING.get());
        Recorder.setCommand(null);
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      Recorder.setCommand(null);
      throw e;
    } finally {
      PENDING.remove();
    }
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
