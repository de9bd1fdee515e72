package org.spectraprep.imagej.dialog;

import java.awt.Image;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.commands.Job;
import org.spectraprep.commands.Products;
import org.spectraprep.commands.QuantityProducts;
import org.spectraprep.commands.convert.Average;
import org.spectraprep.commands.convert.Trace;
import org.spectraprep.commands.job.Source;
import org.spectraprep.engine.Engine;
import org.spectraprep.engine.Result;
import org.spectraprep.engine.Stage;
import org.spectraprep.imagej.desktop.Focus;
import org.spectraprep.imagej.desktop.PreviewSample;
import org.spectraprep.imagej.widgets.Preview;
import org.spectraprep.methods.Measurement;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Progress;

/** Previews a job that ends in quantities: their image, and the fit to the spectrum in focus. */
final class AnalysisPreviewer implements Previewer {
  private final Job job;
  private @Nullable Analysis kept;

  /**
   * A sample of the map, analysed.
   *
   * @param pixels where each spectrum of the sample lies in the map
   * @param spectra what the last step was given
   * @param image only of a map that was taken whole, and then the analysis serves every click
   */
  private record Analysis(
      BitSet selection,
      int[] pixels,
      Cube spectra,
      Measurement step,
      @Nullable Image image,
      List<String> notes) {}

  AnalysisPreviewer(Job job) {
    this.job = job;
  }

  @Override
  public Preview of(Source source, Focus focus, Progress progress) {
    Analysis analysis = kept;
    if (analysis == null
        || analysis.pixels().length < source.cube().pixels()
        || !analysis.selection().equals(source.selection())) {
      analysis = analyze(source, focus, progress);
      kept = analysis;
    }
    Trace spectrum =
        Average.of(
                focus.caption().isEmpty() ? "spectrum" : focus.caption(),
                analysis.spectra(),
                PreviewSample.placesOf(analysis.pixels(), focus.pixels()),
                progress)
            .withoutSpread();
    return new Preview(
        Stream.concat(
                Stream.of(spectrum), QuantityProducts.fitOf(analysis.step(), spectrum).stream())
            .toList(),
        analysis.spectra().metadata().valueTitle(),
        analysis.image(),
        analysis.notes());
  }

  private Analysis analyze(Source source, Focus focus, Progress progress) {
    PreviewSample sample = PreviewSample.around(source, focus.pixels(), progress);
    List<Stage> stages = job.stages(sample.source());
    int last = stages.size() - 1;
    int size = sample.pixels().length;
    boolean whole = size == source.cube().pixels();
    Engine engine = Products.engine(progress);
    try (Result before = engine.run(sample.source().cube(), stages.subList(0, last));
        Result result = engine.run(before.cube(), stages.subList(last, last + 1))) {
      List<String> notes = new ArrayList<>();
      if (!whole) {
        notes.add(
            "From a sample of "
                + size
                + " spectra; the run uses all "
                + source.cube().pixels()
                + ", and may differ.");
      }
      notes.addAll(before.report().lines());
      notes.addAll(result.report().lines());
      return new Analysis(
          source.selection(),
          sample.pixels(),
          PreviewSample.of(before.cube(), IntStream.range(0, size).toArray()),
          result.report().measurement().orElseThrow(),
          whole && size > 1 ? QuantityProducts.image(result, progress).getImage() : null,
          notes);
    }
  }
}
