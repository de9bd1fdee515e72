package org.spectraprep.engine;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.methods.AdaptingStep;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.Measurement;
import org.spectraprep.methods.NeighborhoodStep;
import org.spectraprep.methods.Neighbors;
import org.spectraprep.methods.PlainArrays;
import org.spectraprep.methods.Reach;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.UncertainStep;
import org.spectraprep.numerics.fit.Interpolation;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Tile;

/** A step tied to an axis. It shields the algorithm from channel order and missing values. */
final class BoundStep {
  private static final String UNDEFINED =
      "had values with no defined result (as after a division by zero), which are now NaN";

  private final String id;
  private final Step step;
  private final StepView view;
  private final Axis resultAxis;
  private final ChannelOrder back;
  private final int[] sourceChannels;
  private final boolean seesMissing;
  private final boolean keepsAxis;

  /** The channels that the step sees, among all; null if it sees all or gives another axis. */
  private final @Nullable Stretch seen;

  private final @Nullable HolePatterns patterns;

  /** A step that has learned nothing, or not yet. */
  BoundStep(String id, Step step, Axis stored) {
    this(id, step, stored, StepView.plain(step, stored), false);
  }

  private BoundStep(String id, Step step, Axis stored, StepView view, boolean learned) {
    this.id = id;
    this.view = view;
    Axis axis = view.order().axis();
    PlainArrays.requireChannels(step, axis.size());
    resultAxis = step.resultAxis(axis);
    keepsAxis = resultAxis.equals(axis) && !(step instanceof Measurement);
    if (keepsAxis && axis.size() < stored.size()) {
      seen = new Stretch(view.order().channels(), axis);
      back = ChannelOrder.asStored(stored);
    } else {
      seen = null;
      back =
          step instanceof Measurement
              ? ChannelOrder.asStored(resultAxis)
              : view.order().back(resultAxis);
    }
    seesMissing = view.filler().equals(StepView.AS_THEY_ARE);
    if (seesMissing) {
      sourceChannels = IntStream.range(0, resultAxis.size()).map(c -> -1).toArray();
    } else {
      sourceChannels =
          step.relabelsChannels() || keepsAxis
              ? IntStream.range(0, axis.size()).toArray()
              : nearestChannels();
    }
    patterns = keepsAxis && !learned && !seesMissing ? new HolePatterns(step) : null;
    if (learned || step instanceof LearningStep) {
      this.step = step instanceof SpectrumStep alone ? alone.preparedFor(axis) : step;
    } else {
      this.step = Stretches.prepared(step, axis);
    }
  }

  /** What a step has learned, which goes on seeing spectra as it did while it learned. */
  static BoundStep learned(String id, Step step, Axis stored, StepView view) {
    StepView applied =
        step.relabelsChannels()
            ? new StepView(ChannelOrder.asStored(stored), StepView.AS_THEY_ARE)
            : view;
    return new BoundStep(id, step, stored, applied, true);
  }

  /** This step for these spectra and no others, if it gains by looking over them first. */
  BoundStep adaptedTo(Cube spectra, Workers workers, StepContext context) {
    if (!(step instanceof AdaptingStep adapting)) {
      return this;
    }
    Survey survey = new CubeSurvey(id, view, spectra, workers);
    return learned(
        id, Failures.naming(id, () -> adapting.adaptedTo(survey, context)), spectra.axis(), view);
  }

  /** What gives the standard uncertainty of this step's result; NaN where the step cannot tell. */
  BoundStep uncertainty(Axis stored) {
    SpectrumStep unknown = (spectra, context) -> Stretches.undefined(spectra);
    return learned(
        id, step instanceof UncertainStep known ? known.uncertainty() : unknown, stored, view);
  }

  String id() {
    return id;
  }

  boolean changesAxis() {
    return !keepsAxis;
  }

  Step step() {
    return step;
  }

  /** The step, if it ends in quantities, for callers who hold every channel of this axis. */
  Optional<Measurement> measurement(Axis stored) {
    return step instanceof Measurement measurement
        ? Optional.of(WidenedMeasurement.of(measurement, view.order(), stored))
        : Optional.empty();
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
    Gaps gaps = view.of(stored);
    if (countGaps) {
      (view.order().channels().length == stored.channels() ? gaps : new Gaps(stored, view.filler()))
          .count(context, !seesMissing);
    }
    if (step instanceof Measurement measurement) {
      return gaps.measure(measurement, context);
    }
    Tile live = gaps.filled();
    Neighbors neighbors = block.neighborsOf(live, view);
    Tile result;
    if (live.width() == 0) {
      result = live.blank(resultAxis);
    } else if (patterns != null && gaps.any()) {
      result = patterns.apply(step, gaps, neighbors, context);
    } else {
      result = Stretches.apply(step, live, neighbors, context);
    }
    roundAsStored(result, seesMissing ? context.quiet() : context);
    Tile restored = gaps.restore(result, sourceChannels);
    if (seen == null) {
      return back.arrange(restored);
    }
    Tile whole = Stretches.undefined(stored);
    for (int c = 0; c < restored.channels(); c++) {
      System.arraycopy(restored.row(c), 0, whole.row(seen.channels()[c]), 0, whole.width());
    }
    return whole;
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
    Axis axis = view.order().axis();
    double[] indices = IntStream.range(0, axis.size()).asDoubleStream().toArray();
    return Arrays.stream(Interpolation.linear(axis.values(), indices, resultAxis.values()))
        .mapToInt(index -> (int) Math.round(index))
        .toArray();
  }
}
