package org.spectraprep.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.spectraprep.io.bytes.Encodings;
import org.spectraprep.io.spi.FileNames;

/** Knows the formats that SpectraPrep does not read, so that none passes for one that it does. */
final class ForeignFormats {
  private static final String AS_TEXT = "Export the spectra as text, SPC or ENVI.";
  private static final String UNPACK = "Unpack it first.";

  /** The patterns match the start of the file, read as Latin-1, and its extension. */
  private record Format(String start, String extension, String what, String mend) {
    boolean matches(Path file, String head) {
      return FileNames.extension(FileNames.unpacked(file)).matches(extension)
          && Pattern.compile(start, Pattern.DOTALL).matcher(head).lookingAt();
    }
  }

  private static final String ANY = ".*";
  private static final String ZIP = "PK(\3\4|\5\6)";
  private static final String OLE = "\u00D0\u00CF\21\u00E0";

  private static final List<Format> BINARY =
      List.of(
          new Format(
              ZIP + ".{26}[^\0]{1,200}?\\.npy",
              ANY,
              "a NumPy .npz archive",
              "Unpack it, and open one of its arrays."),
          new Format(
              ZIP,
              "ods|xlsb|numbers",
              "a workbook of another kind than .xlsx",
              "Save it as .xlsx or CSV."),
          new Format(ZIP, ANY, "a zip archive", UNPACK),
          new Format(
              OLE, "jw[abs]", "a JASCO Spectra Manager file", "Export it as text or JCAMP-DX."),
          new Format(OLE, "spc|ispd", "a Shimadzu file", "Export it as text."),
          new Format(
              OLE,
              "xlsx?|xlsm",
              "an old or password-protected Excel workbook",
              "Save it as plain .xlsx or CSV."),
          new Format(
              OLE,
              ANY,
              "an OLE container, as JASCO, Shimadzu and older Excel versions write",
              "Export it as text or CSV."),
          new Format("L~S ", ANY, "an old JASCO file", "Export it as text or JCAMP-DX."),
          new Format(
              ".{0,4}NGSNextGen",
              ANY,
              "a LabSpec 5 file",
              "Save it from LabSpec as text, or from LabSpec 6 as .l6m or .l6s."),
          new Format(
              "LabSpec",
              ANY,
              "a LabSpec file of an unknown version",
              "Save it from LabSpec as text or XML."),
          new Format("AVS\\d\\d", ANY, "an Avantes file", "Export it from AvaSoft as text."),
          new Format(".{0,40}Varian UV-VIS", ANY, "an Agilent Cary file", "Export it as CSV."),
          new Format(
              "\0\0\0[\3\4]",
              "dm[34]",
              "a Gatan DigitalMicrograph file",
              "Convert it to .hspy with HyperSpy."),
          new Format("SIMPLE  = {10}", ANY, "a FITS file", "Save it as TIFF, ENVI or .npy."),
          new Format(
              "CDF[\1\2\5]", ANY, "a classic netCDF file", "Save it as netCDF-4 or as text."),
          new Format("CPY[AU]", ANY, "an Origin project", "Export the worksheet as CSV."),
          new Format("%PDF-", ANY, "a PDF document", AS_TEXT),
          new Format("\u0089PNG|\u00FF\u00D8\u00FF|GIF8[79]a", ANY, "a picture", AS_TEXT),
          new Format("BM", "bmp", "a picture", AS_TEXT),
          new Format(
              "BZh\\d1AY|\u00FD7zXZ|7z\u00BC\u00AF|Rar!\32|\\(\u00B5/\u00FD|.{257}ustar[\0 ]",
              ANY,
              "a packed archive",
              UNPACK));

  private static final Pattern DECLARED_MARKUP =
      Pattern.compile("<\\?xml|<!--|(?i)<!doctype|<html");
  private static final Pattern TAG = Pattern.compile("\\s*+<[A-Za-z?!/][^>=]*+[>=]");
  private static final Pattern JSON = Pattern.compile("\\{\\s*+\"|\\[\\s*+[\\[{]");

  private ForeignFormats() {}

  /** What the file is and what to do about it, if it is a known format. */
  static Optional<String> describe(Path file, byte[] head) {
    String start = Encodings.latin(head);
    return BINARY.stream()
        .filter(format -> format.matches(file, start))
        .findFirst()
        .or(
            () ->
                structuredText(Encodings.decode(head).stripLeading())
                    .map(what -> new Format("", ANY, what, AS_TEXT)))
        .map(
            format ->
                "It is " + format.what() + ", which SpectraPrep does not read. " + format.mend());
  }

  /** Such text has lines of numbers too, but a table read from them would be a wrong one. */
  private static Optional<String> structuredText(String text) {
    // A table may well have a few tags above it, and markup a title.
    boolean tagged =
        2 * text.lines().filter(line -> TAG.matcher(line).lookingAt()).count()
            > text.lines().count();
    if (tagged || DECLARED_MARKUP.matcher(text).lookingAt()) {
      return Optional.of("XML or HTML of an unknown kind");
    }
    return JSON.matcher(text).lookingAt()
        ? Optional.of("JSON")
        : text.startsWith("{\\rtf") ? Optional.of("a rich-text document") : Optional.empty();
  }
}
