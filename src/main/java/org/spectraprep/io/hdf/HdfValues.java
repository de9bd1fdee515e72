package org.spectraprep.io.hdf;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.filter.FilterManager;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import io.jhdf.object.message.FilterPipelineMessage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.spectraprep.io.array.ArrayValues;
import org.spectraprep.io.array.NumericArray;
import org.spectraprep.io.array.StoredValues;
import org.spectraprep.io.bytes.BinaryFile;
import org.spectraprep.io.bytes.SampleType;
import org.spectraprep.io.bytes.Spool;
import org.spectraprep.io.spi.Limits;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.spectra.DataException;

/**
 * The numbers of a file's datasets: in place where they lie in one piece, and else unpacked once,
 * in bounded memory. Closing it closes the file and all that was unpacked.
 */
final class HdfValues implements AutoCloseable {
  /** Deflate, shuffle, Fletcher-32 and LZF: all that MATLAB, netCDF and h5py have built in. */
  private static final Set<Integer> FILTERS = Set.of(1, 2, 3, 32000);

  /**
   * Chunks are gathered in slabs of at most this size; one that spans more is unpacked for each.
   */
  private static final int SLAB_BYTES = Limits.inMemory(256 << 20, 8);

  static {
    FilterManager.addFilter(new Fletcher32());
  }

  private final BinaryFile file;
  private final long base;
  private final ReadRequest request;
  private final Map<Long, StoredValues> opened = new HashMap<>();

  HdfValues(BinaryFile file, long base, ReadRequest request) {
    this.file = file;
    this.base = base;
    this.request = request;
  }

  /** Empty unless the dataset holds plain real numbers. */
  static Optional<SampleType> typeOf(Dataset dataset) {
    DataType type = dataset.getDataType();
    String name =
        type instanceof FloatingPoint
            ? "FLOAT"
            : type instanceof FixedPoint whole ? whole.isSigned() ? "INT" : "UINT" : "";
    return Arrays.stream(SampleType.values())
        .filter(sample -> sample.name().equals(name + Byte.SIZE * type.getSize()))
        .findFirst();
  }

  /** MATLAB stores its dimensions in reverse, so that its first runs fastest. */
  NumericArray array(String name, Dataset dataset, boolean matlab) {
    int[] stored = dataset.getDimensions();
    if (Arrays.stream(stored).asDoubleStream().reduce(1, (a, b) -> a * b) > Integer.MAX_VALUE) {
      throw new DataException(
          name + " has more than the limit of 2 billion values. Save it in parts, or as ENVI.");
    }
    int[] shape = new int[stored.length];
    Arrays.setAll(shape, d -> stored[matlab ? stored.length - 1 - d : d]);
    HdfAttributes attributes = new HdfAttributes(dataset);
    ArrayValues content =
        new ArrayValues.InFile(
            () -> opened.computeIfAbsent(dataset.getAddress(), address -> open(dataset)));
    return new NumericArray(name, shape, !matlab, attributes.unit(), decoded(content, attributes));
  }

  /** netCDF may pack its values into integers, and marks the missing ones. */
  private static ArrayValues decoded(ArrayValues stored, HdfAttributes attributes) {
    double factor = attributes.numberOr("scale_factor", 1);
    double offset = attributes.numberOr("add_offset", 0);
    float fill = (float) attributes.number("_FillValue");
    float missing = (float) attributes.number("missing_value");
    return factor == 1 && offset == 0 && Float.isNaN(fill) && Float.isNaN(missing)
        ? stored
        : new ArrayValues.Converted(
            stored,
            value ->
                (float) value == fill || (float) value == missing
                    ? Double.NaN
                    : value * factor + offset);
  }

  @Override
  public void close() {
    opened.values().forEach(values -> values.file().close());
    file.close();
  }

  private StoredValues open(Dataset dataset) {
    SampleType type = typeOf(dataset).orElseThrow();
    ByteOrder order = ((OrderedDataType) dataset.getDataType()).getByteOrder();
    if (dataset instanceof ContiguousDataset whole) {
      file.require(base + whole.getDataAddress(), (double) dataset.getSizeInBytes());
      return new StoredValues(file.in(order), base + whole.getDataAddress(), type);
    }
    try (Spool spool = new Spool(request.scratch())) {
      if (dataset instanceof ChunkedDataset chunked) {
        Limits.checkExpansion(file.size(), dataset.getSizeInBytes());
        unpack(chunked, spool);
      } else {
        spool.add(((DatasetBase) dataset).getDataBuffer().duplicate());
      }
      BinaryFile unpacked = spool.finish().in(order);
      unpacked.require(0, (double) dataset.getSizeInBytes());
      return new StoredValues(unpacked, 0, type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void unpack(ChunkedDataset dataset, Spool spool) throws IOException {
    requireFilters(dataset);
    Chunks chunks = new Chunks(dataset);
    int rows = chunks.rows();
    long rowBytes = dataset.getSizeInBytes() / rows;
    Limits.requireRoom("One plane of " + dataset.getPath(), (double) rowBytes);
    int most = (int) Math.max(1, SLAB_BYTES / rowBytes);
    boolean complete = true;
    for (int row = 0; row < rows; ) {
      request.progress().advance("Reading", (double) row / rows);
      int count = Math.min(most, chunks.rowsLeftInChunk(row));
      byte[] slab = new byte[(int) (count * rowBytes)];
      complete &= chunks.fill(slab, row, count);
      spool.add(ByteBuffer.wrap(slab));
      row += count;
    }
    if (!complete) {
      request.note(
          "Parts of " + dataset.getPath() + " were never written, and hold its fill value.");
    }
  }

  private static void requireFilters(Dataset dataset) {
    List<FilterPipelineMessage.FilterInfo> filters =
        ((DatasetBase) dataset)
            .getHeader().getMessagesOfType(FilterPipelineMessage.class).stream()
                .flatMap(message -> message.getFilters().stream())
                .toList();
    for (FilterPipelineMessage.FilterInfo filter : filters) {
      if (!FILTERS.contains(filter.getId())) {
        throw new DataException(
            dataset.getPath()
                + " is packed with HDF5 filter "
                + filter.getId()
                + ", which SpectraPrep does not read. Save it with gzip, as h5repack -f GZIP=4 does.");
      }
    }
  }
}
