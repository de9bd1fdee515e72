package org.spectraprep.recipe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.io.Companions;
import org.spectraprep.io.spi.FileNames;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.ParameterException;

/**
 * Which files a batch reads, and where each result goes.
 *
 * @param pattern chooses files by name, as in {@code *.wdf}; case is ignored
 * @param format the extension of the results
 */
public record BatchFiles(
    Path input, Path output, String pattern, boolean subfolders, String format) {
  static final String SUMMARY = "batch-summary.csv";

  /** Each input with its result's name, in order. */
  Map<Path, Path> targets() {
    List<Path> files = list();
    Map<Path, Path> targets = new LinkedHashMap<>();
    files.forEach(file -> targets.put(file, target(file, FileNames.stem(file))));
    // Both map.wdf and map.txt need a result of their own, and then so does map.txt.csv. Each
    // round renames another file, so the rounds end.
    for (boolean renamed = true; renamed; ) {
      Map<String, Long> uses =
          Stream.concat(targets.values().stream(), Stream.of(output.resolve(SUMMARY)))
              .collect(Collectors.groupingBy(BatchFiles::folded, Collectors.counting()));
      renamed = false;
      for (Path file : files) {
        Path plain = target(file, FileNames.stem(file));
        Path full = target(file, FileNames.name(file));
        renamed |=
            uses.getOrDefault(folded(plain), 0L) > 1 && !full.equals(targets.put(file, full));
      }
    }
    numberRepeats(targets);
    Set<Path> inputs = files.stream().map(FileNames::resolved).collect(Collectors.toSet());
    if (targets.values().stream().map(FileNames::resolved).anyMatch(inputs::contains)) {
      throw amongInputs();
    }
    return targets;
  }

  /** Even whole names may differ in case alone. */
  private void numberRepeats(Map<Path, Path> targets) {
    Set<String> taken = new HashSet<>(Set.of(folded(output.resolve(SUMMARY))));
    targets.replaceAll(
        (file, wanted) ->
            IntStream.rangeClosed(1, targets.size() + 1)
                .mapToObj(
                    n -> n == 1 ? wanted : target(file, FileNames.name(file) + " (" + n + ")"))
                .filter(target -> taken.add(folded(target)))
                .findFirst()
                .orElseThrow());
  }

  private static ParameterException amongInputs() {
    return new ParameterException(
        "The results would land among the inputs. Choose another folder for them.");
  }

  private Path target(Path file, String stem) {
    return FileNames.sibling(output.resolve(input.relativize(file)), stem + "." + format);
  }

  private List<Path> list() {
    if (!Files.isDirectory(input)) {
      throw new DataException("There is no folder " + input + ". Check the name.");
    }
    PathMatcher matcher = matcher();
    try {
      if (Files.exists(output) && Files.isSameFile(input, output)) {
        throw amongInputs();
      }
      List<Path> found = new ArrayList<>();
      collect(
          input,
          file -> matcher.matches(FileNames.of(FileNames.name(file).toLowerCase(Locale.ROOT))),
          found);
      List<Path> files = Companions.without(found);
      if (files.isEmpty()) {
        throw new DataException(
            "No file in " + input + " matches " + pattern + ". Check the folder and the pattern.");
      }
      return files;
    } catch (IOException e) {
      throw new DataException("Cannot list " + e.getMessage() + ". Check its permissions.", e);
    }
  }

  /** Links to folders are not followed, so the walk ends. */
  private void collect(Path folder, Predicate<Path> wanted, List<Path> files) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry :
          entries.filter(path -> !FileNames.name(path).startsWith(".")).sorted().toList()) {
        if (!Files.isDirectory(entry)) {
          if (wanted.test(entry) && !FileNames.name(entry).equals(SUMMARY)) {
            files.add(entry);
          }
        } else if (subfolders
            && !Files.isSymbolicLink(entry)
            && !(Files.exists(output) && Files.isSameFile(entry, output))) {
          collect(entry, wanted, files);
        }
      }
    }
  }

  private PathMatcher matcher() {
    try {
      return input.getFileSystem().getPathMatcher("glob:" + pattern.toLowerCase(Locale.ROOT));
    } catch (PatternSyntaxException e) {
      throw new ParameterException(
          "'" + pattern + "' is no file pattern. Write one such as *.wdf or *.{wdf,spc}.", e);
    }
  }

  /** Many file systems ignore case. */
  private static String folded(Path path) {
    return path.toUri().getPath().toLowerCase(Locale.ROOT);
  }
}
