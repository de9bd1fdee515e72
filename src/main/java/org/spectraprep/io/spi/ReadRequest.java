package org.spectraprep.io.spi;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.store.Scratch;

/**
 * A file or folder to open.
 *
 * @param notes hears what the reader assumed or left out
 * @param chooser picks among the items of a file when the options name none
 */
public record ReadRequest(
    Path file,
    Progress progress,
    Scratch scratch,
    Consumer<String> notes,
    ReadOptions options,
    Chooser chooser) {
  private static final int MAX_LISTED = 30;

  /** Picks one of a file's graphs, variables or blocks. */
  @FunctionalInterface
  public interface Chooser {
    Chooser USUAL = (kind, names, usual) -> usual;

    int choose(String kind, List<String> names, int usual);
  }

  public ReadRequest(Path file, Progress progress, Scratch scratch, Consumer<String> notes) {
    this(file, progress, scratch, notes, ReadOptions.AUTOMATIC, Chooser.USUAL);
  }

  public static ReadRequest of(Path file) {
    return new ReadRequest(file, Progress.NONE, Scratch.SYSTEM, note -> {});
  }

  public ReadRequest with(ReadOptions value) {
    return new ReadRequest(file, progress, scratch, notes, value, chooser);
  }

  public ReadRequest with(Path value) {
    return new ReadRequest(value, progress, scratch, notes, options, chooser);
  }

  public Metadata metadata() {
    return Metadata.named(
        Files.isDirectory(file)
            ? String.valueOf(file.toAbsolutePath().normalize().getFileName())
            : FileNames.stem(FileNames.unpacked(file)));
  }

  public void note(String text) {
    notes.accept(text);
  }

  /** The index of the item to read. Unless the user named it, a note lists the others. */
  public int choose(String kind, List<String> names, int usual) {
    String list =
        IntStream.range(0, names.size())
                .limit(MAX_LISTED)
                .mapToObj(i -> (i + 1) + " " + names.get(i))
                .collect(Collectors.joining("; "))
            + (names.size() > MAX_LISTED ? "; and so on to " + names.size() : "");
    String item = options.item();
    if (item.isEmpty()) {
      if (names.size() == 1) {
        return 0;
      }
      int chosen = chooser.choose(kind, names, usual);
      note(
          "Read "
              + kind
              + " "
              + (chosen + 1)
              + " of "
              + names.size()
              + ". The option item chooses another: "
              + list
              + ".");
      return chosen;
    }
    List<java.util.function.IntPredicate> matches =
        List.of(
            i -> item.equals(Integer.toString(i + 1)),
            i -> names.get(i).equals(item),
            i -> names.get(i).equalsIgnoreCase(item),
            i ->
                !item.matches("\\d+")
                    && names
                        .get(i)
                        .toLowerCase(Locale.ROOT)
                        .contains(item.toLowerCase(Locale.ROOT)));
    return matches.stream()
        .map(match -> IntStream.range(0, names.size()).filter(match).toArray())
        .filter(found -> found.length == 1)
        .findFirst()
        .orElseThrow(
            () ->
                ReadErrors.ambiguous(
                    "No single "
                        + kind
                        + " is called '"
                        + item
                        + "'. Set the option item to one of these numbers or names: "
                        + list
                        + "."))[0];
  }
}
