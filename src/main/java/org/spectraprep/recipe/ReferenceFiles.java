package org.spectraprep.recipe;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.spectraprep.commands.Job;
import org.spectraprep.io.SpectraFiles;

/** The files that a job's steps read besides the input: references, backgrounds and targets. */
public final class ReferenceFiles {
  private ReferenceFiles() {}

  /** Refuses an output that would replace the input or one of these, even on request. */
  public static void protect(Job job, Path input, Path output) {
    SpectraFiles.protect(input, output);
    job.commands().stream()
        .flatMap(command -> command.settings().stream())
        .filter(setting -> setting.type() == String.class && setting.choices().isEmpty())
        .flatMap(setting -> existing(setting.value()).stream())
        .forEach(
            reference ->
                SpectraFiles.protect(reference, "a reference that the recipe reads", output));
  }

  /** A key may take the title of an image or a word just as well, so only its value can tell. */
  private static Optional<Path> existing(String value) {
    try {
      return Optional.of(Path.of(value)).filter(path -> !value.isEmpty() && Files.exists(path));
    } catch (InvalidPathException noFile) {
      return Optional.empty();
    }
  }
}
