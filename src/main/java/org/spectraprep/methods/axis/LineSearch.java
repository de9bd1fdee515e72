package org.spectraprep.methods.axis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.detector.Places;
import org.spectraprep.methods.detector.Warnings;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;

/**
 * Finds the lines of a standard among the peaks of its spectrum, or says why it cannot.
 *
 * @param axis ascending
 * @param peaks the highest first
 */
record LineSearch(Calibrate request, Axis axis, List<FoundLine> peaks) {
  /** The lines must make up this share of the height of all peaks, or it is another substance. */
  private static final double EXPLAINED = 0.5;

  /** In cm-1. Nearer to the laser, peaks are the filter's or the lattice's, and in no table. */
  private static final double LOWEST_COUNTED = 150;

  /** As log odds: what a reading of a fair axis needs once three lines should show. */
  private static final double MIN_ODDS = 3;

  /** In nm: about {@link LineMatcher#MAX_OFFSET} in the red. */
  private static final double MAX_OFFSET_NM = 2;

  /** Whole numbers that start below this are taken for pixels. */
  private static final double FIRST_PIXELS = 100;

  /** In channels: how far from its peak a hint may be, beyond the peak's own width. */
  private static final double HINT_REACH = 5;

  /**
   * The lines that were found, in ascending order.
   *
   * @param isFair whether the axis was nearly right already
   */
  record Lines(List<LineMatcher.Match> matches, boolean isFair, String unit) {}

  /** That of the calibrated axis. */
  String unit() {
    boolean inNanometers =
        request.standard() == Standard.NEON
            ? axis.unit().equals(Axis.NANOMETER) || request.laser() == 0
            : request.standard() == null && axis.unit().equals(Axis.NANOMETER);
    return inNanometers ? Axis.NANOMETER : Axis.WAVENUMBER;
  }

  Lines run(StepContext context) {
    if (axis.unit().equals(Axis.WAVENUMBER) && unit().equals(Axis.NANOMETER)) {
      throw new DataException(
          "Neon's lines lie at Raman shifts that depend on the laser, which the data do not record. Give it in nm, as in laser=784.87.");
    }
    if (!request.near().isEmpty()) {
      return hinted();
    }
    double[] table = table();
    LineMatcher matcher = new LineMatcher(table, peaks, axis.values());
    Optional<LineMatcher.Reading> fair =
        mayBeFair() ? matcher.nearby(maxOffset()).filter(this::isConvincing) : Optional.empty();
    if (fair.isPresent()) {
      if (axis.unit().isEmpty()) {
        context.note("The axis has no unit, and was taken to be in " + unit() + ".");
      }
      return new Lines(fair.get().matches(), true, unit());
    }
    LineMatcher.Reading reading =
        matcher
            .anywhere(context::stopIfCancelled)
            .filter(this::isConvincing)
            .orElseThrow(() -> notFound(table));
    if (axis.unit().equals(unit())) {
      context.note(
          Warnings.PREFIX
              + "the axis was far off, and the lines were found by their pattern alone. Check the result.");
    }
    return new Lines(reading.matches(), false, unit());
  }

  private double[] table() {
    Standard standard = request.standard();
    boolean toShift = standard == Standard.NEON && unit().equals(Axis.WAVENUMBER);
    return (standard == null ? request.positions() : standard.lines())
        .stream()
            .mapToDouble(line -> toShift ? RamanShift.of(line, request.laser()) : line)
            .sorted()
            .toArray();
  }

  private double maxOffset() {
    return unit().equals(Axis.NANOMETER) ? MAX_OFFSET_NM : LineMatcher.MAX_OFFSET;
  }

  private boolean mayBeFair() {
    boolean countsPixels =
        axis.first() < FIRST_PIXELS
            && Arrays.stream(axis.values()).allMatch(v -> v == Math.rint(v))
            && axis.value(1) - axis.first() == 1;
    return axis.unit().equals(unit()) || (axis.unit().isEmpty() && !countsPixels);
  }

  private boolean isConvincing(LineMatcher.Reading reading) {
    List<LineMatcher.Match> matches = reading.matches();
    if (request.standard() == null) {
      return matches.size() == reading.expected();
    }
    double[] x = axis.values();
    double all =
        peaks.stream()
            .filter(peak -> !axis.unit().equals(Axis.WAVENUMBER) || peak.on(x) > LOWEST_COUNTED)
            .mapToDouble(FoundLine::height)
            .sum();
    return matches.stream().mapToDouble(match -> match.peak().height()).sum() > EXPLAINED * all
        && (reading.expected() < 3 || reading.odds() > MIN_ODDS);
  }

  private Lines hinted() {
    double[] x = axis.values();
    List<LineMatcher.Match> matches = new ArrayList<>();
    for (int i = 0; i < request.near().size(); i++) {
      double hint = request.near().get(i);
      FoundLine peak =
          peaks.stream()
              .filter(p -> Math.abs(p.on(x) - hint) <= (HINT_REACH + p.width()) * p.stepOn(x))
              .min(Comparator.comparingDouble(p -> Math.abs(p.on(x) - hint)))
              .filter(p -> matches.stream().noneMatch(match -> match.peak().equals(p)))
              .orElseThrow(
                  () ->
                      new DataException(
                          "near="
                              + Numbers.text(hint)
                              + " has no peak of its own. "
                              + highestPeaks()));
      matches.add(new LineMatcher.Match(request.positions().get(i), peak));
    }
    matches.sort(Comparator.comparingDouble(LineMatcher.Match::truth));
    boolean isFair =
        mayBeFair()
            && (matches.size() == 1
                || matches.stream()
                    .allMatch(m -> Math.abs(m.peak().on(x) - m.truth()) <= maxOffset()));
    if (!isFair && matches.size() < 2) {
      throw new DataException(
          "One line cannot give a scale to an axis of pixels. Give two or more in positions=.");
    }
    return new Lines(matches, isFair, unit());
  }

  private DataException notFound(double[] table) {
    Standard standard = request.standard();
    String what =
        standard == null
            ? "positions="
                + request.positions().stream().map(Numbers::text).collect(Collectors.joining(","))
            : "standard=" + standard.name().toLowerCase(Locale.ROOT);
    String cause;
    if (mayBeFair() && Arrays.stream(table).noneMatch(v -> v > axis.first() && v < axis.last())) {
      cause = "none lies on the axis, " + axis + ". Use another standard.";
    } else if (!mayBeFair() && table.length < 4) {
      cause =
          "they are too few to be recognized on an axis that is not in "
              + unit()
              + ". Use a standard with more lines, give a rough axis with axis.set or axis.shift, or say with positions and near which peak is which.";
    } else {
      cause =
          highestPeaks()
              + " Check that this is the standard's spectrum (from names its file), or say with positions and near which peak is which.";
      return new DataException("The lines of " + what + " were not found. " + cause);
    }
    return new DataException("The lines of " + what + " were not found: " + cause);
  }

  private String highestPeaks() {
    double[] x = axis.values();
    return peaks.isEmpty()
        ? "The spectrum has no clear peak."
        : "The highest peaks are at "
            + Places.of(peaks.stream().limit(5).mapToDouble(p -> p.on(x)).sorted().toArray(), axis)
            + ".";
  }
}
