package org.spectraprep.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.spectraprep.io.bytes.Encodings;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadOptions;
import org.spectraprep.io.spi.ReadOptions.Layout;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.spi.SpectraReader;
import org.spectraprep.spectra.Cube;

/**
 * Delimited text in any of its layouts. It is parsed as a stream, and only the numbers are kept.
 */
public final class TableReader implements SpectraReader {
  @Override
  public boolean recognizes(Path file, byte[] head) {
    return Encodings.isText(head);
  }

  @Override
  public Set<ReadOptions.Key> options() {
    return Set.of(
        ReadOptions.Key.ITEM,
        ReadOptions.Key.LAYOUT,
        ReadOptions.Key.DECIMAL,
        ReadOptions.Key.ENCODING);
  }

  @Override
  public Cube read(ReadRequest request) throws IOException {
    TableShape shape = new TableShape(request);
    Layout layout = request.options().layout();
    Cube cube;
    if (layout == Layout.LONG || (layout == Layout.AUTO && LongTable.fits(shape))) {
      refuseItem(request);
      cube = new LongTable(shape, request).read();
    } else {
      TextTable table = TextTable.read(request, shape);
      cube = table.values().toCube(values -> wide(table, request));
    }
    if (shape.isLegacy() && !cube.metadata().labels().stream().allMatch(Encodings::isAscii)) {
      request.note(
          "Its labels are not UTF-8 and were read as Windows-1252; the option encoding names another character set.");
    }
    return cube;
  }

  private static Cube wide(TextTable table, ReadRequest request) {
    Layout given = request.options().layout();
    Optional<TopRow> ofEachSite =
        given == Layout.AUTO || given == Layout.ROWS
            ? AxisRows.ofEachSite(table)
            : Optional.empty();
    TopRow top = ofEachSite.orElseGet(() -> TopRow.of(table));
    Layout layout =
        ofEachSite.isPresent()
            ? Layout.ROWS
            : given == Layout.AUTO ? new Orientation(table, top, request).decide() : given;
    if (layout != Layout.COLUMNS) {
      refuseItem(request);
    }
    return switch (layout) {
      case ROWS -> RowTable.withAxis(table, top, request);
      case BARE_ROWS -> RowTable.withoutAxis(table, request);
      case BARE_COLUMNS -> new ColumnTable(table, request).withoutAxis();
      default -> new ColumnTable(table, request).withAxis(top);
    };
  }

  private static void refuseItem(ReadRequest request) {
    if (!request.options().item().isEmpty()) {
      throw ReadErrors.ambiguous(
          "It has no columns of spectra to choose from. Leave out the option item.");
    }
  }
}
