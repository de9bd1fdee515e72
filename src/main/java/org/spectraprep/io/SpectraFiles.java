package org.spectraprep.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.spectraprep.io.array.NpyWriter;
import org.spectraprep.io.envi.EnviWriter;
import org.spectraprep.io.spi.FileNames;
import org.spectraprep.io.spi.Folding;
import org.spectraprep.io.spi.OptionValues;
import org.spectraprep.io.spi.PendingFiles;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadOptions;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.spi.SpectraWriter;
import org.spectraprep.io.table.CsvWriter;
import org.spectraprep.io.text.UnitNames;
import org.spectraprep.io.tiff.StackWriter;
import org.spectraprep.io.tiff.TiffWriter;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Picture;
import org.spectraprep.spectra.PlanarStore;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.store.Scratch;

/** Opens a file by its content, and saves one by its extension. */
public final class SpectraFiles {

  private SpectraFiles() {}

  /**
   * The cube may read from the file on demand, so the caller closes it.
   *
   * @param file a file in any format that SpectraPrep reads, or a folder of single spectra
   */
  public static Cube open(Path file) {
    return open(ReadRequest.of(file));
  }

  /**
   * Opens a file or a folder with read options. The caller closes the cube.
   *
   * @param file a file in any format that SpectraPrep reads, or a folder of single spectra
   * @param options the keys of Open Spectra, such as {@code item} or {@code width}, each with text,
   *     a number or a boolean
   * @param notes hears each sentence on what the reader assumed or left out
   * @return the spectra, which may be read from the file on demand
   */
  public static Cube open(Path file, Map<String, ?> options, Consumer<String> notes) {
    return open(
        new ReadRequest(file, Progress.NONE, Scratch.SYSTEM, notes)
            .with(new OptionValues(options).options()));
  }

  /**
   * Opens a file for the plugin's own commands. The caller closes the cube.
   *
   * @param request the file, its read options, and where notes and progress go
   */
  public static Cube open(ReadRequest request) {
    Cube cube = Formats.read(request);
    try {
      ReadOptions options = request.options();
      Axis axis =
          options.unit().isEmpty()
              ? cube.axis()
              : new Axis(cube.axis().values(), UnitNames.ofAxis(options.unit()));
      Metadata metadata =
          options.laser() > 0 ? cube.metadata().withLaser(options.laser()) : cube.metadata();
      Folding folding = options.folding();
      if (folding.width() + folding.height() > 0
          && folding.pixel() == 0
          && cube.geometry().scale().isCalibrated()) {
        request.note(
            "The file's pixel size does not hold for the folded map; the option pixel gives it one.");
      }
      return folding.apply(
          new Cube(cube.geometry(), axis, metadata, cube.store()),
          request.scratch(),
          request.progress());
    } catch (RuntimeException e) {
      cube.close();
      throw e;
    }
  }

  /**
   * Whether one of the {@link ReadOptions} may settle this refusal.
   *
   * @param refusal what opening a file threw
   */
  public static boolean needsOptions(DataException refusal) {
    return Stream.<Throwable>iterate(refusal, Objects::nonNull, Throwable::getCause)
        .anyMatch(ReadErrors.Ambiguity.class::isInstance);
  }

  /**
   * Refuses an output that would replace the input or one of its companions, even on request.
   *
   * @param input the file that is read
   * @param output the file to be written
   */
  public static void protect(Path input, Path output) {
    protect(input, "the input", output);
  }

  /**
   * The same for any file that is read, which the message calls by its role.
   *
   * @param input the file that is read
   * @param role such as "the input"
   * @param output the file to be written
   */
  public static void protect(Path input, String role, Path output) {
    protect(input, role, filesOf(output));
    protect(input, role, writerFor(output).outdated(output));
  }

  private static void protect(Path input, String role, List<Path> touched) {
    List<Path> existing = touched.stream().filter(Files::exists).toList();
    List<Path> inputs =
        existing.isEmpty()
            ? List.of()
            : Stream.concat(Stream.of(input), Formats.companions(input).stream())
                .filter(Files::exists)
                .toList();
    try {
      for (Path read : inputs) {
        for (Path written : existing) {
          if (Files.isSameFile(read, written)) {
            throw new ParameterException(
                written
                    + " is "
                    + (read.equals(input) ? "" : "part of ")
                    + role
                    + ", which is never changed. Choose another name for the output.");
          }
        }
      }
    } catch (IOException e) {
      throw new DataException("Cannot check " + existing.get(0) + ": " + ReadErrors.reason(e), e);
    }
  }

  /**
   * Refuses a target that {@link #save} would refuse, so that no work is wasted on it.
   *
   * @param file the output; its extension picks the format
   * @param overwrite whether an existing file may be replaced
   */
  public static void checkTarget(Path file, boolean overwrite) {
    Stream.concat(filesOf(file).stream(), writerFor(file).outdated(file).stream())
        .forEach(target -> PendingFiles.checkTarget(target, overwrite));
  }

  /**
   * Refuses outputs of which one would replace another, also by way of a link.
   *
   * @param outputs the files that one run is to write
   */
  public static void checkDistinct(List<Path> outputs) {
    Map<String, Path> writers = new HashMap<>();
    for (Path output : outputs) {
      for (Path file : filesOf(output)) {
        Path place = FileNames.resolved(file);
        // Many file systems ignore case.
        Path other = writers.put(place.toUri().toString().toLowerCase(Locale.ROOT), output);
        if (other != null) {
          throw new ParameterException(
              "Two outputs have the same name: "
                  + other
                  + " and "
                  + output
                  + " both lead to "
                  + place
                  + ". Give each its own.");
        }
      }
    }
  }

  /**
   * Every file that saving to this name writes.
   *
   * @param file the output; its extension picks the format
   */
  public static List<Path> filesOf(Path file) {
    return writerFor(file).files(file);
  }

  /**
   * Saves whole or not at all.
   *
   * @param cube the spectra
   * @param file the output, ending in .tif, .hdr (ENVI), .csv or .npy
   * @param overwrite whether an existing file may be replaced
   * @param progress receives the progress, and may cancel; or {@link Progress#NONE}
   */
  public static void save(Cube cube, Path file, boolean overwrite, Progress progress) {
    checkTarget(file, overwrite);
    if (cube.store() instanceof PlanarStore planes) {
      SpectraWriter writer = writerFor(file);
      PendingFiles.write(
          file,
          overwrite,
          pending -> {
            writer.outdated(file).forEach(pending::remove);
            writer.write(cube, planes, file, pending, progress);
          });
    } else {
      try (Cube planar = scratchBeside(file).copy(cube, progress)) {
        save(planar, file, overwrite, progress);
      }
    }
  }

  /**
   * Saves images that are not spectra, as TIFF.
   *
   * @param picture the images
   * @param metadata that of the spectra from which they were made
   * @param file the output, ending in .tif
   * @param overwrite whether an existing file may be replaced
   */
  public static void save(Picture picture, Metadata metadata, Path file, boolean overwrite) {
    checkPictureTarget(file, overwrite);
    PendingFiles.write(
        file,
        overwrite,
        pending -> TiffWriter.write(StackWriter.image(picture, metadata), pending.open(file)));
  }

  /**
   * Refuses a target to which images cannot be saved.
   *
   * @param file the output, which must end in .tif
   * @param overwrite whether an existing file may be replaced
   */
  public static void checkPictureTarget(Path file, boolean overwrite) {
    if (!(writerFor(file) instanceof TiffWriter)) {
      throw new ParameterException(
          file + " would hold images, not spectra. Give it the extension .tif.");
    }
    checkTarget(file, overwrite);
  }

  /**
   * Working data goes beside the output, as the system's temporary folder is often small.
   *
   * @param file the output
   */
  public static Scratch scratchBeside(Path file) {
    return new Scratch(FileNames.folderOf(file));
  }

  private static SpectraWriter writerFor(Path file) {
    return switch (FileNames.extension(file)) {
      case "tif", "tiff" -> new TiffWriter();
      case "hdr" -> new EnviWriter();
      case "npy" -> new NpyWriter();
      case "csv" -> new CsvWriter();
      default ->
          throw new ParameterException(
              "Cannot tell the format from the name "
                  + file
                  + ". End it in .tif, .hdr (ENVI), .csv or .npy.");
    };
  }
}
