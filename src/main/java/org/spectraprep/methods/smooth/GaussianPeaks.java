package org.spectraprep.methods.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.methods.StepContext;

/** Gaussian peaks fitted to a spectrum one at a time, each to what the others leave. */
final class GaussianPeaks {
  /** Overlapping peaks hardly move after so many turns each. */
  private static final int SWEEPS = 8;

  /** In noise sd: among many candidates, noise alone seldom matches a peak better than this. */
  private static final double SIGNIFICANT = 4;

  /** In channels: anything narrower is one channel's noise. */
  private static final double NARROWEST = 0.8;

  /** The standard deviations first tried, in channels; the sweeps refine them. */
  private static final double[] FIRST_WIDTHS = {1, 2, 4, 8, 16};

  /** In standard deviations, where a Gaussian has fallen to 0.03%. */
  private static final double REACH = 4;

  private final double[] residuals;
  private final double[] noise;
  private final List<Fit> peaks = new ArrayList<>();

  /** A Gaussian, and the root of the sum of squares that it explains. */
  private record Fit(double center, double sd, double height, double match) {}

  GaussianPeaks(double[] values, double[] noise) {
    residuals = values.clone();
    this.noise = noise;
  }

  /** Fits a peak near each maximum of a guide that stands above the noise, the tallest first. */
  void fitAt(double[] guide, StepContext context) {
    List<Integer> summits =
        IntStream.range(1, guide.length - 1)
            .filter(c -> guide[c] > noise[c] && guide[c] > guide[c - 1] && guide[c] >= guide[c + 1])
            .boxed()
            .sorted(Comparator.comparingDouble(c -> -guide[c]))
            .toList();
    // A second round gives a shoulder or a broad foot a peak of its own.
    for (int round = 0; round < 2; round++) {
      for (int summit : summits) {
        context.stopIfCancelled();
        Fit peak = refined(best(Arrays.stream(FIRST_WIDTHS).mapToObj(sd -> trial(summit, sd))), 1);
        if (peak.match > SIGNIFICANT * noise[summit]) {
          add(peak, -1);
          peaks.add(peak);
        }
      }
      for (int sweep = 1; sweep <= SWEEPS; sweep++) {
        context.stopIfCancelled();
        for (int i = 0; i < peaks.size(); i++) {
          add(peaks.get(i), 1);
          peaks.set(i, refined(peaks.get(i), Math.pow(0.6, sweep)));
          add(peaks.get(i), -1);
        }
      }
    }
  }

  int count() {
    return peaks.size();
  }

  /** The spectrum less the peaks. */
  double[] residuals() {
    return residuals.clone();
  }

  /** The better of a peak and its neighbours in position, and then in width. */
  private Fit refined(Fit peak, double step) {
    Fit moved =
        best(
            IntStream.of(0, -1, 1)
                .mapToObj(k -> trial(peak.center + k * step * peak.sd / 2, peak.sd)));
    return best(
        Stream.concat(
            Stream.of(moved),
            IntStream.of(-1, 1)
                .mapToObj(
                    k ->
                        trial(
                            moved.center,
                            Math.max(NARROWEST, moved.sd * Math.exp(k * step / 2))))));
  }

  private static Fit best(Stream<Fit> trials) {
    return trials.max(Comparator.comparingDouble(Fit::match)).orElseThrow();
  }

  /** The least-squares height of this shape, at least 0. */
  private Fit trial(double position, double sd) {
    double center = Math.max(0, Math.min(residuals.length - 1, position));
    double overlap = 0;
    double size = 0;
    for (int c = first(center, sd); c < end(center, sd); c++) {
      double shape = shape(c, center, sd);
      overlap += shape * residuals[c];
      size += shape * shape;
    }
    return new Fit(center, sd, Math.max(0, overlap / size), overlap / Math.sqrt(size));
  }

  private void add(Fit peak, int sign) {
    for (int c = first(peak.center, peak.sd); c < end(peak.center, peak.sd); c++) {
      residuals[c] += sign * peak.height * shape(c, peak.center, peak.sd);
    }
  }

  private static int first(double center, double sd) {
    return (int) Math.max(0, center - REACH * sd);
  }

  private int end(double center, double sd) {
    return (int) Math.min(residuals.length, center + REACH * sd + 2);
  }

  private static double shape(int channel, double center, double sd) {
    double u = (channel - center) / sd;
    return Math.exp(-u * u / 2);
  }
}
