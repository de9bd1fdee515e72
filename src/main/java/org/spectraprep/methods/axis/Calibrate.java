package org.spectraprep.methods.axis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.LearnsAxis;
import org.spectraprep.methods.SeesMissingValues;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.detector.ReferenceMean;
import org.spectraprep.methods.detector.Warnings;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Corrects the axis from the lines of a measured standard. The intensities stay as they are.
 *
 * @param standard null for the given positions
 * @param positions the true positions of the lines, in place of a standard's
 * @param near where each of them lies on the axis now; none to find out
 * @param order the polynomial's degree; null to choose it
 * @param laser the excitation wavelength in nm, or 0 for that of the metadata
 */
public record Calibrate(
    @Nullable Standard standard,
    List<Double> positions,
    List<Double> near,
    @Nullable Integer order,
    double laser)
    implements LearningStep, LearnsAxis, SeesMissingValues {
  /** A line is left out if the others put it this many standard errors, and a channel, away. */
  private static final double OUTLYING = 5;

  /** With fewer lines than this to spare, an outlier cannot be told from the curve. */
  private static final int SPARE_LINES = 4;

  /** A share of the axis beyond the outermost lines that is worth a word. */
  private static final double FAR = 0.1;

  public Calibrate {
    positions = List.copyOf(positions);
    near = List.copyOf(near);
    if ((standard == null) == positions.isEmpty()) {
      throw new ParameterException(
          "Give either standard, as in standard=silicon, or the true positions of the lines, as in positions=520.7,1332.");
    }
    if (!near.isEmpty() && near.size() != positions.size()) {
      throw new ParameterException("near needs one value for each of positions, in their order.");
    }
    if (Set.copyOf(positions).size() < positions.size()) {
      throw new ParameterException("positions holds a line twice. Give each once.");
    }
    if (order != null) {
      Require.between("order", order, 0, 5);
    }
    RamanShift.requireLaser(laser);
  }

  @Override
  public Step given(Metadata metadata) {
    return laser == 0 && RamanShift.isWavelength(metadata.laser())
        ? new Calibrate(standard, positions, near, order, metadata.laser())
        : this;
  }

  @Override
  public int minimumChannels() {
    return 8;
  }

  @Override
  public SpectrumStep learn(Survey spectra, StepContext context) {
    Axis axis = spectra.axis();
    double[] x = axis.values();
    ReferenceMean mean = ReferenceMean.of(spectra);
    Warnings.ofReference("standard", spectra, new BitSet(), context);
    LineSearch search = new LineSearch(this, axis, FoundLine.in(Holes.bridged(x, mean.values())));
    LineSearch.Lines lines = search.run(context);
    List<LineMatcher.Match> used = new ArrayList<>(lines.matches());
    for (int i = outlier(used, lines, x); i >= 0; i = outlier(used, lines, x)) {
      used.remove(i);
    }
    CalibrationCurve curve = fit(used, lines, x);
    report(curve, lines, used, x, context);
    context.note("The standard is " + mean.origin() + ".");
    return new Relabel(curve, search.unit());
  }

  private CalibrationCurve fit(List<LineMatcher.Match> used, LineSearch.Lines lines, double[] x) {
    double[] found = used.stream().mapToDouble(match -> match.peak().on(x)).toArray();
    double[] truth = used.stream().mapToDouble(LineMatcher.Match::truth).toArray();
    if (order == null) {
      return CalibrationCurve.best(found, truth, lines.isFair(), x[x.length - 1] - x[0]);
    }
    if (order >= found.length || (order == 0 && !lines.isFair())) {
      throw new DataException(
          "order="
              + order
              + (order == 0
                  ? " only shifts an axis, and this one needs a new scale"
                  : " needs more than the " + found.length + " lines that were found")
              + ". Use order=auto.");
    }
    return CalibrationCurve.of(found, truth, lines.isFair(), order);
  }

  /** The line that the others contradict the most, or -1. The outermost ones cannot be checked. */
  private int outlier(List<LineMatcher.Match> used, LineSearch.Lines lines, double[] x) {
    int worst = -1;
    double most = OUTLYING;
    if (used.size() - fit(used, lines, x).order() <= SPARE_LINES) {
      return worst;
    }
    for (int i = 1; i < used.size() - 1; i++) {
      List<LineMatcher.Match> others = new ArrayList<>(used);
      FoundLine peak = others.remove(i).peak();
      CalibrationCurve curve = fit(others, lines, x);
      double place = curve.at(peak.on(x));
      double miss = Math.abs(used.get(i).truth() - place);
      double channel = Math.abs(curve.at(peak.on(x) + peak.stepOn(x)) - place);
      if (miss > channel && miss > most * curve.standardError()) {
        most = miss / curve.standardError();
        worst = i;
      }
    }
    return worst;
  }

  private static void report(
      CalibrationCurve curve,
      LineSearch.Lines lines,
      List<LineMatcher.Match> used,
      double[] x,
      StepContext context) {
    String rms = Numbers.rounded(Vectors.norm(curve.residuals()) / Math.sqrt(used.size()), 2);
    context.note(
        (curve.order() == 0
                ? "Shifted the axis by " + Numbers.rounded(curve.coefficients()[0], 3)
                : "Fitted a polynomial of order " + curve.order())
            + (used.size() == 1 ? ", from 1 line" : ", from " + used.size() + " lines")
            + (used.size() > curve.order() + 1
                ? "; the rms residual is " + rms + " " + lines.unit() + "."
                : "; no line is left over to check it."));
    for (LineMatcher.Match match : lines.matches()) {
      double found = match.peak().on(x);
      context.note(
          String.format(
              Locale.ROOT,
              "The line at %s was found at %.2f; residual %+.3f %s%s.",
              Numbers.rounded(match.truth(), 6),
              found,
              curve.at(found) - match.truth(),
              lines.unit(),
              used.contains(match) ? "" : ", and it was left out"));
    }
    double[] ends = Arrays.stream(curve.found()).sorted().toArray();
    double beyond = Math.max(ends[0] - x[0], x[x.length - 1] - ends[ends.length - 1]);
    if (curve.order() > 0 && beyond > FAR * (x[x.length - 1] - x[0])) {
      context.note(
          "Outside "
              + Numbers.rounded(curve.truth()[0], 5)
              + " to "
              + Numbers.rounded(curve.truth()[ends.length - 1], 5)
              + " "
              + lines.unit()
              + " there are no lines, and the axis is less sure.");
    }
  }

  private record Relabel(CalibrationCurve curve, String unit) implements SpectrumStep {
    @Override
    public boolean relabelsChannels() {
      return true;
    }

    @Override
    public Axis resultAxis(Axis axis) {
      double[] steps =
          Vectors.differences(
              Arrays.stream(axis.values()).sorted().distinct().map(curve::at).toArray());
      if (Arrays.stream(steps).anyMatch(step -> step * steps[0] <= 0)) {
        throw new DataException(
            "The fitted axis turns back on itself beyond the lines. Lower order=, or crop the axis to the range of the lines.");
      }
      return new Axis(Arrays.stream(axis.values()).map(curve::at).toArray(), unit);
    }

    @Override
    public SpectrumStep preparedFor(Axis axis) {
      Axis calibrated = resultAxis(axis);
      return (tile, context) -> new Tile(calibrated, tile.rows(), tile.pixels());
    }

    @Override
    public Tile apply(Tile spectra, StepContext context) {
      return preparedFor(spectra.axis()).apply(spectra, context);
    }
  }
}
