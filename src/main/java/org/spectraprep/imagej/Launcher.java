package org.spectraprep.imagej;

import ij.plugin.PlugIn;
import org.spectraprep.imagej.tools.Tools;

/**
 * The one plugin behind every entry of plugins.config; its argument is a step id or a tool's name.
 */
public final class Launcher implements PlugIn {
  @Override
  public void run(String argument) {
    Requirements.runIfMet(() -> Tools.run(argument));
  }
}
