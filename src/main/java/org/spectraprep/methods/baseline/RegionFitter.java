package org.spectraprep.methods.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.spectraprep.methods.baseline.region.Flank;
import org.spectraprep.methods.baseline.region.GradSuck;
import org.spectraprep.methods.baseline.region.Jump;
import org.spectraprep.methods.baseline.region.Region;

/** Fits the baseline under the regions of one spectrum, each from its flanks. */
record RegionFitter(Qgs method, double[] x, double[] y, boolean[] inRegion) {
  /** A flank reaches past a neighbouring region until it has this many points. */
  private static final int MIN_POINTS = 5;

  /** In channels: four for each coefficient of a parabola. */
  private static final int SHORTEST_FLANK = 12;

  /** How much noisier one flank must be for the walk to start from the other alone. */
  private static final double LOPSIDED = 2;

  /** What a region got. */
  enum Outcome {
    QUADRATIC("the quadratic"),
    TWO_SIDED("two-sided GradSuck"),
    FROM_LEFT("GradSuck from the low side"),
    FROM_RIGHT("GradSuck from the high side"),
    STEPPED("GradSuck with a sharp step"),
    CHORD("a line, as its flanks are short"),
    ONE_FLANK("a line from its only flank"),
    ROUGH("arPLS, as it touches an end");

    private final String text;

    Outcome(String text) {
      this.text = text;
    }

    String text() {
      return text;
    }

    boolean isGradSuck() {
      return this == TWO_SIDED || this == FROM_LEFT || this == FROM_RIGHT || this == STEPPED;
    }
  }

  int flankLength(Region region) {
    return method.flank() > 0 ? method.flank() : Math.max(SHORTEST_FLANK, 3 * region.width() / 2);
  }

  /** Writes the fit into the region's channels of the baseline. Some channel must lie outside. */
  Outcome fit(Region region, double[] baseline) {
    if (region.start() == 0 || region.end() == y.length) {
      Flank only = flank(region, region.start() == 0 ? 1 : -1);
      evaluate(only.withOrder(4 * only.size() >= region.width() ? 1 : 0), region, baseline);
      return Outcome.ONE_FLANK;
    }
    Flank left = flank(region, -1);
    Flank right = flank(region, 1);

    boolean guarded = method.guard() && method.fit() != Qgs.Fit.QUADRATIC;
    boolean roomy = Math.min(left.size(), right.size()) > region.width();
    if (guarded) {
      left = left.trimmed();
      right = right.trimmed();
    }
    Flank both = left.with(right);
    boolean disagree = method.fit() == Qgs.Fit.AUTO && disagree(left, right, both);
    if (method.fit() == Qgs.Fit.GRADSUCK || (roomy && disagree)) {
      Optional<Jump> jump = guarded ? Jump.within(region, y, left, right) : Optional.empty();
      if (jump.isEmpty()) {
        return walk(region, left, right, guarded, baseline);
      }
      walk(region, left, right.lowered(jump.get().height()), true, baseline);
      for (int c = jump.get().channel(); c < region.end(); c++) {
        baseline[c] += jump.get().height();
      }
      return Outcome.STEPPED;
    }
    // The paper gives short flanks the quadratic, even where it misses them or swings on their
    // noise.
    if (guarded && (disagree || both.noiseGain(x[region.start() + region.width() / 2]) > 1)) {
      double[] ends = {x[region.start() - 1], x[region.end()]};
      evaluate(
          new Flank(ends, new double[] {left.at(ends[0]), right.at(ends[1])}, 1), region, baseline);
      return Outcome.CHORD;
    }
    evaluate(both, region, baseline);
    return Outcome.QUADRATIC;
  }

  /** The paper's Eq. 9. A difference that float32 cannot hold is none. */
  private boolean disagree(Flank left, Flank right, Flank both) {
    double noise = Math.hypot(left.scatter(), right.scatter()) / Math.sqrt(2);
    return Math.max(left.distanceTo(both), right.distanceTo(both))
        > Math.max(noise, both.rounding());
  }

  private Outcome walk(Region region, Flank left, Flank right, boolean guarded, double[] baseline) {
    double[] positions = Arrays.copyOfRange(x, region.start() - 1, region.end() + 1);
    double[] path = new double[positions.length];
    boolean fromLeft = right.scatter() > LOPSIDED * Math.max(left.scatter(), left.rounding());
    boolean fromRight = left.scatter() > LOPSIDED * Math.max(right.scatter(), right.rounding());
    Flank low = guarded ? left.carrying(region.width()) : left;
    Flank high = guarded ? right.carrying(region.width()) : right;
    if (fromLeft || fromRight) {
      GradSuck.fromOneSide(positions, low, high, fromLeft, path);
    } else {
      GradSuck.fromBothSides(positions, low, high, path);
    }
    System.arraycopy(path, 1, baseline, region.start(), region.width());
    return fromLeft ? Outcome.FROM_LEFT : fromRight ? Outcome.FROM_RIGHT : Outcome.TWO_SIDED;
  }

  /** The channels to one side that lie in no region. */
  private Flank flank(Region region, int direction) {
    int edge = direction < 0 ? region.start() - 1 : region.end();
    int length = flankLength(region);
    List<Integer> channels = new ArrayList<>();
    for (int c = edge; c >= 0 && c < y.length; c += direction) {
      if (Math.abs(c - edge) >= length && channels.size() >= Math.min(length, MIN_POINTS)) {
        break;
      }
      if (!inRegion[c]) {
        channels.add(c);
      }
    }
    return new Flank(
        channels.stream().mapToDouble(c -> x[c]).toArray(),
        channels.stream().mapToDouble(c -> y[c]).toArray(),
        2);
  }

  private void evaluate(Flank fit, Region region, double[] baseline) {
    for (int c = region.start(); c < region.end(); c++) {
      baseline[c] = fit.at(x[c]);
    }
  }
}
