package org.spectraprep.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.NeighborhoodStep;
import org.spectraprep.methods.Neighbors;
import org.spectraprep.methods.PlacedStep;
import org.spectraprep.methods.PlainArrays;
import org.spectraprep.methods.Reach;
import org.spectraprep.methods.RegionStep;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Range;
import org.spectraprep.spectra.Tile;

/** Gives each stretch of an axis with gaps its own copy of a step that works along the spectrum. */
final class Stretches {
  private static final String WHOLE =
      "The axis has a gap, but regions has no range in one of its stretches, so they were fitted as one. Give a range in each to fit them alone.";

  private Stretches() {}

  /** A step that learns nothing, ready for this ascending axis. */
  static Step prepared(Step step, Axis axis) {
    return split(
        step,
        axis,
        (part, stretch) ->
            part instanceof SpectrumStep alone ? alone.preparedFor(stretch.axis()) : part);
  }

  /** What a step learns from each stretch. */
  static Step learned(LearningStep step, CubeSurvey spectra, StepContext context) {
    return split(
        step,
        spectra.axis(),
        (part, stretch) ->
            stretch.axis().equals(spectra.axis())
                ? ((LearningStep) part).learn(spectra, context)
                : ((LearningStep) part).learn(spectra.within(stretch), stretch.of(context)));
  }

  static Tile apply(Step step, Tile spectra, Neighbors neighbors, StepContext context) {
    if (step instanceof NeighborhoodStep near) {
      return near.apply(spectra, neighbors, context);
    }
    return ((SpectrumStep) step).apply(spectra, context);
  }

  static Tile undefined(Tile spectra) {
    Tile result = spectra.blank();
    Arrays.stream(result.rows()).forEach(row -> Arrays.fill(row, Double.NaN));
    return result;
  }

  private static Step split(Step step, Axis axis, BiFunction<Step, Stretch, Step> ready) {
    Stretch whole = new Stretch(IntStream.range(0, axis.size()).toArray(), axis);
    List<Stretch> stretches = step instanceof AlongSpectrum ? Stretch.all(axis) : List.of(whole);
    if (stretches.size() == 1
        || !step.resultAxis(axis).equals(axis)
        || PlacedStep.partOf(step, stretches.get(0).axis(), axis).isEmpty()) {
      return ready.apply(step, whole);
    }
    if (step instanceof RegionStep ranged && !ranged.regions().isEmpty()) {
      Range.mask("regions", ranged.regions(), axis);
      if (stretches.stream().anyMatch(stretch -> regionsIn(ranged, stretch).isEmpty())) {
        return new Joined(List.of(whole), List.of(ready.apply(step, whole)), WHOLE);
      }
    }
    PlainArrays.requireChannels(
        step, stretches.stream().mapToInt(stretch -> stretch.axis().size()).max().orElseThrow());
    List<Step> parts = new ArrayList<>();
    for (Stretch stretch : stretches) {
      Step placed = PlacedStep.partOf(step, stretch.axis(), axis).orElseThrow();
      Step part =
          placed instanceof RegionStep ranged
              ? ranged.withRegions(regionsIn(ranged, stretch))
              : placed;
      parts.add(
          stretch.axis().size() < step.minimumChannels()
              ? tooShort(step.minimumChannels())
              : ready.apply(part, stretch));
    }
    return new Joined(stretches, parts, "");
  }

  private static List<Range> regionsIn(RegionStep step, Stretch stretch) {
    return step.regions().stream()
        .filter(range -> Arrays.stream(stretch.axis().values()).anyMatch(range::contains))
        .toList();
  }

  private static SpectrumStep tooShort(int needed) {
    return (spectra, context) -> {
      context.note("This stretch is NaN, as the step needs " + needed + " channels or more.");
      return undefined(spectra);
    };
  }

  /** It reaches no further than its parts do, so it need not start a pass of its own. */
  private record Joined(List<Stretch> stretches, List<Step> parts, String note)
      implements NeighborhoodStep {
    @Override
    public Reach reach(Geometry geometry) {
      return parts.stream()
          .flatMap(
              part ->
                  part instanceof NeighborhoodStep near
                      ? Stream.of(near.reach(geometry))
                      : Stream.empty())
          .reduce(Reach.NONE, (a, b) -> new Reach(Math.max(a.x(), b.x()), Math.max(a.y(), b.y())));
    }

    @Override
    public int largestTile() {
      return parts.stream().mapToInt(Step::largestTile).min().orElseThrow();
    }

    @Override
    public Tile apply(Tile spectra, Neighbors neighbors, StepContext context) {
      if (!note.isEmpty()) {
        context.note(note);
      }
      double[][] rows = new double[spectra.channels()][];
      for (int i = 0; i < parts.size(); i++) {
        Stretch stretch = stretches.get(i);
        Tile done =
            Stretches.apply(
                parts.get(i), stretch.of(spectra), stretch.of(neighbors), stretch.of(context));
        System.arraycopy(done.rows(), 0, rows, stretch.channels()[0], done.channels());
      }
      return spectra.withRows(rows);
    }
  }
}
