package org.spectraprep.io.spi;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** The parts of a file's name. */
public final class FileNames {
  /** As many links in a row as Linux follows. */
  private static final int MAX_LINKS = 40;

  private FileNames() {}

  /**
   * The last part of a path. Under a locale such as C, Java cannot decode a name beyond ASCII, but
   * its URI still has the bytes, which are taken as UTF-8.
   */
  public static String name(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.indexOf('\uFFFD') < 0 && name.indexOf('?') < 0
        ? name
        : file.toUri().getPath().replaceFirst("(?s).*/([^/]+)/?$", "$1");
  }

  /** The path of a name alone: the reverse of {@link #name}. */
  public static Path of(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException unmappable) {
      String escaped =
          HexFormat.of().withPrefix("%").formatHex(name.getBytes(StandardCharsets.UTF_8));
      return Objects.requireNonNull(Path.of(URI.create("file:///" + escaped)).getFileName());
    }
  }

  public static Path sibling(Path file, String name) {
    return file.resolveSibling(of(name));
  }

  /** Where a name leads once every link is followed, whether or not a file is there yet. */
  public static Path resolved(Path file) {
    Path path = file.toAbsolutePath();
    try {
      for (int links = 0; links < MAX_LINKS && Files.isSymbolicLink(path); links++) {
        path = path.resolveSibling(Files.readSymbolicLink(path));
      }
      Path existing = path;
      while (!Files.exists(existing) && existing.getParent() != null) {
        existing = existing.getParent();
      }
      return existing.equals(path)
          ? path.toRealPath()
          : existing
              .toRealPath()
              .resolve(path.subpath(existing.getNameCount(), path.getNameCount()))
              .normalize();
    } catch (IOException unreadable) {
      return path.normalize();
    }
  }

  public static String stem(Path file) {
    return stem(name(file));
  }

  /** The name without an extension; "2.5 mW" has none. */
  public static String stem(String name) {
    return name.replaceFirst("(?<=.)\\.[A-Za-z0-9]{1,5}$", "");
  }

  /** In lower case, without the dot; empty if there is none. */
  public static String extension(Path file) {
    String name = name(file);
    return name.substring(Math.min(name.length(), stem(name).length() + 1))
        .toLowerCase(Locale.ROOT);
  }

  /** The name that a gzipped file had before it was packed. */
  public static Path unpacked(Path file) {
    return extension(file).equals("gz") ? withExtension(file, "") : file;
  }

  /** The file, or else one beside it whose name differs only in letter case. */
  public static Path inAnyCase(Path file) {
    if (Files.exists(file)) {
      return file;
    }
    String name = name(file);
    try (Stream<Path> entries = Files.list(folderOf(file))) {
      List<String> alike = entries.map(FileNames::name).filter(name::equalsIgnoreCase).toList();
      return alike.size() == 1 ? sibling(file, alike.get(0)) : file;
    } catch (IOException unlisted) {
      return file;
    }
  }

  public static Path withExtension(Path file, String extension) {
    return sibling(file, stem(file) + (extension.isEmpty() ? "" : "." + extension));
  }

  public static Path folderOf(Path file) {
    Path absolute = file.toAbsolutePath();
    return Objects.requireNonNullElse(absolute.getParent(), absolute);
  }
}
