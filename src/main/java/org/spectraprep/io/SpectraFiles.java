package org.spectraprep.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Picture;
import org.spectraprep.spectra.PlanarStore;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Scratch;

/** Opens a file by its content, and saves one by its extension. */
public final class SpectraFiles {
  private static final int HEAD_BYTES = 4096;
  private static final List<SpectraReader> READERS =
      List.of(new WdfReader(), new TiffReader(), new EnviReader(), new TableReader());

  private SpectraFiles() {}

  /** The cube may read from the file on demand, so the caller closes it. */
  public static Cube open(Path file) {
    return open(ReadRequest.of(file));
  }

  public static Cube open(ReadRequest request) {
    Path file = request.file();
    try (InputStream in = Files.newInputStream(file)) {
      byte[] head = in.readNBytes(HEAD_BYTES);
      if (head.length == 0) {
        throw new DataException("The file is empty. Export or copy it again.");
      }
      return READERS.stream()
          .filter(reader -> reader.recognizes(file, head))
          .findFirst()
          .orElseThrow(
              () ->
                  new DataException(
                      "It is in no format that SpectraPrep reads. Export it as text or ENVI."))
          .read(request);
    } catch (IOException e) {
      throw new DataException("Cannot read " + file + ": " + reason(e), e);
    } catch (DataException e) {
      throw new DataException("Cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  /** Refuses a target that {@link #save} would refuse, so that no work is wasted on it. */
  public static void checkTarget(Path file, boolean overwrite) {
    for (Path target : writerFor(file).files(file)) {
      PendingFiles.checkTarget(target, overwrite);
    }
  }

  /** Every file that saving to this name writes. */
  public static List<Path> filesOf(Path file) {
    return writerFor(file).files(file);
  }

  /** Saves whole or not at all. */
  public static void save(Cube cube, Path file, boolean overwrite, Progress progress) {
    checkTarget(file, overwrite);
    if (cube.store() instanceof PlanarStore planes) {
      PendingFiles.write(
          file, pending -> writerFor(file).write(cube, planes, file, pending, progress));
    } else {
      try (Cube planar = scratchBeside(file).copy(cube, progress)) {
        save(planar, file, overwrite, progress);
      }
    }
  }

  /** Saves images that are not spectra, as TIFF. */
  public static void save(Picture picture, Metadata metadata, Path file, boolean overwrite) {
    checkPictureTarget(file, overwrite);
    PendingFiles.write(
        file,
        pending -> TiffWriter.write(StackWriter.image(picture, metadata), pending.open(file)));
  }

  public static void checkPictureTarget(Path file, boolean overwrite) {
    if (!(writerFor(file) instanceof TiffWriter)) {
      throw new ParameterException(
          file + " would hold images, not spectra. Give it the extension .tif.");
    }
    checkTarget(file, overwrite);
  }

  /** Working data goes beside the output, as the system's temporary folder is often small. */
  public static Scratch scratchBeside(Path file) {
    return new Scratch(PendingFiles.folderOf(file));
  }

  private static SpectraWriter writerFor(Path file) {
    return switch (FileNames.extension(file)) {
      case "tif", "tiff" -> new TiffWriter();
      case "hdr" -> new EnviWriter();
      case "csv" -> new CsvWriter();
      default ->
          throw new ParameterException(
              "Cannot tell the format from the name "
                  + file
                  + ". End it in .tif, .hdr (ENVI) or .csv.");
    };
  }

  static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "There is no such file. Check the name.";
    }
    return e instanceof AccessDeniedException ? "Permission is denied." : e.getMessage() + ".";
  }
}
