package org.spectraprep.commands.baseline;

import org.scijava.plugin.Parameter;

/** A filter whose one setting is how far it reaches. */
abstract class RadiusCommand extends GuidedCommand {
  @Parameter(
      label = ClassicalText.RADIUS_LABEL,
      description = ClassicalText.RADIUS_HELP,
      persist = false)
  private int radius = 0;

  final int radius() {
    return radius;
  }
}
