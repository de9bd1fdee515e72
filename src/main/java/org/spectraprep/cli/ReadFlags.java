package org.spectraprep.cli;

import java.nio.file.Path;
import java.util.Locale;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.options.ReadSettings;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.store.Scratch;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives a subcommand one flag for each read option. */
final class ReadFlags implements CommandLine.IModelTransformer {
  /** Opens a file with the flags that the subcommand was given. */
  static Source open(CommandLine line, Path file, Scratch scratch, Progress progress) {
    ReadSettings read = new ReadSettings();
    for (Setting setting : read.settings()) {
      OptionSpec given = line.getParseResult().matchedOption("--" + setting.key());
      if (given != null) {
        setting.set(String.valueOf(given.<Object>getValue()));
      }
    }
    return read.open(file, scratch, progress, ReadRequest.Chooser.USUAL);
  }

  @Override
  public CommandSpec transform(CommandSpec command) {
    for (Setting setting : new ReadSettings().settings()) {
      String choices =
          setting.choices().isEmpty()
              ? ""
              : " One of " + String.join(", ", setting.choices()) + ".";
      command.addOption(
          OptionSpec.builder("--" + setting.key())
              .type(setting.type() == boolean.class ? boolean.class : String.class)
              .paramLabel(setting.key().toUpperCase(Locale.ROOT))
              .description(setting.help() + choices)
              .build());
    }
    return command;
  }
}
