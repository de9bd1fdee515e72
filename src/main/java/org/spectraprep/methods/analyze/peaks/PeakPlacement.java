package org.spectraprep.methods.analyze.peaks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spectraprep.methods.analyze.peaks.BandFinder.Blob;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Range;
import org.spectraprep.spectra.Tile;

/** Sets where each peak starts and how far it may go, from the bands of the mean spectrum. */
final class PeakPlacement {
  /** In widths. Strain seldom shifts a band so far, and beyond lie other bands. */
  private static final double SHIFT = 3;

  /** A band of the mean within so many of its widths is the one that was meant. */
  private static final double MEANT = 2;

  /** Bands nearer than so many of their summed widths may be one band in two domains. */
  private static final double DOMAINS = 1.25;

  /** A peak this many times wider than in the mean is a bend of the background. */
  private static final double WIDEST = 4;

  /** In channels, for want of any band in the mean. */
  private static final double USUAL_WIDTH = 8;

  /** The share of the strongest band down to which bands are fitted when none is named. */
  private static final double NOTABLE = 0.1;

  private static final int MAX_FOUND = 8;

  private final Axis axis;
  private final Tile sample;
  private final List<Blob> bands;

  PeakPlacement(double[] mean, Tile sample) {
    this.sample = sample;
    axis = sample.axis();
    bands = BandFinder.find(axis.values(), mean);
  }

  /** The positions of the strongest bands, in ascending order. */
  double[] notable() {
    double strongest = bands.stream().mapToDouble(Blob::strength).max().orElse(0);
    return bands.stream()
        .filter(band -> band.strength() >= NOTABLE * strongest)
        .sorted(Comparator.comparingDouble(Blob::strength).reversed())
        .limit(MAX_FOUND)
        .mapToDouble(Blob::position)
        .sorted()
        .toArray();
  }

  /** The peaks asked for and the other bands that could pull on them, in ascending order. */
  List<Peak> place(List<PeakRequest> requests) {
    List<Peak> peaks = new ArrayList<>();
    List<Blob> others = new ArrayList<>(bands);
    for (int k = 0; k < requests.size(); k++) {
      PeakRequest request = requests.get(k);
      Optional<Blob> meant =
          bands.stream()
              .filter(band -> isMeant(band, request, requests))
              .min(nearest(request.position()));
      double width =
          meant
              .or(() -> bands.stream().min(nearest(request.position())))
              .map(Blob::width)
              .orElse(USUAL_WIDTH * spacing(request.position()));
      double position =
          meant
              .filter(
                  band ->
                      requests.stream()
                              .filter(
                                  other ->
                                      Math.abs(other.position() - band.position()) < band.width())
                              .count()
                          < 2)
              .map(Blob::position)
              .orElse(request.position());
      List<Blob> own =
          meant.stream()
              .flatMap(
                  first ->
                      others.stream()
                          .filter(band -> band.equals(first) || isShifted(band, first, request)))
              .toList();
      others.removeAll(own);
      Peak peak = peak(k, position, width, request);
      for (Blob domain : request.shift() == null ? own : List.<Blob>of()) {
        peak = peak.reaching(domain.position() - SHIFT * width, domain.position() + SHIFT * width);
      }
      peaks.add(peak);
    }
    others.stream()
        .filter(
            band ->
                peaks.stream()
                    .noneMatch(
                        peak ->
                            Math.abs(peak.position() - band.position())
                                < Math.min(peak.width(), band.width()) / 2))
        .map(
            band ->
                peak(
                    Peak.NEIGHBOR,
                    band.position(),
                    band.width(),
                    new PeakRequest(band.position(), band.width(), null)))
        .toList()
        .forEach(peaks::add);
    peaks.sort(Comparator.comparingDouble(Peak::position));
    return IntStream.range(0, peaks.size()).mapToObj(k -> keptApart(peaks, k, requests)).toList();
  }

  private static Comparator<Blob> nearest(double position) {
    return Comparator.comparingDouble(band -> Math.abs(band.position() - position));
  }

  private static boolean isMeant(Blob band, PeakRequest request, List<PeakRequest> all) {
    double distance = Math.abs(band.position() - request.position());
    double reach =
        request.shift() == null
            ? MEANT * band.width()
            : Math.max(request.shift(), band.width() / 2);
    return distance <= reach
        && all.stream().allMatch(other -> Math.abs(band.position() - other.position()) >= distance);
  }

  /**
   * Two domains of strain show in the mean as two bands. Unlike a doublet, they do not both stand
   * above the dip between them in one spectrum.
   */
  private boolean isShifted(Blob band, Blob own, PeakRequest request) {
    double reach =
        request.shift() == null ? DOMAINS * (own.width() + band.width()) : request.shift();
    if (Math.abs(band.position() - request.position()) > reach) {
      return false;
    }
    double[] a = sample.row(axis.nearestChannel(own.position()));
    double[] b = sample.row(axis.nearestChannel(band.position()));
    double[] between = sample.row(axis.nearestChannel((own.position() + band.position()) / 2));
    int ownHigher = 0;
    int otherHigher = 0;
    double dips = 0;
    for (int p = 0; p < a.length; p++) {
      ownHigher += a[p] - between[p] > own.strength() && between[p] > b[p] ? 1 : 0;
      otherHigher += b[p] - between[p] > own.strength() && between[p] > a[p] ? 1 : 0;
      dips += Math.min(a[p], b[p]) - between[p];
    }
    return dips < 0 && Math.min(ownHigher, otherHigher) > a.length / 20;
  }

  private Peak peak(int number, double position, double width, PeakRequest request) {
    Double shift = request.shift();
    Range given = request.widths();
    // What is narrower than a channel is a spike or noise.
    double narrowest = spacing(position);
    Range widths =
        given != null ? given : new Range(narrowest, WIDEST * Math.max(width, narrowest));
    Range positions =
        shift == null
            ? new Range(position - SHIFT * width, position + SHIFT * width)
            : new Range(request.position() - shift, request.position() + shift);
    return new Peak(number, position, width, positions, positions, widths, given != null)
        .startingAt(position, width);
  }

  /** Unless told otherwise a peak stays on its own side, so that it cannot pass for the next. */
  private static Peak keptApart(List<Peak> peaks, int k, List<PeakRequest> requests) {
    Peak peak = peaks.get(k);
    if (peak.isAsked() && requests.get(peak.number()).shift() != null) {
      return peak;
    }
    return peak.between(
        k == 0 ? Double.NEGATIVE_INFINITY : peaks.get(k - 1).borderWith(peak),
        k == peaks.size() - 1 ? Double.POSITIVE_INFINITY : peak.borderWith(peaks.get(k + 1)));
  }

  private double spacing(double position) {
    int c = axis.nearestChannel(position);
    int from = Math.max(0, c - 2);
    int to = Math.min(axis.size() - 1, c + 2);
    return (axis.value(to) - axis.value(from)) / (to - from);
  }
}
