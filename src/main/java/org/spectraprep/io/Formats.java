package org.spectraprep.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.spectraprep.io.array.MatReader;
import org.spectraprep.io.array.NpyReader;
import org.spectraprep.io.bytes.Gzip;
import org.spectraprep.io.camera.SifReader;
import org.spectraprep.io.camera.SpeReader;
import org.spectraprep.io.camera.TriVistaReader;
import org.spectraprep.io.envi.EnviReader;
import org.spectraprep.io.hdf.HdfReader;
import org.spectraprep.io.jcamp.JcampReader;
import org.spectraprep.io.spi.Limits;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadOptions;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.spi.SpectraReader;
import org.spectraprep.io.table.TableReader;
import org.spectraprep.io.tiff.TiffReader;
import org.spectraprep.io.vendor.AgilentAspReader;
import org.spectraprep.io.vendor.LabSpecReader;
import org.spectraprep.io.vendor.LabSpecXmlReader;
import org.spectraprep.io.vendor.OmnicReader;
import org.spectraprep.io.vendor.OpusReader;
import org.spectraprep.io.vendor.PerkinElmerReader;
import org.spectraprep.io.vendor.SpcReader;
import org.spectraprep.io.vendor.WdfReader;
import org.spectraprep.io.vendor.WitecGraphReader;
import org.spectraprep.io.vendor.WitecProjectReader;
import org.spectraprep.io.workbook.WorkbookReader;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;

/** Finds the reader for a file by its content, and gives every failure one line. */
final class Formats {
  private static final int HEAD_BYTES = 4096;

  /** The formats with a signature, or with a header beside them. */
  private static final List<SpectraReader> SIGNED =
      List.of(
          new WdfReader(),
          new WitecProjectReader(),
          new TiffReader(),
          new OpusReader(),
          new OmnicReader(),
          new NpyReader(),
          new HdfReader(),
          new MatReader(),
          new LabSpecReader(),
          new SifReader(),
          new SpeReader(),
          new PerkinElmerReader(),
          new TriVistaReader(),
          new WorkbookReader(),
          new EnviReader(),
          new LabSpecXmlReader());

  /** Those known only by their plausible content, which any foreign signature overrules. */
  private static final List<SpectraReader> UNSIGNED =
      List.of(
          new SpcReader(),
          new JcampReader(),
          new WitecGraphReader(),
          new AgilentAspReader(),
          new TableReader());

  private Formats() {}

  static Cube read(ReadRequest request) {
    String failed = "Cannot read " + request.file() + ": ";
    try {
      if (Files.isDirectory(request.file())) {
        return new FolderReader(request).read();
      }
      SpectraReader reader = readerFor(request.file());
      checkOptions(reader, request);
      return reader.read(request);
    } catch (EOFException
        | java.util.zip.ZipException
        | java.nio.BufferUnderflowException
        | IndexOutOfBoundsException
        | ArithmeticException
        | NegativeArraySizeException e) {
      throw new DataException(
          failed + ReadErrors.damaged("its parts do not fit together").getMessage(), e);
    } catch (OutOfMemoryError e) {
      throw new DataException(failed + Limits.outOfMemory(), e);
    } catch (IOException e) {
      throw new DataException(failed + ReadErrors.reason(e), e);
    } catch (DataException e) {
      throw new DataException(failed + e.getMessage(), e);
    }
  }

  private static void checkOptions(SpectraReader reader, ReadRequest request) {
    for (ReadOptions.Key key : request.options().given()) {
      if (reader.options().contains(key)) {
        continue;
      }
      if (key == ReadOptions.Key.ITEM) {
        throw ReadErrors.ambiguous("It holds only one set of spectra. Leave out the option item.");
      }
      request.note(
          "The option "
              + key.name().toLowerCase(Locale.ROOT)
              + " does not apply to this kind of file, and was ignored.");
    }
  }

  /** None if the file cannot be read at all. */
  static List<Path> companions(Path file) {
    try {
      return Files.isDirectory(file) ? FolderReader.files(file) : readerFor(file).companions(file);
    } catch (IOException | DataException e) {
      return List.of();
    }
  }

  static SpectraReader readerFor(Path file) throws IOException {
    byte[] head;
    try (InputStream in = Gzip.open(file)) {
      head = in.readNBytes(HEAD_BYTES);
    }
    if (head.length == 0) {
      throw new DataException("The file is empty. Export or copy it again.");
    }
    Optional<SpectraReader> signed =
        SIGNED.stream().filter(reader -> reader.recognizes(file, head)).findFirst();
    if (signed.isPresent()) {
      return signed.get();
    }
    Optional<String> foreign = ForeignFormats.describe(file, head);
    return UNSIGNED.stream()
        .filter(reader -> foreign.isEmpty() && reader.recognizes(file, head))
        .findFirst()
        .orElseThrow(
            () ->
                new DataException(
                    foreign.orElse(
                        "It is damaged, or in no format that SpectraPrep reads. Export it as text or ENVI.")));
  }
}
