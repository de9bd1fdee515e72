package org.spectraprep.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spectraprep.engine.Engine;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.recipe.Recipe;
import org.spectraprep.recipe.Recipes;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Progress;
import picocli.CommandLine.Option;

/** The options that say what to run, and on how many threads. */
final class RecipeOptions {
  @Option(
      names = "--step",
      paramLabel = "STEP",
      description = "A step, such as \"baseline.arpls lambda=1e6\". Repeat it for more.")
  private List<String> steps = new ArrayList<>();

  @Option(
      names = "--recipe",
      paramLabel = "FILE",
      description =
          "A text file with one step per line, a result whose steps to replay, or a shipped name.")
  private @Nullable String file;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  Recipe recipe() {
    if (steps.isEmpty() == (file == null)) {
      throw new ParameterException("Give either --step, once or more, or --recipe.");
    }
    return file != null ? Recipes.find(file) : Recipe.parse(String.join("\n", steps));
  }

  int threads() {
    return threads;
  }

  Engine engine(Progress progress, Path output) {
    return new Engine(threads, progress, SpectraFiles.scratchBeside(output));
  }
}
