package org.spectraprep.bench;

import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.commands.job.Source;
import org.spectraprep.engine.Engine;
import org.spectraprep.engine.Result;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.recipe.Recipe;
import org.spectraprep.simulation.MapKind;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.simulation.Truth;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.store.Scratch;

/** Times recipes through the engine, on simulated maps held in memory. */
final class Timing {
  private Timing() {}

  /** A tablet map on an even axis, without spikes. */
  static Cube map(int width, int height, int channels) {
    SimulatedMap map = new SimulatedMap(MapKind.TABLET, width, height, channels, 1);
    Cube lazy = map.cube(Truth::withoutSpikes);
    List<String> classes =
        IntStream.range(0, lazy.pixels()).mapToObj(p -> Integer.toString(p % 3)).toList();
    return Scratch.SYSTEM.copy(
        new Cube(
            lazy.geometry(),
            Axis.even(400, 1800, channels, Axis.WAVENUMBER),
            lazy.metadata().withLabels(classes),
            lazy.store()),
        Progress.NONE);
  }

  static Result run(String recipe, Cube input, int threads) {
    return Recipe.parse(recipe)
        .job()
        .run(Source.of(input), new Engine(threads, Progress.NONE, Scratch.SYSTEM));
  }

  /** The spectra/s over as many runs as take the time given, and over one at least. */
  static double rate(String recipe, Cube input, int threads, double seconds) {
    int runs = 0;
    double spent = 0;
    do {
      spent += seconds(() -> run(recipe, input, threads).close());
      runs++;
    } while (spent < seconds && runs < 10_000);
    return (double) runs * input.pixels() / spent;
  }

  static boolean learns(String step, Cube map) {
    return Recipe.parse(step).job().stages(Source.of(map)).get(0).steps().stream()
        .anyMatch(LearningStep.class::isInstance);
  }

  static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }
}
