package org.spectraprep.cli;

import java.nio.file.Path;
import java.util.List;
import org.spectraprep.commands.options.ReadSettings;
import org.spectraprep.recipe.Batch;
import org.spectraprep.recipe.BatchFiles;
import org.spectraprep.spectra.DataException;
import picocli.CommandLine;

/** Runs a recipe over a folder. */
@CommandLine.Command(
    name = "batch",
    modelTransformer = ReadFlags.class,
    description = "Runs steps on every file of a folder. A rerun skips the finished ones.",
    sortOptions = false)
final class BatchCommand extends Subcommand {
  @CommandLine.Parameters(paramLabel = "FOLDER")
  private Path input = Path.of("");

  @CommandLine.Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FOLDER",
      description = "Where the results and batch-summary.csv go; created if need be.")
  private Path output = Path.of("");

  @CommandLine.Mixin private RecipeOptions options = new RecipeOptions();

  @CommandLine.Option(
      names = "--pattern",
      paramLabel = "GLOB",
      description = "Which files to take, as in \"*.wdf\". Default: all.")
  private String pattern = "*";

  @CommandLine.Option(names = "--subfolders", description = "Also takes the files in subfolders.")
  private boolean subfolders;

  @CommandLine.Option(
      names = "--format",
      paramLabel = "EXT",
      description = "The extension of the results. Default: tif.")
  private String format = "tif";

  @CommandLine.Option(
      names = "--overwrite",
      description = "Processes every file again, replacing existing results.")
  private boolean overwrite;

  @Override
  public void run() {
    Batch batch =
        new Batch(
            options.recipe(),
            new BatchFiles(input, output, pattern, subfolders, format),
            readSettings(),
            overwrite);
    List<Batch.Outcome> outcomes =
        batch.run(
            options.threads(),
            progress(),
            outcome -> out().println(String.join("\t", outcome.cells()).strip()));
    String summary = Batch.tally(outcomes) + " The summary is " + batch.summary() + ".";
    if (outcomes.stream().anyMatch(outcome -> outcome.status() == Batch.Status.FAILED)) {
      throw new DataException(summary);
    }
    out().println(summary);
  }

  private ReadSettings readSettings() {
    ReadSettings read = new ReadSettings();
    read.settings()
        .forEach(
            setting ->
                setting.set(
                    String.valueOf(
                        commandLine()
                            .getParseResult()
                            .<Object>matchedOptionValue("--" + setting.key(), setting.value()))));
    return read;
  }
}
