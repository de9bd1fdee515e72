package org.spectraprep.imagej;

import ij.IJ;
import ij.Macro;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import java.util.List;
import org.spectraprep.commands.Setting;

/**
 * The options of a macro's run() call, and their recording. They are parsed here because ImageJ
 * ignores unknown keys, replaces wrong choices and rounds numbers.
 */
final class MacroCall {
  private MacroCall() {}

  /** Applies a macro's options. Returns false if there are none, so that a dialog must ask. */
  static boolean apply(List<Setting> settings) {
    String options = Macro.getOptions();
    if (options != null) {
      Setting.assign(settings, options);
    }
    return options != null
        || GraphicsEnvironment.isHeadless()
        || (IJ.isMacro() && IJ.getInstance() == null);
  }

  static void record(List<Setting> settings) {
    if (Recorder.record) {
      for (Setting setting : settings) {
        // Forward slashes work everywhere and need no escape in a macro's string.
        Recorder.recordOption(setting.toString().replace('\\', '/').replace("\"", "\\\""));
      }
    }
  }
}
