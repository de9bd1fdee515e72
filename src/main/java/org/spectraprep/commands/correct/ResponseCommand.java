package org.spectraprep.commands.correct;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.ReferenceCommand;
import org.spectraprep.commands.job.OtherSpectra;
import org.spectraprep.commands.job.ReferenceTraining;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.axis.Alignment;
import org.spectraprep.methods.correct.DivideByResponse;
import org.spectraprep.numerics.fit.Splines;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Progress;

/** Runs {@link DivideByResponse}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "correct.response",
    label = "Correct Instrument Response...",
    headless = true,
    description =
        "Divides by the instrument's response, from a measured lamp or luminescent standard.")
@Manual(
    basis = Manual.Basis.ORIGINAL,
    example = "from=lamp.csv",
    notes =
        "Subtract the dark from the data and from the lamp first. Give the true curve in the units that the result should have: photons or energy, per unit of the axis. With no true curve the lamp is set against a spline through itself, which removes fringes and uneven gain but leaves the broad response. The response is scaled to a median of 1; where it is under 2% of that, or behind the laser filter, the result is NaN. The lamp's noise goes into every spectrum, so average many repeats.")
public final class ResponseCommand extends ReferenceCommand {
  @Parameter(
      label = "True curve",
      description = "Optional: an open image or a file with what the lamp truly emits.",
      style = Setting.FILE,
      persist = false)
  private String curve = "";

  @Parameter(
      label = "True curve as a polynomial",
      description = "Optional: a certificate's coefficients, from the constant up, as in 0.1,2e-4.",
      persist = false)
  private String polynomial = "";

  @Parameter(
      label = "Pieces of the smooth form",
      description = "With no true curve. Features narrower than a piece count as fringes.",
      persist = false)
  private int pieces = 6;

  @Override
  protected ReferenceTraining.Role role() {
    return ReferenceTraining.Role.LAMP;
  }

  @Override
  protected List<Step> steps() {
    if (!curve.isEmpty() && !polynomial.isBlank()) {
      throw new ParameterException("curve and polynomial both give the true curve. Give one.");
    }
    return List.of(
        new DivideByResponse(
            !curve.isEmpty() ? fromFile(curve) : polynomial.isBlank() ? null : fromPolynomial(),
            pieces));
  }

  private Function<Axis, double[]> fromPolynomial() {
    List<String> terms = Arrays.stream(polynomial.split(",", -1)).map(String::strip).toList();
    if (!terms.stream().allMatch(Numbers::isNumber)) {
      throw new ParameterException(
          "polynomial must be coefficients from the constant up, such as 0.1,2e-4, but is "
              + polynomial
              + ".");
    }
    PolynomialFunction emission =
        new PolynomialFunction(terms.stream().mapToDouble(Double::parseDouble).toArray());
    return axis -> Arrays.stream(axis.values()).map(emission::value).toArray();
  }

  /** A certificate's table is coarse, and straight lines through it would leave kinks. */
  private static Function<Axis, double[]> fromFile(String name) {
    return axis -> {
      Cube table = OtherSpectra.imageOrFile(name).apply(Progress.NONE);
      if (table.pixels() > 1) {
        throw new DataException(
            "curve holds " + table.pixels() + " spectra. Give the true curve alone.");
      }
      double[] y = table.spectrum(0);
      int[] known =
          Arrays.stream(table.axis().ascendingOrder()).filter(c -> Double.isFinite(y[c])).toArray();
      if (known.length == 0
          || Arrays.stream(known).mapToDouble(table.axis()::value).distinct().count()
              < known.length) {
        throw new DataException("curve must hold one value for each position. Check the file.");
      }
      Alignment.requireCover("The values of the true curve", table.axis().select(known), axis);
      return Splines.natural(
          table.axis().select(known).values(),
          Arrays.stream(known).mapToDouble(c -> y[c]).toArray(),
          axis.values());
    };
  }
}
