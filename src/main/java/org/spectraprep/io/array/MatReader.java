package org.spectraprep.io.array;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.io.bytes.Encodings;
import org.spectraprep.io.bytes.Gzip;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadOptions;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.spi.SpectraReader;
import org.spectraprep.io.table.StageGrid;
import org.spectraprep.io.text.NumberSyntax;
import org.spectraprep.io.text.UnitNames;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Scale;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** MATLAB files up to version 7: plain arrays, WITec's DataSet objects and CytoSpec's maps. */
public final class MatReader implements SpectraReader {
  private static final int DEEPEST = 4;

  /** The library's default would keep direct memory, outside the limit that users set. */
  private static final class OnHeap implements BufferAllocator {
    @Override
    public ByteBuffer allocate(int bytes) {
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {}
  }

  @Override
  public boolean recognizes(Path file, byte[] head) {
    return Encodings.latin(head).matches("(?s).{124}(\0[\1\2]IM|[\1\2]\0MI).*");
  }

  @Override
  public Set<ReadOptions.Key> options() {
    return Set.of(ReadOptions.Key.ITEM, ReadOptions.Key.LAYOUT);
  }

  @Override
  public Cube read(ReadRequest request) throws IOException {
    NavigableMap<Long, Byte> corrections = MatStructure.check(request);
    try (MatFile file = parse(request, corrections)) {
      List<NumericArray> arrays = new ArrayList<>();
      List<ArrayItem> items = new ArrayList<>();
      Map<String, Array> variables = new LinkedHashMap<>();
      file.getEntries().forEach(entry -> variables.put(entry.getName(), entry.getValue()));
      if (variables.get("C") instanceof Matrix map
          && map.getNumDimensions() > 2
          && map.getNumElements() > 0
          && variables.get("Info") instanceof Struct info
          && field(info, "File") instanceof Char header) {
        items.addAll(cytoSpec(array("C", map), header, request));
      } else {
        variables.forEach((name, value) -> collect(name, value, 0, arrays, items, request));
      }
      ArraySpectra plain = new ArraySpectra(arrays, request);
      arrays.forEach(array -> items.add(new ArrayItem(array, () -> plain.read(array), false)));
      return plain.choose("variable", items).reading().get();
    }
  }

  private static MatFile parse(ReadRequest request, NavigableMap<Long, Byte> corrections)
      throws IOException {
    double size = (double) Files.size(request.file());
    try (InputStream in = Gzip.open(request.file())) {
      return Mat5.newReader(
              Sources.wrapInputStream(
                  new PatchedStream(
                      in,
                      Long.MAX_VALUE,
                      corrections,
                      read -> request.progress().advance("Reading", Math.min(1, read / size)))))
          .setBufferAllocator(new OnHeap())
          .disableSubsystemProcessing()
          .readMat();
    } catch (IOException | IllegalArgumentException | IllegalStateException e) {
      request.progress().stopIfCancelled();
      if (e.getCause() instanceof OutOfMemoryError exhausted) {
        throw exhausted;
      }
      throw ReadErrors.damaged("its variables cannot be decoded");
    }
  }

  private static void collect(
      String name,
      Array value,
      int depth,
      List<NumericArray> arrays,
      List<ArrayItem> items,
      ReadRequest request) {
    if (value instanceof Matrix matrix
        && !(value instanceof Sparse)
        && !matrix.isComplex()
        && !matrix.isLogical()
        && matrix.getNumElements() > 1) {
      arrays.add(array(name, matrix));
    } else if (value instanceof Matrix matrix
        && !matrix.isLogical()
        && matrix.getNumElements() > 1) {
      request.note("The variable " + name + " is complex or sparse, and was left out.");
    } else if (value instanceof Struct set
        && field(set, "data") instanceof Matrix data
        && data.getNumDimensions() == 2
        && data.getNumElements() > 0
        && field(set, "axisscale") instanceof Cell) {
      items.add(
          new ArrayItem(array(name, data), () -> dataSet(set, array(name, data), request), false));
    } else if (value instanceof Struct struct && depth < DEEPEST) {
      for (int i = 0; i < struct.getNumElements(); i++) {
        for (String field : struct.getFieldNames()) {
          collect(
              name + (struct.getNumElements() > 1 ? "(" + (i + 1) + ")." : ".") + field,
              struct.get(field, i),
              depth + 1,
              arrays,
              items,
              request);
        }
      }
    } else if (value instanceof Cell cell && depth < DEEPEST) {
      for (int i = 0; i < cell.getNumElements(); i++) {
        collect(name + "{" + (i + 1) + "}", cell.get(i), depth + 1, arrays, items, request);
      }
    }
  }

  private static NumericArray array(String name, Matrix matrix) {
    return new NumericArray(name, matrix.getDimensions(), matrix::getDouble);
  }

  private static @Nullable Array field(Struct struct, String name) {
    return struct.getNumElements() == 1 && struct.getFieldNames().contains(name)
        ? struct.<Array>get(name)
        : null;
  }

  /** One spectrum to a row; the rows of an image count along y fastest. */
  private static Cube dataSet(Struct set, NumericArray data, ReadRequest request) {
    int count = data.shape()[0];
    int channels = data.shape()[1];
    double[] positions = numbers(scaleOf(set, "axisscale", 1, 0));
    Axis axis =
        positions.length == channels
            ? new Axis(positions, UnitNames.ofAxis(text(scaleOf(set, "axisscale", 1, 1))))
            : Axis.channels(channels);
    double[] size = numbers(field(set, "imagesize"));
    if (size.length != 2 || size[0] < 1 || size[0] * size[1] != count) {
      List<String> labels =
          scaleOf(set, "label", 0, 0) instanceof Char names && names.getNumRows() == count
              ? rows(names)
              : List.of();
      return data.toCube(
          Geometry.of(count, 1),
          axis,
          request.metadata().withLabels(labels),
          p -> p,
          count,
          request);
    }
    Scale scale =
        UnitNames.scale(
            StageGrid.evenStep(numbers(scaleOf(set, "imageaxisscale", 1, 0))),
            StageGrid.evenStep(numbers(scaleOf(set, "imageaxisscale", 0, 0))),
            0,
            0,
            text(scaleOf(set, "imageaxisscale", 0, 1)));
    if (!scale.isCalibrated()) {
      request.note("Its pixels have no even step in a stated unit, so the map has no scale.");
    }
    Geometry map = Geometry.of((int) size[1], (int) size[0], scale);
    return data.toCube(
        map, axis, request.metadata(), p -> map.x(p) * map.height() + map.y(p), count, request);
  }

  /** Blocks of x, y and channel. In the header each value stands above its key. */
  private static List<ArrayItem> cytoSpec(NumericArray blocks, Char header, ReadRequest request) {
    List<String> lines = rows(header);
    ToDoubleFunction<String> value =
        key ->
            lines.indexOf(key) < 1
                ? Double.NaN
                : NumberSyntax.POINT.parse(lines.get(lines.indexOf(key) - 1));
    int[] shape = Arrays.copyOf(blocks.shape(), 3);
    Geometry map = Geometry.of(shape[0], shape[1]);
    double first = value.applyAsDouble("LWN");
    double last = value.applyAsDouble("VWN");
    Axis axis =
        Double.isFinite(first + last)
            ? Axis.even(first, last, shape[2], Axis.WAVENUMBER)
            : Axis.channels(shape[2]);
    List<String> names = List.of("original", "preprocessed", "derivative", "deconvolved");
    int size = map.pixels() * shape[2];
    return IntStream.range(0, (int) Math.min(names.size(), blocks.size() / size))
        .mapToObj(
            b -> new NumericArray(names.get(b), shape, i -> blocks.content().get(b * size + i)))
        .map(
            block ->
                new ArrayItem(
                    block,
                    () ->
                        block.toCube(map, axis, request.metadata(), p -> p, map.pixels(), request),
                    false))
        .toList();
  }

  private static @Nullable Array scaleOf(Struct set, String name, int row, int column) {
    return field(set, name) instanceof Cell cell
            && cell.getNumRows() > row
            && cell.getNumCols() > column
        ? cell.<Array>get(column * cell.getNumRows() + row)
        : null;
  }

  private static double[] numbers(@Nullable Array value) {
    return value instanceof Matrix matrix ? array("", matrix).values() : new double[0];
  }

  private static String text(@Nullable Array value) {
    return value instanceof Char text && text.getNumRows() == 1 ? text.getRow(0).strip() : "";
  }

  private static List<String> rows(Char text) {
    return IntStream.range(0, text.getNumRows()).mapToObj(row -> text.getRow(row).strip()).toList();
  }
}
