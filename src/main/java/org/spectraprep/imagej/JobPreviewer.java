package org.spectraprep.imagej;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.commands.Average;
import org.spectraprep.commands.Job;
import org.spectraprep.commands.MapImages;
import org.spectraprep.commands.Products;
import org.spectraprep.commands.Source;
import org.spectraprep.commands.Trace;
import org.spectraprep.engine.Engine;
import org.spectraprep.engine.Report;
import org.spectraprep.engine.Result;
import org.spectraprep.engine.Stage;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.numerics.Robust;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Picture;
import org.spectraprep.spectra.Progress;

/**
 * Previews steps. Those up to the last that needs other pixels run on a sample; the rest, which may
 * be slow, only on the pixels in focus.
 */
final class JobPreviewer implements Previewer {
  /** The most pixels of a selection that are processed for its mean. */
  private static final int MOST_SHOWN = 64;

  private final Job job;
  private final UnaryOperator<Source> restriction;
  private @Nullable Head kept;

  /** The sample after the first steps. It serves every click in a map that was taken whole. */
  private record Head(BitSet selection, Sample sample, Cube result, Report report) {}

  JobPreviewer(Job job, UnaryOperator<Source> restriction) {
    this.job = job;
    this.restriction = restriction;
  }

  @Override
  public Preview of(Source whole, Focus focus, Progress progress) {
    Source source = restriction.apply(whole);
    List<Stage> stages = job.stages(source);
    Engine.resultAxis(source.cube(), stages);
    int split = stages.size();
    while (split > 0
        && stages.get(split - 1).steps().stream().allMatch(SpectrumStep.class::isInstance)) {
      split--;
    }
    Head head = split == 0 ? null : head(source, focus, split, progress);
    if (head != null && job.endsInPicture()) {
      return new Preview(
          List.of(focus.raw(source, progress)),
          source.cube().metadata().valueTitle(),
          MapImages.thumbnail(head.report().pictures().get(0)),
          notes(source, head, new int[0]));
    }
    int[] places =
        Sample.spread(
            (head == null ? focus.pixels() : head.sample().find(focus.pixels())).stream().toArray(),
            MOST_SHOWN);
    Source raw = Sample.of(head == null ? source : head.sample().source(), places).source();
    Source halfway = head == null ? raw : Sample.of(Source.of(head.result()), places).source();
    List<String> notes = head == null ? new ArrayList<>() : notes(source, head, places);
    BitSet all = new BitSet();
    all.set(0, places.length);
    try (Result result =
        Products.engine(progress).run(halfway.cube(), stages.subList(split, stages.size()))) {
      notes.addAll(result.report().lines());
      notes.addAll(measures(result.report(), all.stream().toArray()));
      String place =
          places.length < focus.pixels().cardinality()
              ? "mean of " + places.length + " of the " + focus.pixels().cardinality() + " pixels"
              : focus.caption();
      Trace mean = Average.of("", result.cube(), all, progress);
      Trace line =
          new Trace(
              place.isEmpty() ? "result" : "result, " + place,
              Trace.RESULT,
              mean.axis(),
              mean.values(),
              null);
      return new Preview(
          line.against(Average.of("raw", raw.cube(), all, progress), job.subtracts()),
          result.cube().metadata().valueTitle(),
          null,
          notes);
    }
  }

  private Head head(Source source, Focus focus, int split, Progress progress) {
    Head head = kept;
    if (head != null
        && Sample.isTakenWhole(source.cube())
        && head.selection().equals(source.selection())) {
      return head;
    }
    Sample sample = Sample.around(source, focus.pixels(), progress);
    try (Result result =
        Products.engine(progress)
            .run(sample.source().cube(), job.stages(sample.source()).subList(0, split))) {
      Cube inMemory =
          Sample.of(Source.of(result.cube()), IntStream.range(0, sample.pixels().length).toArray())
              .source()
              .cube();
      head = new Head(source.selection(), sample, inMemory, result.report());
    }
    kept = head;
    return head;
  }

  private static List<String> notes(Source source, Head head, int[] places) {
    List<String> notes = new ArrayList<>(head.report().lines());
    notes.addAll(measures(head.report(), places));
    if (head.result().pixels() < source.cube().pixels()) {
      notes.add(
          0,
          "From a sample of "
              + head.result().pixels()
              + " spectra; the run uses all "
              + source.cube().pixels()
              + ", and may differ a little.");
    }
    return notes;
  }

  /** What the steps measured at these pixels, such as a lambda chosen for each. */
  private static List<String> measures(Report report, int[] places) {
    Map<String, List<float[]>> layersOf = new LinkedHashMap<>();
    for (Picture.Plane plane : report.quality().map(Picture::planes).orElse(List.of())) {
      layersOf
          .computeIfAbsent(
              plane.label().replaceFirst(", layer \\d+$", ""), name -> new ArrayList<>())
          .add(plane.values());
    }
    List<String> measures = new ArrayList<>();
    layersOf.forEach(
        (name, layers) -> {
          int size = layers.get(0).length;
          double[] values =
              Arrays.stream(places)
                  .mapToDouble(p -> layers.get(p / size)[p % size])
                  .filter(Double::isFinite)
                  .toArray();
          // A counted condition has an image too, but the report's lines have already told of it.
          String condition = " spectra " + name.substring(name.indexOf(": ") + 2) + ".";
          if (values.length > 0
              && report.lines().stream().noneMatch(line -> line.endsWith(condition))) {
            measures.add(
                name
                    + " here: "
                    + Numbers.rounded(Robust.median(values), 3)
                    + (values.length > 1 ? " (median)." : "."));
          }
        });
    return measures;
  }
}
