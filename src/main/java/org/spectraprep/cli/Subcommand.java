package org.spectraprep.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Progress;
import picocli.CommandLine;

/** What every subcommand needs: somewhere to print. */
abstract class Subcommand implements Runnable {
  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;

  final CommandLine commandLine() {
    return Objects.requireNonNull(spec).commandLine();
  }

  final PrintWriter out() {
    return commandLine().getOut();
  }

  /** Progress goes to standard error, and only once a job has run for a while. */
  final Progress progress() {
    return new ConsoleProgress(commandLine().getErr());
  }

  /** Refuses to write over an input, even on request. */
  static void protect(Path input, Path output) {
    try {
      for (Path written : SpectraFiles.filesOf(output)) {
        if (Files.exists(input) && Files.exists(written) && Files.isSameFile(input, written)) {
          throw new ParameterException(
              written
                  + " is the input, which is never changed. Choose another name for the output.");
        }
      }
    } catch (IOException e) {
      throw new DataException("Cannot check " + output + ": " + e.getMessage(), e);
    }
  }
}
