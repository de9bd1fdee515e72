package org.spectraprep.commands.despike;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.despike.NearestNeighbor;

/** Runs {@link NearestNeighbor}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "despike.nearest-neighbor",
    label = "Despike Nearest Neighbor...",
    headless = true,
    description = "Removes what a pixel has and its most similar neighbour has not.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    citation = "Barton and Hennelly 2019, doi:10.1177/0003702819839098",
    departs = {
      "only nearby pixels were searched",
      "the neighbour was first matched in gain, offset and drift"
    },
    notes =
        "The paper searches the whole set, which is quadratic in its size; this searches nearby. The neighbour is first matched in gain, offset and local drift. A narrow band that only one pixel has is taken for a spike.")
public final class NearestNeighborCommand extends StepCommand {
  @Parameter(
      label = "Threshold (noise sd)",
      description = "How far above its neighbour a spike must stand.",
      persist = false)
  private double threshold = 5;

  @Parameter(
      label = "Search radius (pixels)",
      description = "How far to look for the most similar spectrum.",
      persist = false)
  private int radius = 1;

  @Override
  protected List<Step> steps() {
    return List.of(new NearestNeighbor(threshold, radius));
  }
}
