package org.spectraprep.methods.analyze.peaks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Range;

/** Divides peaks into fits, each with a stretch of the axis and a line of its own. */
final class FitPlan {
  /** A fit needs this many channels beyond its parameters to tell its noise. */
  static final int SPARE_CHANNELS = 3;

  /** Widths to each side. With 5, the line costs a Lorentzian's position 1% of its precision. */
  private static final double REACH = 5;

  /** A band that is not asked for joins a fit when it is nearer than this separation. */
  private static final double OVERLAP = 2.5;

  /** The cost of a fit grows with the square of its peaks. */
  private static final int MAX_TOGETHER = 6;

  private static final int MAX_NEIGHBORS = 4;

  private final PeakShape shape;
  private final Axis axis;
  private final List<Peak> peaks;
  private final List<Peak> asked;

  /** The peaks are in ascending order. */
  FitPlan(PeakShape shape, Axis axis, List<Peak> peaks) {
    this.shape = shape;
    this.axis = axis;
    this.peaks = peaks;
    asked = peaks.stream().filter(Peak::isAsked).toList();
  }

  List<PeakModel> automatic() {
    List<PeakModel> models = new ArrayList<>();
    divide(asked, models);
    return models;
  }

  /** Each range holds exactly the peaks that were asked for in it. */
  List<PeakModel> over(List<Range> ranges, List<PeakRequest> requests, Consumer<String> notes) {
    List<PeakModel> models = new ArrayList<>();
    for (Range range : ranges) {
      List<Peak> inside =
          asked.stream()
              .filter(peak -> range.contains(requests.get(peak.number()).position()))
              .toList();
      if (inside.isEmpty()) {
        notes.accept("range=" + range + " holds no peak, and was not used.");
        continue;
      }
      models.add(model(inside, range, "Widen the range."));
      peaks.stream()
          .filter(peak -> !peak.isAsked() && range.contains(peak.position()))
          .findFirst()
          .ifPresent(
              band ->
                  notes.accept(
                      "range="
                          + range
                          + " holds more bands than are fitted, as at "
                          + Numbers.rounded(band.position(), 5)
                          + ". They pull on the fit: add them to peaks, or narrow the range."));
    }
    return models;
  }

  /** Cuts at the widest gap, for as long as peaks are too many or too far apart. */
  private void divide(List<Peak> group, List<PeakModel> models) {
    int cut = 0;
    double widest = 0;
    for (int k = 1; k < group.size(); k++) {
      double gap = group.get(k - 1).separation(group.get(k));
      if (gap > widest) {
        widest = gap;
        cut = k;
      }
    }
    if (widest > REACH || (group.size() > MAX_TOGETHER && widest > OVERLAP)) {
      divide(group.subList(0, cut), models);
      divide(group.subList(cut, group.size()), models);
    } else {
      models.add(withNeighbors(group));
    }
  }

  private PeakModel withNeighbors(List<Peak> group) {
    Peak first = group.get(0);
    Peak last = group.get(group.size() - 1);
    ToDoubleFunction<Peak> separation =
        band -> group.stream().mapToDouble(band::separation).min().orElseThrow();
    List<Peak> neighbors =
        peaks.stream()
            .filter(band -> !band.isAsked())
            .filter(
                band ->
                    separation.applyAsDouble(band) < OVERLAP
                        || (band.position() > first.position()
                            && band.position() < last.position()))
            .sorted(Comparator.comparingDouble(separation))
            .limit(MAX_NEIGHBORS + group.size() - 1L)
            .toList();
    List<Peak> fitted =
        Stream.concat(group.stream(), neighbors.stream())
            .sorted(Comparator.comparingDouble(Peak::position))
            .toList();
    double low =
        fitted.stream()
            .mapToDouble(peak -> peak.positions().low() - margin(peak))
            .min()
            .orElseThrow();
    double high =
        fitted.stream()
            .mapToDouble(peak -> peak.positions().high() + margin(peak))
            .max()
            .orElseThrow();
    low = Math.min(low, first.position() - REACH * first.width());
    high = Math.max(high, last.position() + REACH * last.width());
    int before = peaks.indexOf(fitted.get(0)) - 1;
    int after = peaks.indexOf(fitted.get(fitted.size() - 1)) + 1;
    if (before >= 0) {
      low = Math.max(low, peaks.get(before).borderWith(fitted.get(0)));
    }
    if (after < peaks.size()) {
      high = Math.min(high, peaks.get(after).borderWith(fitted.get(fitted.size() - 1)));
    }
    return model(fitted, new Range(low, high), "Give a range, or fewer peaks.");
  }

  /** A peak at its limit still needs its flank. */
  private static double margin(Peak peak) {
    return peak.width() * (peak.isAsked() ? 2 : 1);
  }

  private PeakModel model(List<Peak> fitted, Range range, String mend) {
    int[] channels =
        IntStream.range(0, axis.size()).filter(c -> range.contains(axis.value(c))).toArray();
    int needed = PeakModel.size(shape, fitted.size()) + SPARE_CHANNELS;
    if (channels.length < needed) {
      throw new DataException(
          "The fit from "
              + Numbers.rounded(range.low(), 5)
              + " to "
              + Numbers.rounded(range.high(), 5)
              + " needs "
              + needed
              + " channels, but has "
              + channels.length
              + ". "
              + mend);
    }
    double[] x = axis.select(channels).values();
    return new PeakModel(
        shape,
        fitted.stream().map(peak -> peak.within(x[0], x[x.length - 1])).toList(),
        x,
        channels[0]);
  }
}
