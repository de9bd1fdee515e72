package org.spectraprep.recipe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectraprep.commands.job.Source;
import org.spectraprep.engine.Engine;
import org.spectraprep.engine.Result;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.numerics.fit.Interpolation;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.testing.Runs;
import org.spectraprep.testing.Spoiled;

/** Runs the recipe of docs/corrections.md. -Dregenerate=true redraws the page's pictures. */
class CorrectionsPageTest {
  private static final Path PAGE = Path.of("docs", "corrections.md");
  private static final int SHOWN = 61;

  @TempDir Path folder;
  private List<String> steps = List.of();

  @BeforeEach
  void readTheRecipeAndPrepareItsFiles() throws IOException {
    RawMeasurement.saveReferences(folder);
    steps =
        Files.readAllLines(PAGE).stream()
            .dropWhile(line -> !line.equals("```recipe"))
            .skip(1)
            .takeWhile(line -> !line.equals("```"))
            .map(this::inFolder)
            .toList();
    Cube lamp = SpectraFiles.open(folder.resolve("lamp.csv"));
    Cube net = Runs.run(inFolder("correct.subtract from=dark.csv"), lamp).cube();
    Spoiled.file(
        folder,
        "lamp-net",
        net.axis(),
        IntStream.range(0, net.pixels()).mapToObj(net::spectrum).toArray(double[][]::new));
  }

  @Test
  void theRecipeGivesTheSamplesBandsAtTheirPlacesAndMasksTheGlass() {
    Result result = through(steps.size());

    Cube map = result.cube();
    for (int p = 0; p < map.pixels(); p++) {
      double[] y = map.spectrum(p);
      int[] known = Holes.others(Holes.of(y), y.length);
      if (RawMeasurement.isBare(p)) {
        assertThat(known).isEmpty();
        continue;
      }
      double[] found = Arrays.stream(known).mapToDouble(c -> y[c]).toArray();
      double[] truth = truth(p, map.axis().select(known));
      // The response is known only up to a factor. The shot noise has an sd of 50 to 100.
      double factor = Vectors.dot(found, truth) / Vectors.dot(truth, truth);
      assertThat(known.length).isGreaterThan(780);
      assertThat(factor).isBetween(0.9, 1.1);
      assertThat(Vectors.rmse(found, Vectors.times(factor, truth))).isLessThan(90);
    }
    assertThat(Spoiled.report(result)).doesNotContain("Warning");
  }

  @Test
  void thePageShowsEachPicture() throws IOException {
    picture("dark", "correct.channels", "correct.subtract from", 40, 1800);
    picture("response", "correct.response", "correct.stitch", 40, 1800);
    picture("axis", "axis.calibrate", "axis.align", 960, 1050);
    picture("glass", "correct.subtract scale", "correct.subtract scale", 40, 1800);
  }

  private void picture(String name, String first, String last, int from, int to)
      throws IOException {
    String link = "images/corrections-" + name + ".svg";
    if (Boolean.getBoolean("regenerate")) {
      double[] before = shown(through(indexOf(first)));
      double[] after = shown(through(indexOf(last) + 1));
      LinePlot plot =
          new LinePlot(RawMeasurement.AXIS, from, to)
              .first("before", before, after)
              .result("after", after);
      if (name.equals("glass")) {
        plot.truth("the sample", truth(SHOWN, RawMeasurement.AXIS));
      }
      Files.writeString(PAGE.resolveSibling(link), plot.svg());
    }
    assertThat(PAGE.resolveSibling(link)).isNotEmptyFile();
    assertThat(Files.readString(PAGE)).contains(link);
  }

  private Result through(int count) {
    BitSet glass = new BitSet();
    IntStream.range(0, RawMeasurement.MAP.pixels())
        .filter(RawMeasurement::isBare)
        .forEach(glass::set);
    // A recipe needs a step, and this one changes nothing.
    String recipe =
        count == 0 ? "axis.crop regions=0-2000" : String.join("\n", steps.subList(0, count));
    return Recipe.parse(recipe)
        .job()
        .run(new Source(RawMeasurement.map(), null, glass, List.of()), Engine.standard());
  }

  private int indexOf(String start) {
    return (int) steps.stream().takeWhile(step -> !step.startsWith(start)).count();
  }

  private String inFolder(String step) {
    return Arrays.stream(step.split(" "))
        .map(w -> w.startsWith("from=") ? "from=[" + folder.resolve(w.substring(5)) + "]" : w)
        .collect(Collectors.joining(" "));
  }

  private static double[] truth(int pixel, Axis axis) {
    return Arrays.stream(axis.values()).map(x -> RawMeasurement.sample(pixel, x)).toArray();
  }

  /** On the raw axis, and NaN beyond its own. */
  private static double[] shown(Result result) {
    Axis own = result.cube().axis();
    double[] x = RawMeasurement.AXIS.values();
    double[] y = Interpolation.linear(own.values(), result.cube().spectrum(SHOWN), x);
    Arrays.setAll(y, c -> x[c] < own.first() || x[c] > own.last() ? Double.NaN : y[c]);
    return y;
  }
}
