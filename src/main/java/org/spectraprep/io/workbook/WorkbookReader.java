package org.spectraprep.io.workbook;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.spectraprep.io.bytes.Encodings;
import org.spectraprep.io.spi.FileNames;
import org.spectraprep.io.spi.Folding;
import org.spectraprep.io.spi.Limits;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadOptions;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.spi.SpectraReader;
import org.spectraprep.io.table.TableReader;
import org.spectraprep.io.text.NumberSyntax;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;

/** Excel .xlsx and .xlsm. A sheet is written out as text, a row to a line, and read as a table. */
public final class WorkbookReader implements SpectraReader {
  /** Excel's own limits. */
  private static final int MAX_ROWS = 1 << 20;

  private static final int MAX_COLUMNS = 1 << 14;

  /** A sheet with no number this far down is taken for notes or a chart. */
  private static final int ROWS_TO_JUDGE = 200;

  private static final Pattern BREAKS = Pattern.compile("\\p{Cntrl}|\\R");

  /** The option item names a sheet, and after an exclamation mark one of its columns. */
  private record Selection(String sheet, String column) {
    /** The name of a sheet may itself hold that mark. */
    static Selection of(String item, List<String> sheets) {
      int mark = item.lastIndexOf('!');
      return mark < 0 || sheets.stream().anyMatch(item::equalsIgnoreCase)
          ? new Selection(item, "")
          : new Selection(item.substring(0, mark), item.substring(mark + 1));
    }
  }

  @Override
  public boolean recognizes(Path file, byte[] head) {
    if (!Encodings.latin(head).startsWith("PK\3\4")) {
      return false;
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return zip.stream().anyMatch(entry -> entry.getName().matches("xl/workbook\\d*\\.xml"));
    } catch (IOException | IllegalArgumentException e) {
      // A zip that is cut short has lost its directory.
      return FileNames.extension(file).matches("xls[xm]");
    }
  }

  @Override
  public Set<ReadOptions.Key> options() {
    return Set.of(ReadOptions.Key.ITEM, ReadOptions.Key.LAYOUT, ReadOptions.Key.DECIMAL);
  }

  @Override
  public Cube read(ReadRequest request) throws IOException {
    verify(request);
    Path text = Files.createTempFile(request.scratch().folder(), ".spectraprep", ".tmp");
    try {
      Selection selection = export(request, text);
      ReadOptions given = request.options();
      ReadOptions options =
          new ReadOptions(
              selection.column(),
              given.layout(),
              given.decimal(),
              "UTF-8",
              "",
              0,
              false,
              Folding.NONE);
      try {
        Cube cube = new TableReader().read(request.with(text).with(options));
        return cube.with(cube.metadata().withName(request.metadata().name()));
      } catch (DataException e) {
        throw new DataException(
            "Sheet " + ReadErrors.quoted(selection.sheet()) + ": " + e.getMessage(), e);
      }
    } finally {
      Files.deleteIfExists(text);
    }
  }

  /** The library neither tests checksums nor bounds what it unpacks. */
  private static void verify(ReadRequest request) throws IOException {
    long packed = Files.size(request.file());
    long unpacked = 0;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip = new ZipFile(request.file().toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (CheckedInputStream in =
            new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
          for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            request.progress().stopIfCancelled();
            unpacked += read;
            Limits.checkExpansion(packed, unpacked);
          }
          if (in.getChecksum().getValue() != entry.getCrc()) {
            throw ReadErrors.damaged("a checksum is wrong");
          }
        }
      }
    } catch (IllegalArgumentException e) {
      throw ReadErrors.damaged("its directory cannot be read");
    }
  }

  private static Selection export(ReadRequest request, Path text) throws IOException {
    try (ReadableWorkbook workbook =
            new ReadableWorkbook(request.file().toFile(), new ReadingOptions(false, true));
        Writer out = Files.newBufferedWriter(text, StandardCharsets.UTF_8)) {
      List<Sheet> sheets = workbook.getSheets().toList();
      int usual =
          IntStream.range(0, sheets.size())
              .filter(s -> isData(sheets.get(s)))
              .findFirst()
              .orElse(0);
      List<String> names = sheets.stream().map(Sheet::getName).toList();
      Selection wanted = Selection.of(request.options().item(), names);
      ReadRequest named = request.with(request.options().withItem(wanted.sheet()));
      Sheet sheet = sheets.get(named.choose("sheet", names, usual));
      try (Stream<Row> rows = sheet.openStream()) {
        write(rows.iterator(), out, request);
      }
      return new Selection(sheet.getName(), wanted.column());
    } catch (DataException | CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      // The library answers a broken part with exceptions of every kind.
      DataException damaged = ReadErrors.damaged("its sheets cannot be decoded");
      damaged.addSuppressed(e);
      throw damaged;
    }
  }

  private static boolean isData(Sheet sheet) {
    if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
      return false;
    }
    try (Stream<Row> rows = sheet.openStream()) {
      // Settings have a number to a row, beside its name.
      return rows.limit(ROWS_TO_JUDGE)
          .anyMatch(row -> row.stream().filter(WorkbookReader::isNumber).limit(2).count() == 2);
    } catch (IOException | ExcelReaderException e) {
      return false;
    }
  }

  private static boolean isNumber(@Nullable Cell cell) {
    return !Double.isNaN(NumberSyntax.ANY.parse(text(cell)));
  }

  /** Empty rows are kept, so that a line's number in a message is the row's. */
  private static void write(Iterator<Row> rows, Writer out, ReadRequest request)
      throws IOException {
    int line = 1;
    int width = 0;
    long uncalculated = 0;
    while (rows.hasNext()) {
      Row row = rows.next();
      request.progress().stopIfCancelled();
      if (row.getRowNum() > MAX_ROWS || row.getCellCount() > MAX_COLUMNS) {
        throw ReadErrors.damaged("a cell lies beyond the last that Excel has");
      }
      for (; line < row.getRowNum(); line++) {
        out.write('\n');
      }
      String cells = row.stream().map(WorkbookReader::text).collect(Collectors.joining("\t"));
      // A sheet leaves out the empty cells that end a row, where text keeps their separators.
      width = Math.max(width, row.getCellCount());
      if (!cells.isBlank()) {
        out.write(cells + "\t".repeat(width - row.getCellCount()));
      }
      out.write('\n');
      line++;
      uncalculated +=
          row.stream()
              .filter(cell -> cell != null && cell.getFormula() != null && cell.getValue() == null)
              .count();
    }
    if (uncalculated > 0) {
      request.note(
          uncalculated
              + " formulas have no stored result and count as empty. Save the workbook in Excel to calculate them.");
    }
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null || cell.getValue() == null) {
      return "";
    }
    if (cell.getType() == CellType.ERROR) {
      return "NaN";
    }
    String text = BREAKS.matcher(cell.getText()).replaceAll(" ");
    return text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
