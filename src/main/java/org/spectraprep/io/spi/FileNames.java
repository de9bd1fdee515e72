package org.spectraprep.io.spi;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** The parts of a file's name. */
public final class FileNames {
  private FileNames() {}

  public static String stem(Path file) {
    return stem(String.valueOf(file.getFileName()));
  }

  /** The name without an extension; "2.5 mW" has none. */
  public static String stem(String name) {
    return name.replaceFirst("(?<=.)\\.[A-Za-z0-9]{1,5}$", "");
  }

  /** In lower case, without the dot; empty if there is none. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.substring(Math.min(name.length(), stem(name).length() + 1))
        .toLowerCase(Locale.ROOT);
  }

  /** The name that a gzipped file had before it was packed. */
  public static Path unpacked(Path file) {
    return extension(file).equals("gz") ? withExtension(file, "") : file;
  }

  /** The file, or else one beside it whose name differs only in letter case. */
  public static Path inAnyCase(Path file) {
    String name = String.valueOf(file.getFileName());
    String[] siblings =
        Files.exists(file)
            ? null
            : folderOf(file).toFile().list((folder, other) -> other.equalsIgnoreCase(name));
    return siblings == null || siblings.length != 1 ? file : file.resolveSibling(siblings[0]);
  }

  public static Path withExtension(Path file, String extension) {
    return file.resolveSibling(stem(file) + (extension.isEmpty() ? "" : "." + extension));
  }

  public static Path folderOf(Path file) {
    Path absolute = file.toAbsolutePath();
    return Objects.requireNonNullElse(absolute.getParent(), absolute);
  }
}
