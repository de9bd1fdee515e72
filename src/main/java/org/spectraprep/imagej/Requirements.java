package org.spectraprep.imagej;

import ij.IJ;
import ij.plugin.frame.Recorder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.spectraprep.imagej.widgets.Messages;

/** What the plugin needs of its host, and the one sentence that says what to install. */
final class Requirements {
  private static final int JAVA = 17;

  private Requirements() {}

  /** On a host that falls short, tells the user and stops any macro. */
  static void runIfMet(Runnable work) {
    String lack = lack();
    if (lack == null) {
      try {
        work.run();
        return;
      } catch (NoSuchMethodError | NoSuchFieldError | NoClassDefFoundError e) {
        IJ.log(e.toString());
        lack =
            "SpectraPrep needs newer libraries than these: choose Help > Update in Fiji, or unpack spectraprep-imagej.zip into the ImageJ folder.";
      }
    }
    Recorder.setCommand(null);
    Messages.fail(lack);
  }

  static boolean areMet() {
    return lack() == null;
  }

  private static @Nullable String lack() {
    // Java 8 calls itself 1.8.
    int java =
        Integer.parseInt(
            System.getProperty("java.specification.version").replaceFirst("^1\\.", ""));
    if (java < JAVA) {
      return "SpectraPrep needs Java "
          + JAVA
          + " or later, but this is Java "
          + java
          + ": install Fiji Latest from https://fiji.sc.";
    }
    if (Arrays.stream(IJ.class.getMethods()).noneMatch(m -> m.getName().equals("recording"))) {
      return "SpectraPrep needs ImageJ 1.54p or later, but this is "
          + IJ.getVersion()
          + ": choose Help > Update in Fiji, or Help > Update ImageJ.";
    }
    String library = lackOf("org.scijava.command.Command", "scijava-common");
    return library != null ? library : lackOf("net.imglib2.img.Img", "imglib2");
  }

  /** Without this, a missing jar makes the menu entry do nothing at all. */
  private static @Nullable String lackOf(String className, String jar) {
    try {
      Class.forName(className, false, Requirements.class.getClassLoader());
      return null;
    } catch (ClassNotFoundException e) {
      return "SpectraPrep needs "
          + jar
          + ".jar. Unpack spectraprep-imagej.zip into the ImageJ folder, then restart.";
    }
  }
}
