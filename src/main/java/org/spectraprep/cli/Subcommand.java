package org.spectraprep.cli;

import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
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
}
