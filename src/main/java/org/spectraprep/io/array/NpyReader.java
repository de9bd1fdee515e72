package org.spectraprep.io.array;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.spectraprep.io.bytes.ArrayFile;
import org.spectraprep.io.bytes.BinaryFile;
import org.spectraprep.io.bytes.Encodings;
import org.spectraprep.io.envi.EnviHeader;
import org.spectraprep.io.envi.StoredGeometry;
import org.spectraprep.io.spi.FileNames;
import org.spectraprep.io.spi.ReadOptions;
import org.spectraprep.io.spi.ReadOptions.Layout;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.spi.SpectraReader;
import org.spectraprep.io.spi.StoredMetadata;
import org.spectraprep.io.text.NumberSyntax;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Scale;
import org.spectraprep.spectra.Stacking;

/**
 * NumPy arrays of up to layer, y, x and channel, with the axis in a text file beside them if there
 * is one.
 */
public final class NpyReader implements SpectraReader {
  /** A matrix of up to this many values is searched for an axis in its first column or row. */
  private static final int SMALL = 1 << 20;

  static Path axisFile(Path array) {
    return FileNames.withExtension(FileNames.unpacked(array), "axis.txt");
  }

  @Override
  public boolean recognizes(Path file, byte[] head) {
    return Encodings.latin(head).startsWith(NpyHeader.MAGIC);
  }

  @Override
  public List<Path> companions(Path file) {
    return List.of(axisFile(file));
  }

  @Override
  public Set<ReadOptions.Key> options() {
    return Set.of(ReadOptions.Key.LAYOUT);
  }

  @Override
  public Cube read(ReadRequest request) throws IOException {
    request.options().requireArrayLayout();
    Path axisFile = axisFile(request.file());
    List<String> lines =
        Files.exists(axisFile)
            ? Encodings.readSmall(axisFile, "").lines().filter(line -> !line.isBlank()).toList()
            : List.of();
    double[] positions =
        lines.stream()
            .filter(line -> !line.startsWith("#"))
            .mapToDouble(line -> NumberSyntax.ANY.parse(line.strip()))
            .toArray();
    EnviHeader entries =
        EnviHeader.parse(
            lines.stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.substring(1).stripLeading())
                .collect(Collectors.joining("\n")));
    return BinaryFile.open(request)
        .toCube(
            file -> {
              NpyHeader header = NpyHeader.read(file);
              if (header.shape().length < 1 || header.shape().length > 4 || header.size() == 0) {
                throw new DataException(
                    "Its array has the shape "
                        + Arrays.toString(header.shape())
                        + ". Save one of 1 to 4 dimensions, with the channels last.");
              }
              BinaryFile values = file.in(header.order());
              return lines.isEmpty()
                      && header.shape().length == 2
                      && header.size() <= SMALL
                      && header.size() > 1
                  ? matrix(values, header, request)
                  : onDemand(values, header, positions, entries, request);
            });
  }

  private static Cube matrix(BinaryFile file, NpyHeader header, ReadRequest request) {
    int[] shape = header.shape();
    double[] values = file.numbers(header.offset(), (long) header.size(), header.type());
    file.close();
    NumericArray array =
        new NumericArray(
            "array",
            shape,
            i -> values[header.fortran() ? i : i % shape[0] * shape[1] + i / shape[0]]);
    return new ArraySpectra(List.of(array), request).read(array);
  }

  private static Cube onDemand(
      BinaryFile file,
      NpyHeader header,
      double[] positions,
      EnviHeader entries,
      ReadRequest request) {
    int[] shape = header.shape();
    int last = shape.length - 1;
    Layout layout = request.options().layout();
    boolean channelsFirst =
        layout == Layout.COLUMNS
            || layout == Layout.BARE_COLUMNS
            || (layout == Layout.AUTO
                && shape[0] == positions.length
                && shape[last] != positions.length);
    int channels = shape[channelsFirst ? 0 : last];
    if (positions.length > 0 && (layout == Layout.BARE_COLUMNS || layout == Layout.BARE_ROWS)) {
      request.note(
          "The layout is bare, but the axis was read from the file beside it all the same.");
    }
    if (positions.length == 0) {
      request.note(
          "It has no "
              + axisFile(request.file()).getFileName()
              + " beside it, so channels count from 1"
              + (layout == Layout.AUTO && last > 0
                  ? ", along its last dimension; the option layout=columns chooses the first."
                  : "."));
    } else if (positions.length != channels) {
      throw new DataException(
          axisFile(request.file()).getFileName()
              + " lists "
              + positions.length
              + " positions for "
              + channels
              + " channels. Correct or remove that file.");
    }
    Axis axis =
        positions.length == 0 ? Axis.channels(channels) : new Axis(positions, entries.get("unit"));
    Geometry geometry =
        geometry(
            Arrays.copyOfRange(shape, channelsFirst ? 1 : 0, channelsFirst ? last + 1 : last),
            entries);
    Metadata metadata = StoredMetadata.read(entries.text(), request.metadata(), geometry.pixels());
    boolean turned = header.fortran() && geometry.pixels() > geometry.width();
    IntUnaryOperator record =
        p ->
            turned
                ? (geometry.x(p) * geometry.height() + geometry.y(p)) * geometry.layers()
                    + p / geometry.planeSize()
                : p;
    boolean inOnePiece = channelsFirst == header.fortran() || last == 0;
    return new Cube(
        geometry,
        axis,
        metadata,
        new ArrayFile(
                file, header.offset(), header.type(), channels, inOnePiece ? 1 : geometry.pixels())
            .store(
                geometry, p -> (long) record.applyAsInt(p) * (inOnePiece ? channels : 1), request));
  }

  private static Geometry geometry(int[] sizes, EnviHeader entries) {
    int layers = sizes.length == 3 ? sizes[0] : 1;
    Stacking stacking =
        StoredGeometry.stacking(entries)
            .filter(stored -> stored.layers() == layers)
            .orElse(
                layers == 1
                    ? Stacking.PLAIN
                    : new Stacking(Stacking.Dimension.CHANNELS, layers, 1));
    return new Geometry(
        sizes.length > 0 ? sizes[sizes.length - 1] : 1,
        sizes.length > 1 ? sizes[sizes.length - 2] : 1,
        stacking,
        StoredGeometry.scale(entries).orElse(Scale.NONE));
  }
}
