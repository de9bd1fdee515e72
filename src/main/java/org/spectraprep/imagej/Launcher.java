package org.spectraprep.imagej;

import ij.IJ;
import ij.Macro;
import ij.plugin.PlugIn;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.spectraprep.imagej.desktop.MacroCall;
import org.spectraprep.imagej.tools.Tools;
import org.spectraprep.imagej.widgets.Messages;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.ParameterException;

/**
 * The one plugin behind every entry of plugins.config; its argument is a step id or a tool's name.
 */
public final class Launcher implements PlugIn {
  /** A class of each library that Fiji provides, and its jar. */
  private static final Map<String, String> LIBRARIES =
      Map.of("org.scijava.command.Command", "scijava-common", "net.imglib2.img.Img", "imglib2");

  @Override
  public void run(String argument) {
    try {
      LIBRARIES.forEach(Launcher::requireLibrary);
      MacroCall.recording(() -> Tools.run(argument));
    } catch (CancellationException e) {
      IJ.showStatus("Cancelled");
      Macro.abort();
    } catch (DataException | ParameterException e) {
      Messages.fail(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      Messages.fail(
          "Out of memory. Close other images, raise the limit under Edit > Options > Memory & Threads, or use the command line, which streams.");
    } catch (RuntimeException e) {
      if (Macro.MACRO_CANCELED.equals(e.getMessage())) {
        throw e;
      }
      // Left to ImageJ, an exception is logged and the macro goes on with the wrong image.
      Messages.failUnexpectedly(e);
    }
  }

  /** Without this, a missing jar makes the menu entry do nothing at all. */
  private static void requireLibrary(String className, String jar) {
    try {
      Class.forName(className, false, Launcher.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new DataException(
          "SpectraPrep needs "
              + jar
              + ".jar. Unpack spectraprep-imagej.zip into the ImageJ folder, then restart.",
          e);
    }
  }
}
