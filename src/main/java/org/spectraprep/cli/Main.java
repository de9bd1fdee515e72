package org.spectraprep.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Version;
import picocli.CommandLine;

/** The entry point. Exit codes: 0 for success, 1 for bad data, 2 for bad usage. */
@CommandLine.Command(
    name = "spectraprep",
    description = "Cleans Raman maps and other spectra.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    subcommands = {
      RunCommand.class,
      BatchCommand.class,
      ShowRecipeCommand.class,
      ConvertCommand.class,
      InfoCommand.class,
      MethodsCommand.class,
      HelpCommand.class,
      DemoCommand.class
    })
public final class Main {
  private static final int BAD_DATA = 1;
  private static final int BAD_USAGE = 2;
  private static final String OUT_OF_MEMORY =
      "Out of memory. Use fewer --threads, or give Java more, as in java -Xmx4g -jar.";

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    System.exit(
        run(
            new PrintWriter(System.out, true, Charset.defaultCharset()),
            new PrintWriter(System.err, true, Charset.defaultCharset()),
            args));
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line = new CommandLine(new Main()).setOut(out).setErr(err).setExpandAtFiles(false);
    line.getCommandSpec().version("SpectraPrep " + Version.CURRENT);
    line.setParameterExceptionHandler(
        (e, given) ->
            fail(
                err,
                e.getMessage()
                    + ". See '"
                    + e.getCommandLine().getCommandSpec().qualifiedName()
                    + " --help'.",
                BAD_USAGE));
    line.setExecutionExceptionHandler(
        (e, command, parsed) -> {
          if (e instanceof ParameterException || e instanceof DataException) {
            return fail(
                err,
                String.valueOf(e.getMessage()),
                e instanceof ParameterException ? BAD_USAGE : BAD_DATA);
          }
          return fail(
              err,
              (e.getCause() instanceof OutOfMemoryError
                  ? OUT_OF_MEMORY
                  : "Failed unexpectedly: " + e),
              BAD_DATA);
        });
    try {
      return line.execute(args);
    } catch (OutOfMemoryError e) {
      return fail(err, OUT_OF_MEMORY, BAD_DATA);
    } finally {
      out.flush();
    }
  }

  private static int fail(PrintWriter err, String cause, int code) {
    err.println("Error: " + cause.replaceAll("\\s*\\R\\s*", " "));
    err.flush();
    return code;
  }
}
