package org.spectraprep.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectraprep.methods.Measurement;
import org.spectraprep.methods.NeighborhoodStep;
import org.spectraprep.methods.PlainArrays;
import org.spectraprep.methods.Reach;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.fit.Interpolation;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Tile;

/** A step tied to an axis. It shields the algorithm from channel order and missing values. */
final class BoundStep {
  private static final String UNDEFINED =
      "had values with no defined result (as after a division by zero), which are now NaN";

  private final String id;
  private final Step step;
  private final ChannelOrder order;
  private final Axis resultAxis;
  private final ChannelOrder back;
  private final int[] sourceChannels;

  BoundStep(String id, Step step, Axis stored) {
    this.id = id;
    order =
        step.relabelsChannels() ? ChannelOrder.asStored(stored) : ChannelOrder.ascending(stored);
    PlainArrays.requireChannels(step, stored.size());
    resultAxis = step.resultAxis(order.axis());
    back = step instanceof Measurement ? ChannelOrder.asStored(resultAxis) : order.back(resultAxis);
    sourceChannels =
        step.relabelsChannels() || resultAxis.equals(order.axis())
            ? IntStream.range(0, stored.size()).toArray()
            : nearestChannels();
    this.step = step instanceof SpectrumStep alone ? alone.preparedFor(order.axis()) : step;
  }

  String id() {
    return id;
  }

  Step step() {
    return step;
  }

  /** The axis of the result, in stored order. */
  Axis storedResultAxis() {
    return back.axis();
  }

  Reach reach(Geometry geometry) {
    return step instanceof NeighborhoodStep near ? near.reach(geometry) : Reach.NONE;
  }

  /** Neighbours come from the block, so a step that uses them must be the first of its pass. */
  Tile apply(Tile stored, Block block, StepContext context, boolean countGaps) {
    Gaps gaps = new Gaps(order.arrange(stored));
    if (countGaps) {
      gaps.count(context);
    }
    if (step instanceof Measurement measurement) {
      return gaps.measure(measurement, context);
    }
    Tile live = gaps.bridged();
    Tile result;
    if (live.width() == 0) {
      result = live.blank(resultAxis);
    } else if (step instanceof NeighborhoodStep near) {
      result = near.apply(live, block.neighborsOf(live, order), context);
    } else {
      result = ((SpectrumStep) step).apply(live, context);
    }
    roundAsStored(result, context);
    return back.arrange(gaps.restore(result, sourceChannels));
  }

  /** Rounding to float32 here makes a recipe equal, bit for bit, to its steps run one by one. */
  private static void roundAsStored(Tile result, StepContext context) {
    for (double[] row : result.rows()) {
      for (int p = 0; p < row.length; p++) {
        row[p] = (float) row[p];
      }
    }
    for (int column : Gaps.nonFiniteColumns(result)) {
      context.flag(UNDEFINED, result.pixels()[column]);
      for (double[] row : result.rows()) {
        row[column] = Double.isFinite(row[column]) ? row[column] : Double.NaN;
      }
    }
  }

  private int[] nearestChannels() {
    double[] indices = IntStream.range(0, order.axis().size()).asDoubleStream().toArray();
    return Arrays.stream(Interpolation.linear(order.axis().values(), indices, resultAxis.values()))
        .mapToInt(index -> (int) Math.round(index))
        .toArray();
  }
}
