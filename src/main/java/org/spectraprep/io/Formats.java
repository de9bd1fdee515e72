package org.spectraprep.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.spectraprep.io.array.MatReader;
import org.spectraprep.io.array.NpyReader;
import org.spectraprep.io.bytes.Encodings;
import org.spectraprep.io.bytes.Gzip;
import org.spectraprep.io.envi.EnviReader;
import org.spectraprep.io.jcamp.JcampReader;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.spi.SpectraReader;
import org.spectraprep.io.table.TableReader;
import org.spectraprep.io.tiff.TiffReader;
import org.spectraprep.io.vendor.LabSpecXmlReader;
import org.spectraprep.io.vendor.OmnicReader;
import org.spectraprep.io.vendor.OpusReader;
import org.spectraprep.io.vendor.SpcReader;
import org.spectraprep.io.vendor.WdfReader;
import org.spectraprep.io.vendor.WitecGraphReader;
import org.spectraprep.io.vendor.WitecProjectReader;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;

/** Finds the reader for a file by its content, and gives every failure one line. */
final class Formats {
  private static final int HEAD_BYTES = 4096;

  /** Those with a signature come first, and plain text last. */
  private static final List<SpectraReader> READERS =
      List.of(
          new WdfReader(),
          new WitecProjectReader(),
          new TiffReader(),
          new OpusReader(),
          new OmnicReader(),
          new NpyReader(),
          new MatReader(),
          new EnviReader(),
          new SpcReader(),
          new JcampReader(),
          new LabSpecXmlReader(),
          new WitecGraphReader(),
          new TableReader());

  private static final Map<String, String> UNREAD =
      Map.of(
          "PK\3\4", "It is a zip archive, such as a workbook. Unpack it, or save the sheet as CSV.",
          "\u00D0\u00CF\21\u00E0", "It is an Office document. Save the sheet as CSV.",
          "\u0089HDF",
              "It is an HDF5 file, which SpectraPrep does not read. Export it as text, ENVI or .npy.",
          "II+\0", "It is a BigTIFF. Open it with Bio-Formats and save it as TIFF.",
          "MM\0+", "It is a BigTIFF. Open it with Bio-Formats and save it as TIFF.",
          "LabSpec", "It is in LabSpec's own format. Save it from LabSpec as text or XML.",
          "NGSNextGen", "It is in LabSpec's own format. Save it from LabSpec as text or XML.");

  private Formats() {}

  static Cube read(ReadRequest request) {
    String failed = "Cannot read " + request.file() + ": ";
    try {
      if (Files.isDirectory(request.file())) {
        return new FolderReader(request).read();
      }
      SpectraReader reader = readerFor(request.file());
      if (!reader.hasItems() && !request.options().item().isEmpty()) {
        throw ReadErrors.ambiguous("It holds only one set of spectra. Leave out the option item.");
      }
      return reader.read(request);
    } catch (EOFException
        | java.util.zip.ZipException
        | java.nio.BufferUnderflowException
        | IndexOutOfBoundsException
        | ArithmeticException
        | NegativeArraySizeException e) {
      throw new DataException(
          failed + ReadErrors.damaged("its parts do not fit together").getMessage(), e);
    } catch (IOException e) {
      throw new DataException(failed + ReadErrors.reason(e), e);
    } catch (DataException e) {
      throw new DataException(failed + e.getMessage(), e);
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

  private static SpectraReader readerFor(Path file) throws IOException {
    byte[] head;
    try (InputStream in = Gzip.open(file)) {
      head = in.readNBytes(HEAD_BYTES);
    }
    if (head.length == 0) {
      throw new DataException("The file is empty. Export or copy it again.");
    }
    return READERS.stream()
        .filter(reader -> reader.recognizes(file, head))
        .findFirst()
        .orElseThrow(
            () ->
                new DataException(
                    UNREAD.entrySet().stream()
                        .filter(entry -> Encodings.latin(head).startsWith(entry.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(
                            "It is damaged, or in no format that SpectraPrep reads. Export it as text or ENVI.")));
  }
}
