package org.spectraprep.commands.correct;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.correct.MendChannels;
import org.spectraprep.spectra.Range;

/** Runs {@link MendChannels}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "correct.channels",
    label = "Repair Bad Channels...",
    headless = true,
    description =
        "Repairs or blanks the channels that you name, or the hot, dead and saturated ones that it finds.")
@Manual(
    basis = Manual.Basis.ORIGINAL,
    notes =
        "Run it on raw counts: once a dark is subtracted, saturation is no longer flat. Hot channels are found in three spectra or more; in fewer they cannot be told from cosmic rays. A line that is only one channel wide and as high in every spectrum is taken for one. action=repair fills wide holes too, from the spectra that have those channels, or by a straight line if none has: such values are estimates, not measurements.")
public final class ChannelsCommand extends StepCommand {
  @Parameter(
      label = "Channels at",
      description = "In axis units, as in 640,1298.5. With no ranges either, it finds them.",
      style = Setting.POSITIONS,
      persist = false)
  private String positions = "";

  @Parameter(
      label = "Ranges",
      description = "In axis units, as in 1290-1305.",
      style = Setting.RANGES,
      persist = false)
  private String regions = "";

  @Parameter(
      label = "Action",
      description = "auto repairs up to three channels, and makes wider holes and saturation NaN.",
      choices = {"auto", "repair", "blank"},
      persist = false)
  private String action = "auto";

  @Override
  protected List<Step> steps() {
    return List.of(
        new MendChannels(
            Range.parseAll("regions", regions),
            Setting.positionList("positions", positions),
            choice(MendChannels.Action.class, action)));
  }
}
