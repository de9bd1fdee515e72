package org.spectraprep.cli;

import java.nio.file.Path;
import org.spectraprep.commands.job.Source;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.spectra.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Saves a file in another format. */
@Command(
    name = "convert",
    modelTransformer = ReadFlags.class,
    description = "Saves a file in the format that the output's extension names.")
final class ConvertCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "INPUT")
  private Path input = Path.of("");

  @Parameters(index = "1", paramLabel = "OUTPUT")
  private Path output = Path.of("");

  @Option(names = "--overwrite", description = "Replaces an existing output file.")
  private boolean overwrite;

  @Override
  public void run() {
    SpectraFiles.protect(input, output);
    SpectraFiles.checkTarget(output, overwrite);
    Progress progress = progress();
    try (Source source =
        ReadFlags.open(commandLine(), input, SpectraFiles.scratchBeside(output), progress)) {
      source.notes().forEach(out()::println);
      SpectraFiles.save(source.cube(), output, overwrite, progress);
    }
  }
}
