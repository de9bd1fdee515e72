package org.spectraprep.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectraprep.commands.job.Source;
import org.spectraprep.engine.Engine;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.recipe.Recipe;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.store.Scratch;
import org.spectraprep.testing.Runs;

class LearningCommandTest {
  private static final Axis AXIS = Axis.even(10, 50, 5, "nm");
  private static final String CENTER = "normalize.center scope=channel";

  /** After a square root, these are x and 3x. */
  private static final Cube TRAINING = Cube.of(AXIS, multiple(AXIS, 1, 2), multiple(AXIS, 9, 2));

  private static final Cube TEST = Cube.of(AXIS, multiple(AXIS, 25, 2));

  @TempDir Path folder;

  private static double[] multiple(Axis axis, double factor, int power) {
    return Arrays.stream(axis.values()).map(x -> factor * Math.pow(x, power)).toArray();
  }

  private String from(Cube training) {
    Path file = folder.resolve("training set " + training.hashCode() + ".tif");
    SpectraFiles.save(training, file, true, Progress.NONE);
    return " learn=file from=[" + file + "]";
  }

  private static double[] first(String recipe, Cube input) {
    return Runs.run(recipe, input).cube().spectrum(0);
  }

  @Test
  void readingTheTrainingFileCanBeCancelled() {
    List<String> tasks = new ArrayList<>();
    Progress cancelsAtOnce =
        new Progress() {
          @Override
          public void report(String task, double fraction) {
            tasks.add(task);
          }

          @Override
          public boolean isCancelled() {
            return !tasks.isEmpty();
          }
        };
    assertThatThrownBy(
            () ->
                Recipe.parse(CENTER + from(TRAINING))
                    .job()
                    .run(Source.of(TEST), new Engine(1, cancelsAtOnce, Scratch.SYSTEM)))
        .isInstanceOf(CancellationException.class);
    assertThat(tasks).containsExactly("Reading");
  }

  @Test
  void learnsFromTheSelectionAndAppliesToAll() {
    Source source = new Source(TRAINING, null, BitSet.valueOf(new long[] {1}), List.of());
    assertThat(
            Recipe.parse(CENTER + " learn=selection")
                .job()
                .run(source, Engine.standard())
                .cube()
                .spectrum(1))
        .isEqualTo(multiple(AXIS, 8, 2));
  }

  @Test
  void earlierStepsReachTheTrainingSetExactlyOnce() {
    Cube rooted = Runs.run("normalize.root", TRAINING).cube();
    assertThat(first("normalize.root\n" + CENTER + from(TRAINING), TEST))
        .isEqualTo(multiple(AXIS, 3, 1));
    assertThat(first("normalize.root\n" + CENTER + from(rooted), TEST))
        .isEqualTo(multiple(AXIS, 3, 1));
    assertThat(first(CENTER + from(rooted), Runs.run("normalize.root", TEST).cube()))
        .isEqualTo(multiple(AXIS, 3, 1));
  }

  @Test
  void aTestSetCanFollowItsTrainingSetStepByStep() {
    Cube centered = Runs.run(CENTER + from(TRAINING), TEST).cube();
    assertThat(
            first(
                "normalize.zscore scope=channel" + from(Runs.run(CENTER, TRAINING).cube()),
                centered))
        .containsOnly(5);
  }

  @Test
  void refusesSetsThatWereTreatedDifferently() {
    assertThatThrownBy(
            () -> first(CENTER + from(TRAINING), Runs.run("normalize.root", TEST).cube()))
        .hasMessageContainingAll("through no steps", "normalize.root");
    assertThatThrownBy(() -> first(CENTER + from(Runs.run("scatter.snv", TRAINING).cube()), TEST))
        .hasMessageContaining("scatter.snv");
  }

  @Test
  void resamplesAnotherAxisWhichNeedCoverOnlyWhatACropKeeps() {
    Axis other = Axis.even(55, 15, 4, "nm");
    String line = CENTER + from(Cube.of(other, multiple(other, 1, 1), multiple(other, 3, 1)));
    Cube input = Cube.of(AXIS, multiple(AXIS, 5, 1));
    assertThat(first("axis.crop regions=20-50\n" + line, input))
        .containsExactly(new double[] {60, 90, 120, 150}, within(1e-4));
    assertThatThrownBy(() -> first(line, input)).hasMessageContaining("cover 55 to 15 nm");
    assertThatThrownBy(() -> first(line, Cube.of(Axis.even(20, 50, 5, "cm-1"), new double[5])))
        .hasMessageContaining("same unit");
  }

  @ParameterizedTest
  @CsvSource({
    "learn=selection, needs a selection",
    "learn=image from=absent, No image called 'absent'",
    "learn=file from=absent.csv, no file 'absent.csv'",
    "learn=file, needs from",
    "from=a.csv, does not use it"
  })
  void saysWhatIsMissing(String keys, String cause) {
    assertThatThrownBy(() -> first("scatter.msc " + keys, TRAINING))
        .hasMessageStartingWith("scatter.msc: ")
        .hasMessageContaining(cause);
  }
}
