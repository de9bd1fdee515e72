package org.spectraprep.engine;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.detector.AutomaticStep;
import org.spectraprep.methods.detector.FaultCensus;
import org.spectraprep.methods.detector.History;
import org.spectraprep.methods.detector.SoundSample;
import org.spectraprep.methods.detector.Warnings;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Tile;

/**
 * Looks at the spectra on their way into a classical step, and warns of the faults that it meets.
 * To cost next to nothing it examines a sample, each tile's highest spectrum, which is saturated if
 * any is, and those with a flat end.
 */
final class Inspection {
  private final ChannelOrder order;
  private final int stride;
  private final Set<Check> checks;
  private final StepContext context;
  private final FaultCensus census = new FaultCensus(false);
  private final Map<Integer, double[]> sample = new TreeMap<>();

  /** The kinds of fault to look for. */
  enum Check {
    PLATEAUS,
    SEAMS,
    FILTER_EDGE
  }

  Inspection(Axis stored, int pixels, Set<Check> checks, StepContext context) {
    order = ChannelOrder.ascending(stored);
    // An odd stride does not fall in step with the usual widths of a map.
    stride = ((pixels - 1) / SoundSample.SIZE + 1) | 1;
    this.checks = checks;
    this.context = context;
  }

  /** The faults that would harm this stage, and that these data could still show. */
  static Set<Check> checksFor(Stage stage, Metadata data) {
    Set<Check> checks = EnumSet.noneOf(Check.class);
    if (stage.steps().stream().anyMatch(AutomaticStep.class::isInstance)) {
      return checks;
    }
    boolean spansChannels = stage.id().matches("(baseline|derivative|scatter|normalize)\\..*");
    boolean classical = spansChannels || stage.id().matches("(despike|smooth|analyze)\\..*");
    // After these a plateau is no longer flat, and nothing could find it.
    boolean hidesPlateaus = stage.id().matches("correct\\.(subtract|response)|axis\\.align");
    if (History.keepsFaults(data) && (classical || hidesPlateaus)) {
      checks.add(Check.PLATEAUS);
    }
    if (History.keepsFaults(data) && classical) {
      checks.add(Check.SEAMS);
    }
    if (History.keepsBackground(data) && spansChannels) {
      checks.add(Check.FILTER_EDGE);
    }
    return checks;
  }

  /** From any thread. */
  void see(Tile stored) {
    Tile tile = order.arrange(stored);
    boolean ofValues = checks.contains(Check.PLATEAUS);
    double[] tops = new double[tile.width()];
    if (ofValues) {
      for (double[] row : tile.rows()) {
        Rows.keepLargestAbsolute(row, tops, tops.length);
      }
    }
    double top = Arrays.stream(tops).filter(Double::isFinite).max().orElse(0);
    FaultCensus part = new FaultCensus(false);
    Map<Integer, double[]> drawn = new HashMap<>();
    for (int p = 0; p < tile.width(); p++) {
      boolean sampled = tile.pixels()[p] % stride == 0;
      // A spectrum with missing values has no top here.
      if (sampled || (ofValues && (!(tops[p] < top) || hasFlatEnd(tile, p)))) {
        double[] y = tile.spectrum(p);
        for (int c = 0; c < y.length; c++) {
          y[c] = Double.isFinite(y[c]) ? y[c] : Double.NaN;
        }
        part.add(y);
        if (sampled) {
          drawn.put(tile.pixels()[p], y);
        }
      }
    }
    synchronized (this) {
      census.plus(part);
      sample.putAll(drawn);
    }
  }

  /** Once every tile has been seen. */
  synchronized void report() {
    SoundSample sound =
        SoundSample.of(order.axis(), List.copyOf(sample.values()), census.ceiling());
    if (checks.contains(Check.PLATEAUS)) {
      Warnings.ofPlateaus(census, order.axis(), context);
    }
    if (checks.contains(Check.SEAMS)) {
      Warnings.ofSeams(sound, context);
    }
    if (checks.contains(Check.FILTER_EDGE)) {
      Warnings.ofFilterEdge(sound, context);
    }
  }

  private static boolean hasFlatEnd(Tile tile, int p) {
    int last = tile.channels() - 1;
    return last > 2 && (isFlat(tile, p, 0) || isFlat(tile, p, last - 2));
  }

  private static boolean isFlat(Tile tile, int p, int from) {
    return tile.row(from)[p] == tile.row(from + 1)[p] && tile.row(from)[p] == tile.row(from + 2)[p];
  }
}
