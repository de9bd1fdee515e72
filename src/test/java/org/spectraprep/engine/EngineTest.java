package org.spectraprep.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.commands.job.Source;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.NeighborhoodStep;
import org.spectraprep.methods.Neighbors;
import org.spectraprep.methods.Reach;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.recipe.Recipe;
import org.spectraprep.simulation.MapKind;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Scale;
import org.spectraprep.spectra.Stacking;
import org.spectraprep.spectra.Tile;
import org.spectraprep.spectra.store.Scratch;
import org.spectraprep.testing.Runs;

class EngineTest {
  /** Two layers of 70 x 30 span several blocks; each pixel holds its own number. */
  private static final Geometry LAYERED =
      new Geometry(70, 30, new Stacking(Stacking.Dimension.SLICES, 1, 2), Scale.NONE);

  private static final Cube NUMBERED =
      Cube.of(
          LAYERED,
          Axis.channels(2),
          Metadata.named("x"),
          p -> new double[] {p == 500 ? Double.NaN : p, p == 500 ? Double.NaN : 1});

  private static Result run(Cube cube, Step step) {
    return Engine.standard().run(cube, List.of(Stage.of("test", step)));
  }

  @Test
  void aStepSeesAnAscendingAxisWithItsGapsBridged() {
    Cube cube =
        Cube.of(new Axis(new double[] {4, 1, 2, 0}, ""), new double[] {8, 2, Double.NaN, 0});
    SpectrumStep runningSum =
        (tile, context) ->
            tile.mapSpectra(
                (column, y) -> {
                  Arrays.parallelPrefix(y, Double::sum);
                  return y;
                });
    Cube result = run(cube, runningSum).cube();
    assertThat(result.axis()).isEqualTo(cube.axis());
    assertThat(result.spectrum(0)).containsExactly(14, 2, Double.NaN, 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "baseline.arpls",
        "baseline.erpls scope=pixel",
        "baseline.drpls",
        "baseline.imodpoly",
        "baseline.mpls",
        "baseline.snip\nsmooth.savgol\nscatter.snv"
      })
  void aTileKeepsNothingOfThoseBefore(String recipe) {
    SimulatedMap map = new SimulatedMap(MapKind.CELLS, 32, 12, 100, 1);
    Cube result =
        Recipe.parse(recipe)
            .job()
            .run(Source.of(map.measured()), new Engine(1, Progress.NONE, Scratch.SYSTEM))
            .cube();
    for (int p = 130; p < result.pixels(); p += 50) {
      assertThat(result.spectrum(p))
          .isEqualTo(Runs.corrected(recipe, map.axis(), map.truth(p).measured()));
    }
  }

  @Test
  void neighboursStopAtEdgesLayersAndDeadPixels() {
    NeighborhoodStep belowLeft =
        new NeighborhoodStep() {
          @Override
          public Reach reach(Geometry geometry) {
            return new Reach(1, 1);
          }

          @Override
          public Tile apply(Tile spectra, Neighbors neighbors, StepContext context) {
            Neighbors.Shifted shifted = neighbors.at(new Reach.Offset(-1, 1));
            return shifted
                .spectra()
                .mapSpectra((column, y) -> new double[] {y[0], shifted.present()[column] ? 1 : 0});
          }
        };
    Cube result = run(NUMBERED, belowLeft).cube();
    IntStream.range(0, 4200)
        .filter(p -> p != 500)
        .forEach(
            p -> {
              boolean present = p % 70 > 0 && p % 2100 < 2030 && p + 69 != 500;
              assertThat(result.spectrum(p)).containsExactly(present ? p + 69 : p, present ? 1 : 0);
            });
  }

  @Test
  void learningLeavesOutDeadPixelsAndCanBeConfinedToASelection() {
    List<double[]> means = new ArrayList<>();
    LearningStep learner =
        (spectra, context) -> {
          means.add(spectra.mean());
          Tile sample = spectra.sample(50);
          assertThat(sample.row(0))
              .containsExactly(Arrays.stream(sample.pixels()).asDoubleStream().toArray());
          return SpectrumStep.UNCHANGED;
        };
    BitSet selected = new BitSet();
    selected.set(10, 13);
    Engine.standard()
        .run(
            NUMBERED,
            List.of(
                Stage.of("all", learner),
                new Stage(
                    "some",
                    "",
                    List.of(learner),
                    (current, earlier, progress) -> current.only(selected))));
    assertThat(means)
        .containsExactly(new double[] {(4199 * 2100 - 500) / 4199.0, 1}, new double[] {11, 1});
  }

  @Test
  void cancellingStopsTheRunEarly() {
    AtomicInteger tiles = new AtomicInteger();
    SpectrumStep counting =
        (tile, context) -> {
          tiles.incrementAndGet();
          return tile;
        };
    Engine engine = new Engine(1, Progress.cancelledWhen(() -> tiles.get() > 0), Scratch.SYSTEM);
    assertThatThrownBy(() -> engine.run(NUMBERED, List.of(Stage.of("test", counting))))
        .isInstanceOf(CancellationException.class);
    assertThat(tiles).hasValue(1);
  }

  @Test
  void reportsWhichPixelsDidNotConverge() {
    Cube cube =
        Cube.of(Axis.channels(1000), new double[1000], PlainSpectra.bench(0.01, 1).measured());
    Report report = Runs.run("baseline.arpls iterations=1", cube).report();
    assertThat(report.lines())
        .containsExactly(
            "baseline.arpls: 1 of 2 spectra reached the iteration limit before settling.");
    assertThat(report.quality().orElseThrow().planes().get(0).values()).containsExactly(0, 1);
  }
}
