package org.spectraprep.commands.axis;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.ReferenceCommand;
import org.spectraprep.commands.job.ReferenceTraining;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.axis.Calibrate;
import org.spectraprep.methods.axis.Standard;

/** Runs {@link Calibrate}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "axis.calibrate",
    label = "Calibrate Spectral Axis...",
    headless = true,
    description = "Corrects the axis from a measured standard, or turns pixels into cm-1.")
@Manual(
    basis = Manual.Basis.ORIGINAL,
    citation =
        "Polystyrene and paracetamol: ASTM E1840-96. Calcite, and neon after NIST: CEN Workshop Agreement 18133:2024, as tabulated in ramanchada2. Silicon: the customary 520.7 cm-1, which strain and doping move by some tenths",
    example = "standard=polystyrene from=standard.csv",
    notes =
        "With no from, the data are the standard. Only the axis changes, so an uneven one stays uneven. An axis that is within 40 cm-1 gets a small polynomial correction; on any other the lines are recognized by their pattern, which takes six or more. The report gives each line's residual. Neon's wavelengths are in air: they give an axis in nm, or in cm-1 if the laser is known, and an error of 0.01 nm in the laser is 0.2 to 0.4 cm-1 in every shift.")
public final class CalibrateCommand extends ReferenceCommand {
  @Parameter(
      label = "Standard",
      description = "With positions, its table is not used.",
      choices = {"silicon", "polystyrene", "paracetamol", "calcite", "neon"},
      persist = false)
  private String standard = "silicon";

  @Parameter(
      label = "Or true positions",
      description = "Your own lines in cm-1 (in nm on an axis in nm), as in 520.7,1332.",
      persist = false)
  private String positions = "";

  @Parameter(
      label = "Now near",
      description = "Optional: where each of those lies on the present axis, in the same order.",
      style = Setting.POSITIONS,
      persist = false)
  private String near = "";

  @Parameter(
      label = "Polynomial order",
      description = "0 shifts the axis and 1 stretches it too; auto takes what the lines call for.",
      choices = {"auto", "0", "1", "2", "3", "4", "5"},
      persist = false)
  private String order = "auto";

  @Parameter(
      label = "Laser (nm)",
      description = "For neon only. 0 takes the file's own.",
      persist = false)
  private double laser;

  @Override
  protected ReferenceTraining.Role role() {
    return ReferenceTraining.Role.STANDARD;
  }

  @Override
  protected List<Step> steps() {
    return List.of(
        new Calibrate(
            positions.isBlank() ? choice(Standard.class, standard) : null,
            Setting.positionList("positions", positions),
            Setting.positionList("near", near),
            order.equals("auto") ? null : Integer.valueOf(order),
            laser));
  }
}
