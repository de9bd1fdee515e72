package org.spectraprep.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spectraprep.io.spi.FileNames;

/** The files that are read along with another. */
public final class Companions {
  /** How the name of the data beside an ENVI header may end. */
  private static final List<String> ENVI_DATA =
      List.of("", ".img", ".dat", ".raw", ".bin", ".bsq", ".bil", ".bip", ".sli", ".cube", ".envi");

  private Companions() {}

  /** These files in their order, less those that are read along with one of them. */
  public static List<Path> without(List<Path> files) {
    Set<Path> companions = files.stream().flatMap(Companions::of).collect(Collectors.toSet());
    return files.stream().filter(file -> !companions.contains(file)).toList();
  }

  /** An ENVI header's data, or an array's axis. */
  public static Stream<Path> of(Path file) {
    Stream<Path> candidates =
        switch (FileNames.extension(file)) {
          case "hdr" ->
              ENVI_DATA.stream()
                  .flatMap(ending -> Stream.of(ending, ending.toUpperCase(Locale.ROOT)))
                  .map(ending -> FileNames.sibling(file, FileNames.stem(file) + ending));
          case "npy" -> SpectraFiles.filesOf(file).stream();
          default -> Stream.empty();
        };
    return candidates.distinct().filter(other -> !other.equals(file) && Files.isRegularFile(other));
  }
}
