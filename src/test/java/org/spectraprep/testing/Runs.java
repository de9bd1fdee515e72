package org.spectraprep.testing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectraprep.engine.Result;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.recipe.Recipe;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;

/** Short ways to run recipe text, by the path that users take. */
public final class Runs {
  private Runs() {}

  public static Result run(String recipe, Cube input) {
    return Recipe.parse(recipe).run(input);
  }

  public static double[] corrected(String recipe, double[] spectrum) {
    return corrected(recipe, Axis.channels(spectrum.length), spectrum);
  }

  public static double[] corrected(String recipe, Axis axis, double[] spectrum) {
    return run(recipe, Cube.of(axis, spectrum)).cube().spectrum(0);
  }

  /** Input less result: for a baseline step, the baseline. */
  public static double[] removed(String recipe, double[] spectrum) {
    Cube input = Cube.of(Axis.channels(spectrum.length), spectrum);
    return input.minus(run(recipe, input).cube()).spectrum(0);
  }

  /**
   * The RMSE of a baseline step on the plain test spectrum with noise sd 0.01: median of 5 seeds.
   */
  public static double benchError(String recipe) {
    return Robust.median(
        IntStream.range(0, 5)
            .mapToObj(seed -> PlainSpectra.bench(0.01, seed))
            .mapToDouble(truth -> Vectors.rmse(removed(recipe, truth.measured()), truth.baseline()))
            .toArray());
  }

  /** Every value, as {@code [channel][pixel]}. */
  public static float[][] values(Cube cube) {
    return cube.read(0, cube.pixels());
  }

  public static double range(double[] values) {
    return Arrays.stream(values).max().orElseThrow() - Arrays.stream(values).min().orElseThrow();
  }

  public static double largestDifference(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(c -> Math.abs(a[c] - b[c])).max().orElseThrow();
  }
}
