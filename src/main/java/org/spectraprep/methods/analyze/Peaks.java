package org.spectraprep.methods.analyze;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.analyze.peaks.PeakFits;
import org.spectraprep.methods.analyze.peaks.PeakRequest;
import org.spectraprep.methods.analyze.peaks.PeakShape;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Range;
import org.spectraprep.spectra.Require;

/**
 * Fits peaks on a local line at each pixel.
 *
 * @param positions none to take the strongest bands of the mean
 * @param shifts how far each may lie from its position: none, one for all, or one for each
 * @param widths the limits of each width, counted likewise
 * @param ranges one for each fit; none to choose them
 */
public record Peaks(
    List<Double> positions,
    PeakShape shape,
    List<Optional<Double>> shifts,
    List<Optional<Range>> widths,
    List<Range> ranges)
    implements LearningStep {
  private static final int MAX_PEAKS = 30;

  public Peaks {
    Require.that(
        positions.size() <= MAX_PEAKS,
        "The number of peaks",
        "at most " + MAX_PEAKS,
        positions.size());
    if (Set.copyOf(positions).size() < positions.size()) {
      throw new ParameterException("peaks names a position twice. Keep one.");
    }
    requireOneEach("shift", shifts, positions);
    requireOneEach("width", widths, positions);
    shifts.forEach(shift -> shift.ifPresent(value -> Require.nonNegative("shift", value)));
    widths.forEach(width -> width.ifPresent(range -> Require.positive("width", range.low())));
    for (double position : positions) {
      if (!ranges.isEmpty()
          && ranges.stream().filter(range -> range.contains(position)).count() != 1) {
        throw new ParameterException(
            "The peak at "
                + Numbers.text(position)
                + " must lie in exactly one range. Change range, or leave it empty.");
      }
    }
  }

  @Override
  public int minimumChannels() {
    return 8;
  }

  @Override
  public Axis resultAxis(Axis axis) {
    for (double position : positions) {
      if (position < axis.first() || position > axis.last()) {
        throw new DataException(
            "The peak at "
                + Numbers.text(position)
                + " lies outside the axis, which runs from "
                + axis
                + ". Give peaks within it.");
      }
    }
    Range.mask("range", ranges, axis);
    return axis;
  }

  /** The channels differ in their units. */
  @Override
  public String resultUnit(String valueUnit, Axis axis) {
    return "";
  }

  @Override
  public Step learn(Survey spectra, StepContext context) {
    List<String> history = spectra.metadata().history();
    if (history.stream()
        .anyMatch(line -> line.startsWith("baseline.") || cleans(line, "baseline"))) {
      context.note(
          "A baseline was removed before, and may have taken some of each peak's foot. No sd includes that. For widths and areas, fit with the baseline in: each fit has a line of its own.");
    }
    boolean denoised =
        history.stream().anyMatch(line -> line.startsWith("smooth.") || cleans(line, "noise"));
    return PeakFits.learn(
        spectra, shape, found -> requests(found, context), ranges, denoised, context);
  }

  private List<PeakRequest> requests(double[] found, StepContext context) {
    List<Double> wanted =
        positions.isEmpty()
            ? Arrays.stream(found)
                .filter(
                    at ->
                        ranges.isEmpty()
                            || ranges.stream().filter(range -> range.contains(at)).count() == 1)
                .boxed()
                .toList()
            : positions;
    if (wanted.isEmpty()) {
      throw new DataException(
          "The mean spectrum shows no band above its noise"
              + (ranges.isEmpty() ? "" : " in the range")
              + ". Name the peaks, as in peaks=1580,1620.");
    }
    if (positions.isEmpty()) {
      context.note(
          "Took the strongest bands of the mean: peaks="
              + wanted.stream().map(at -> Numbers.rounded(at, 5)).collect(Collectors.joining(","))
              + ".");
    }
    return IntStream.range(0, wanted.size())
        .mapToObj(
            k ->
                new PeakRequest(
                    wanted.get(k), entry(shifts, k).orElse(null), entry(widths, k).orElse(null)))
        .toList();
  }

  private static <T> Optional<T> entry(List<Optional<T>> values, int peak) {
    return values.isEmpty() ? Optional.empty() : values.get(Math.min(peak, values.size() - 1));
  }

  private static boolean cleans(String line, String key) {
    return line.startsWith("clean.") && !line.contains(" " + key + "=false");
  }

  private static void requireOneEach(String key, List<?> values, List<Double> positions) {
    if (values.size() > 1 && values.size() != positions.size()) {
      throw new ParameterException(
          key
              + " has "
              + values.size()
              + " entries for "
              + positions.size()
              + " peaks. Give one for all, or one for each peak.");
    }
  }
}
