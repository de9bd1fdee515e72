package org.spectraprep.imagej.dialog;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectraprep.commands.job.Source;
import org.spectraprep.imagej.desktop.Focus;
import org.spectraprep.imagej.desktop.PreviewSample;
import org.spectraprep.imagej.widgets.Preview;
import org.spectraprep.recipe.Recipe;
import org.spectraprep.simulation.MapKind;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.store.Scratch;
import org.spectraprep.testing.Runs;

class JobPreviewerTest {
  private static Source map(int width, int height) {
    return Source.of(
        Scratch.SYSTEM.copy(
            new SimulatedMap(MapKind.TABLET, width, height, 300, 3).measured(), Progress.NONE));
  }

  private static Preview preview(String recipe, Source source, Point pixel) {
    return new JobPreviewer(Recipe.parse(recipe).job(), UnaryOperator.identity())
        .of(source, Focus.at(source, pixel), Progress.NONE);
  }

  @Test
  void aSmallMapsPreviewIsExactlyWhatTheRunGives() {
    String recipe = "despike.nearest-neighbor\nscatter.msc\nbaseline.arpls";
    Source source = map(12, 10);
    assertThat(preview(recipe, source, new Point(11, 3)).traces().get(0).values())
        .containsExactly(Runs.run(recipe, source.cube()).cube().spectrum(47));
  }

  @Test
  void aLargeMapsPreviewLearnsFromAllOverIt() {
    Source source = map(100, 100);
    Preview preview = preview("scatter.msc", source, new Point(0, 99));
    double[] exact = Runs.run("scatter.msc", source.cube()).cube().spectrum(9900);
    assertThat(Runs.largestDifference(preview.traces().get(0).values(), exact))
        .isLessThan(0.15 * Runs.range(exact));
    assertThat(preview.notes().get(0)).contains("sample");
  }

  @Test
  void aSampleKeepsLabelsAndSelectionWithTheirSpectra() {
    Cube cube = map(9000, 1).cube();
    List<String> labels = IntStream.range(0, 9000).mapToObj(Integer::toString).toList();
    BitSet selection = new BitSet();
    selection.set(8000, 8003);
    Source source =
        new Source(cube.with(cube.metadata().withLabels(labels)), null, selection, List.of());
    PreviewSample sample =
        PreviewSample.around(source, Focus.at(source, new Point(5, 0)).pixels(), Progress.NONE);
    Cube part = sample.source().cube();
    assertThat(part.pixels()).isLessThan(1000);
    assertThat(sample.source().selection().stream().mapToObj(part.metadata().labels()::get))
        .containsExactly("8000", "8001", "8002");
    assertThat(part.spectrum(sample.source().selection().nextSetBit(0)))
        .containsExactly(cube.spectrum(8000));
  }

  @Test
  void aStepWithATargetForEachPixelIsPreviewedOnTheWholeMap(@TempDir Path folder)
      throws IOException {
    Source source = map(100, 90);
    Path targets =
        Files.write(
            folder.resolve("targets.csv"),
            Stream.concat(
                    Stream.of("amount"),
                    IntStream.range(0, 9000).mapToObj(p -> Integer.toString(p % 100)))
                .toList());
    String recipe = "normalize.osc targets=[" + targets + "]";
    assertThat(preview(recipe, source, new Point(7, 1)).traces().get(0).values())
        .containsExactly(Runs.run(recipe, source.cube()).cube().spectrum(107));
  }

  @Test
  void aStepThatEndsInAPictureShowsIt() {
    assertThat(preview("correlation.2d bins=32", map(3, 3), new Point(1, 1)).picture())
        .extracting(picture -> picture.getWidth(null))
        .isEqualTo(32);
  }

  @Test
  void whatAMethodChoseIsSaid() {
    assertThat(String.join(" ", preview("baseline.erpls", map(3, 3), new Point(1, 1)).notes()))
        .contains("lambda");
  }
}
