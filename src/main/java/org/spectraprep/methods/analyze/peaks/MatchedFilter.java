package org.spectraprep.methods.analyze.peaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;

/** Finds where a model's peaks stand in a spectrum, for a fit to start from. */
final class MatchedFilter {
  /** Trial positions to a width. A fit is safe from much farther, but takes longer. */
  private static final double TRIALS_PER_WIDTH = 3;

  private static final int MAX_TRIALS = 64;

  final PeakModel model;
  private final List<Trial> together;
  private final List<List<Trial>> alone;

  /** Parameters, and the shape they give with the background taken out, at length 1. */
  private record Trial(double[] parameters, double[] template) {}

  MatchedFilter(PeakModel model) {
    this.model = model;
    int[] all = IntStream.range(0, model.peaks.size()).toArray();
    together = trials(all);
    alone = Arrays.stream(all).mapToObj(k -> trials(k)).toList();
  }

  /** A start with all peaks shifted alike, as strain or a drifting axis shifts them. */
  double[] start(double[] values) {
    return best(together, values).clone();
  }

  /** Where one peak fits best into what the others leave. */
  double position(int peak, double[] rest) {
    return best(alone.get(peak), rest)[model.at(peak) + PeakShape.POSITION];
  }

  private static double[] best(List<Trial> trials, double[] values) {
    Trial best = trials.get(0);
    double highest = Double.NEGATIVE_INFINITY;
    for (Trial trial : trials) {
      double match = Vectors.dot(trial.template(), values);
      if (match > highest) {
        highest = match;
        best = trial;
      }
    }
    return best.parameters();
  }

  private List<Trial> trials(int... moved) {
    List<Peak> peaks = Arrays.stream(moved).mapToObj(model.peaks::get).toList();
    double down =
        peaks.stream().mapToDouble(p -> p.position() - p.positions().low()).max().orElseThrow();
    double up =
        peaks.stream().mapToDouble(p -> p.positions().high() - p.position()).max().orElseThrow();
    double narrowest = peaks.stream().mapToDouble(Peak::width).min().orElseThrow();
    double step = Math.max(narrowest / TRIALS_PER_WIDTH, (down + up) / MAX_TRIALS);
    List<double[]> background = backgroundBasis();
    List<Trial> trials = new ArrayList<>();
    for (int i = -(int) (down / step); i <= (int) (up / step); i++) {
      double[] parameters = model.start();
      double[] template = new double[model.x.length];
      for (int k : moved) {
        Peak peak = model.peaks.get(k);
        parameters[model.at(k) + PeakShape.POSITION] =
            peak.startingAt(peak.position() + i * step, peak.width()).position();
        Rows.add(model.profile(parameters, k), template, template.length);
      }
      trials.add(new Trial(parameters, unit(template, background)));
    }
    return trials;
  }

  private List<double[]> backgroundBasis() {
    List<double[]> basis = new ArrayList<>();
    for (double[] term : model.terms) {
      basis.add(unit(term.clone(), basis));
    }
    return basis;
  }

  private static double[] unit(double[] vector, List<double[]> across) {
    return Vectors.times(1 / Vectors.orthogonalize(vector, across), vector);
  }
}
