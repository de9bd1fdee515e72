package org.spectraprep.imagej.dialog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.commands.Job;
import org.spectraprep.commands.MapImages;
import org.spectraprep.commands.Products;
import org.spectraprep.commands.convert.Average;
import org.spectraprep.commands.convert.Trace;
import org.spectraprep.commands.job.Source;
import org.spectraprep.engine.Engine;
import org.spectraprep.engine.Report;
import org.spectraprep.engine.Result;
import org.spectraprep.engine.Stage;
import org.spectraprep.imagej.desktop.Focus;
import org.spectraprep.imagej.desktop.PreviewSample;
import org.spectraprep.imagej.widgets.Preview;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Picture;
import org.spectraprep.spectra.Progress;

/**
 * Previews steps. Those up to the last that needs other pixels run on a sample; the rest, which may
 * be slow, only on the pixels in focus.
 */
public final class JobPreviewer implements Previewer {
  /** The most pixels of a selection that are processed for its mean. */
  private static final int MAX_SHOWN = 24;

  private final Job job;
  private final UnaryOperator<Source> restriction;
  private final AnalysisPreviewer analysis;
  private @Nullable Head kept;

  /**
   * Some pixels after the first steps. It serves every click in a map that was taken whole.
   *
   * @param pixels where each spectrum of the result lies in the map
   * @param reported where each lies in the report's images
   * @param seen how many spectra the steps saw
   */
  private record Head(
      BitSet selection, int[] pixels, Cube result, Report report, int[] reported, int seen) {}

  public JobPreviewer(Job job, UnaryOperator<Source> restriction) {
    this.job = job;
    this.restriction = restriction;
    analysis = new AnalysisPreviewer(job);
  }

  @Override
  public Preview of(Source whole, Focus focus, Progress progress) {
    Source source = restriction.apply(whole);
    List<Stage> stages = job.stages(source);
    Engine.resultAxis(source.cube(), stages);
    if (job.endsInQuantities()) {
      return analysis.of(source, focus, progress);
    }
    int split = stages.size();
    while (split > 0
        && stages.get(split - 1).steps().stream().allMatch(SpectrumStep.class::isInstance)) {
      split--;
    }
    if (split == 0) {
      Cube raw = PreviewSample.of(source.cube(), shown(focus.pixels()));
      return finish(raw, raw, stages, focus, List.of(), progress);
    }
    Head head = head(source, focus, split, progress);
    int[] places = shown(PreviewSample.placesOf(head.pixels(), focus.pixels()));
    List<String> notes = new ArrayList<>();
    if (head.seen() < source.cube().pixels()) {
      notes.add(
          "From a sample of "
              + head.seen()
              + " spectra; the run uses all "
              + source.cube().pixels()
              + ", and may differ a little.");
    }
    notes.addAll(head.report().lines());
    if (job.endsInPicture()) {
      return new Preview(
          List.of(focus.raw(source, progress)),
          source.cube().metadata().valueTitle(),
          MapImages.thumbnail(head.report().pictures().get(0)),
          notes);
    }
    notes.addAll(measures(head.report(), pick(head.reported(), places)));
    return finish(
        PreviewSample.of(source.cube(), pick(head.pixels(), places)),
        PreviewSample.of(head.result(), places),
        stages.subList(split, stages.size()),
        focus,
        notes,
        progress);
  }

  private Preview finish(
      Cube raw,
      Cube halfway,
      List<Stage> rest,
      Focus focus,
      List<String> earlierNotes,
      Progress progress) {
    BitSet all = new BitSet();
    all.set(0, raw.pixels());
    try (Result result = Products.engine(progress).run(halfway, rest)) {
      List<String> notes =
          Stream.of(
                  earlierNotes,
                  result.report().lines(),
                  measures(result.report(), all.stream().toArray()))
              .flatMap(List::stream)
              .toList();
      int wanted = focus.pixels().cardinality();
      String place =
          raw.pixels() < wanted
              ? "mean of " + raw.pixels() + " of the " + wanted + " pixels"
              : focus.caption();
      Trace mean =
          Average.of(place.isEmpty() ? "result" : "result, " + place, result.cube(), all, progress)
              .withoutSpread();
      return new Preview(
          mean.against(Average.of("raw", raw, all, progress), job.subtracts()),
          result.cube().metadata().valueTitle(),
          null,
          notes);
    }
  }

  private Head head(Source source, Focus focus, int split, Progress progress) {
    Head head = kept;
    if (head != null
        && head.pixels().length == source.cube().pixels()
        && head.selection().equals(source.selection())) {
      return head;
    }
    PreviewSample sample = PreviewSample.around(source, focus.pixels(), progress);
    try {
      head =
          run(
              sample.source(),
              split,
              IntStream.range(0, sample.pixels().length).toArray(),
              sample.pixels(),
              source.selection(),
              progress);
    } catch (DataException e) {
      if (sample.pixels().length == source.cube().pixels()) {
        throw e;
      }
      // Some steps fit the whole map only, as when a table holds a target for each pixel.
      int[] pixels = shown(focus.pixels());
      head = run(source, split, pixels, pixels, source.selection(), progress);
    }
    kept = head;
    return head;
  }

  private Head run(
      Source input, int split, int[] keep, int[] inMap, BitSet selection, Progress progress) {
    try (Result result =
        Products.engine(progress).run(input.cube(), job.stages(input).subList(0, split))) {
      return new Head(
          selection,
          inMap,
          PreviewSample.of(result.cube(), keep),
          result.report(),
          keep,
          input.cube().pixels());
    }
  }

  private static int[] shown(BitSet pixels) {
    return PreviewSample.spread(pixels.stream().toArray(), MAX_SHOWN);
  }

  private static int[] pick(int[] values, int[] places) {
    return Arrays.stream(places).map(place -> values[place]).toArray();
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
