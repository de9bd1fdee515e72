package org.spectraprep.commands.baseline;

import java.util.Arrays;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.AnchorPoints;

/** Runs {@link AnchorPoints}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.anchors",
    label = "Baseline Anchor Points...",
    headless = true,
    description =
        "A baseline through points that you click on the preview, joined by lines or curves.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    family = ClassicalText.CURVES,
    example = "anchors=720,900,1150,1400,1500",
    notes =
        "Only the positions are stored: each spectrum supplies its own heights, so one set of anchors serves a whole map. The spline is the natural cubic one, which can overshoot between close anchors. The Bezier arcs cannot, as their handles are set to keep each between its two anchors. Beyond the outermost anchors the baseline goes straight on.")
public final class AnchorPointsCommand extends GuidedCommand {
  @Parameter(
      label = "Anchors",
      description =
          "Click the preview where there is no band, or type positions, as in 400,900,1800.",
      style = Setting.POSITIONS,
      persist = false)
  private String anchors = "";

  @Parameter(
      label = "Join by",
      description = "Straight lines, a cubic spline, or Bezier arcs that never overshoot.",
      choices = {"lines", "spline", "bezier"},
      persist = false)
  private String join = "lines";

  @Parameter(
      label = "Radius (channels)",
      description = "An anchor's height is the median of this many channels to each side of it.",
      persist = false)
  private int radius = 2;

  @Override
  Step baseline() {
    return new AnchorPoints(
        Arrays.stream(Setting.positions("anchors", anchors)).boxed().toList(),
        choice(AnchorPoints.Join.class, join),
        radius);
  }
}
