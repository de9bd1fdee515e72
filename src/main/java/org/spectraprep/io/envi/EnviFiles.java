package org.spectraprep.io.envi;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spectraprep.io.bytes.Encodings;
import org.spectraprep.io.spi.FileNames;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.spectra.DataException;

/** Finds the other half of an ENVI image: name.hdr or name.img.hdr, beside name.img or the like. */
final class EnviFiles {
  private static final List<String> DATA_EXTENSIONS =
      List.of("dat", "img", "", "raw", "bsq", "bil", "bip", "bin", "sli", "cube", "envi");

  /** Names that only an image has, or that other programs try before .dat. */
  private static final List<String> RIVAL_EXTENSIONS =
      List.of("", "img", "bsq", "bil", "bip", "sli");

  private static final Pattern SIGNATURE =
      Pattern.compile(
          "(?i)\\s*+(?:[;#].*+\\s++){0,100}+ENVI(?:[ \\t]*(?:\\R|$)|\\s+(?:description|samples))");

  private EnviFiles() {}

  static boolean isHeader(byte[] head) {
    return SIGNATURE.matcher(Encodings.decode(head)).lookingAt();
  }

  /** The file itself if it is a header. */
  static Optional<Path> header(Path file) {
    Stream<Path> beside =
        DATA_EXTENSIONS.contains(FileNames.extension(file))
            ? Stream.of(FileNames.withExtension(file, "hdr"))
            : Stream.empty();
    return Stream.concat(Stream.of(file, ownHeader(file)), beside)
        .flatMap(EnviFiles::spellings)
        .filter(EnviFiles::startsAsHeader)
        .findFirst();
  }

  /** The files beside a header that may hold its data, the likeliest first. */
  static List<Path> data(Path header) {
    return DATA_EXTENSIONS.stream()
        .map(extension -> FileNames.withExtension(header, extension))
        .map(FileNames::inAnyCase)
        .filter(file -> Files.isRegularFile(file) && !file.equals(header))
        .distinct()
        .toList();
  }

  /**
   * The files beside a header to be saved that would rival its .dat: the old header's data under
   * another name, and a header that is named after the .dat. Refuses a rival that is not the old
   * header's to give up.
   */
  static List<Path> outdated(Path header) {
    Path data = FileNames.withExtension(header, "dat");
    List<Path> outdated = new ArrayList<>();
    for (String extension : DATA_EXTENSIONS) {
      Path twin = FileNames.withExtension(header, extension);
      if (twin.equals(data) || !Files.isRegularFile(twin)) {
        continue;
      }
      if (describes(header, twin) && (extension.isEmpty() || !startsAsHeader(ownHeader(twin)))) {
        outdated.add(twin);
      } else if (RIVAL_EXTENSIONS.contains(extension) && !startsAsHeader(ownHeader(twin))) {
        throw new DataException(
            "Cannot write "
                + header
                + ": other programs would take "
                + twin.getFileName()
                + " for its data. Choose another name, or move that file.");
      }
    }
    if (startsAsHeader(ownHeader(data))
        && !Files.exists(FileNames.withExtension(ownHeader(data), "dat"))) {
      outdated.add(ownHeader(data));
    }
    return outdated;
  }

  private static boolean describes(Path header, Path data) {
    try {
      return startsAsHeader(header)
          && EnviLayout.of(EnviHeader.parse(Encodings.readSmall(header, ""))).size()
              == (double) Files.size(data);
    } catch (IOException | DataException unreadable) {
      return false;
    }
  }

  private static Path ownHeader(Path data) {
    return FileNames.sibling(data, FileNames.name(data) + ".hdr");
  }

  /** Listing the folder for each of its files would take quadratic time. */
  private static Stream<Path> spellings(Path file) {
    return FileNames.extension(file).equals("hdr")
        ? Stream.of(
            file, FileNames.withExtension(file, "HDR"), FileNames.withExtension(file, "Hdr"))
        : Stream.of(file);
  }

  private static boolean startsAsHeader(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return isHeader(in.readNBytes(512));
    } catch (IOException e) {
      throw new DataException("Cannot open " + file + ": " + ReadErrors.reason(e), e);
    }
  }
}
