package org.spectraprep.io;

import java.nio.file.Path;
import java.util.Locale;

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

  static Path withExtension(Path file, String extension) {
    return file.resolveSibling(stem(file) + (extension.isEmpty() ? "" : "." + extension));
  }
}
