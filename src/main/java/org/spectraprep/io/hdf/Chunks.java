package org.spectraprep.io.hdf;

import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import io.jhdf.object.message.FillValueMessage;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectraprep.io.spi.Limits;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.spectra.DataException;

/**
 * Gathers the chunks of a dataset into rows, which run along its first dimension that is longer
 * than one.
 */
final class Chunks {
  /** The index of a dataset that can grow is split into pages beyond this, which jHDF misreads. */
  private static final int MAX_UNPAGED = 131_060;

  private final ChunkedDataset dataset;
  private final int[] shape;
  private final int[] chunk;
  private final int lead;
  private final int element;
  private final double chunkBytes;
  private final boolean numbered;

  Chunks(ChunkedDataset dataset) {
    this.dataset = dataset;
    shape = dataset.getDimensions();
    chunk = dataset.getChunkDimensions();
    element = dataset.getDataType().getSize();
    if (chunk.length != shape.length || Arrays.stream(chunk).anyMatch(length -> length < 1)) {
      throw ReadErrors.damaged("the chunks of " + dataset.getPath() + " have no shape");
    }
    lead = IntStream.range(0, shape.length).filter(d -> shape[d] > 1).findFirst().orElse(0);
    chunkBytes = Arrays.stream(chunk).asDoubleStream().reduce(element, (a, b) -> a * b);
    Limits.requireRoom("One chunk of " + dataset.getPath(), chunkBytes);
    numbered = isNumbered(dataset);
    long[] room = dataset.getMaxSize();
    double count =
        IntStream.range(0, shape.length)
            .mapToDouble(d -> Math.ceil((double) shape[d] / chunk[d]))
            .reduce(1, (a, b) -> a * b);
    if (numbered
        && (IntStream.range(1, shape.length).anyMatch(d -> canGrow(d, room[d]))
            || (room[0] < 0 && count > MAX_UNPAGED))) {
      throw unreliableIndex();
    }
  }

  /**
   * HDF5 1.10 may index chunks by their number within the largest shape that a dataset can grow to.
   * jHDF counts within the present shape, and loses count at a gap, so it would misplace them.
   */
  private static boolean isNumbered(ChunkedDataset dataset) {
    return ((DatasetBase) dataset).getHeader().getMessageOfType(DataLayoutMessage.class)
            instanceof ChunkedDataLayoutMessageV4 layout
        && layout.getIndexingType() != ChunkedDataLayoutMessageV4.B_TREE_V2_INDEX;
  }

  /** By another chunk. No limit is stored as a negative one. */
  private boolean canGrow(int dimension, long room) {
    return room < 0 || (room - 1) / chunk[dimension] != (shape[dimension] - 1) / chunk[dimension];
  }

  private DataException unreliableIndex() {
    return new DataException(
        dataset.getPath()
            + " is damaged, or has an index of HDF5 1.10 that SpectraPrep does not read: one with gaps, with room to grow sideways, or of over "
            + MAX_UNPAGED
            + " appended chunks. "
            + HdfErrors.REPACK);
  }

  int rows() {
    return shape[lead];
  }

  int rowsLeftInChunk(int row) {
    return Math.min(chunk[lead] - row % chunk[lead], rows() - row);
  }

  /** Fills rows that lie within one layer of chunks. False if some were never written. */
  boolean fill(byte[] slab, int firstRow, int count) {
    int[] slabShape = shape.clone();
    slabShape[lead] = count;
    int[] corner = new int[shape.length];
    corner[lead] = firstRow - firstRow % chunk[lead];
    boolean complete = true;
    do {
      byte[] values = unpacked(corner);
      complete &= values.length > 0;
      int[] extent = new int[shape.length];
      Arrays.setAll(extent, d -> d == lead ? count : Math.min(chunk[d], shape[d] - corner[d]));
      int[] inChunk = new int[shape.length];
      inChunk[lead] = firstRow - corner[lead];
      int[] inSlab = corner.clone();
      inSlab[lead] = 0;
      copy(values, inChunk, slab, inSlab, slabShape, extent);
    } while (advance(corner, chunk, shape, lead + 1, shape.length));
    return complete;
  }

  /** Copies a box, a run of its last dimension at a time. */
  private void copy(byte[] values, int[] from, byte[] slab, int[] to, int[] slabShape, int[] box) {
    int[] step = new int[box.length];
    Arrays.fill(step, 1);
    int[] at = new int[box.length];
    int run = box[box.length - 1] * element;
    byte[] fill = values.length > 0 ? values : fillValue();
    do {
      int target = index(to, at, slabShape);
      if (values.length > 0) {
        System.arraycopy(values, index(from, at, chunk), slab, target, run);
      } else {
        for (int i = 0; i < run; i++) {
          slab[target + i] = fill[i % element];
        }
      }
    } while (advance(at, step, box, 0, box.length - 1));
  }

  private int index(int[] origin, int[] at, int[] within) {
    int index = 0;
    for (int d = 0; d < at.length; d++) {
      index = index * within[d] + origin[d] + at[d];
    }
    return index * element;
  }

  /** Counts like an odometer over some of the dimensions; false once it has gone round. */
  private static boolean advance(int[] at, int[] step, int[] limit, int from, int to) {
    for (int d = to - 1; d >= from; d--) {
      if (step[d] < limit[d] - at[d]) {
        at[d] += step[d];
        return true;
      }
      at[d] = 0;
    }
    return false;
  }

  /** Empty if the chunk was never written, which jHDF tells only by its message. */
  private byte[] unpacked(int[] corner) {
    try {
      byte[] values = dataset.getDecompressedChunk(corner);
      if (values.length != chunkBytes) {
        throw ReadErrors.damaged("a chunk of " + dataset.getPath() + " has the wrong length");
      }
      return values;
    } catch (HdfException | IllegalArgumentException | DataException e) {
      if (numbered) {
        throw unreliableIndex();
      }
      if (String.valueOf(e.getMessage()).startsWith("No chunk with offset")) {
        return new byte[0];
      }
      throw e;
    }
  }

  private byte[] fillValue() {
    byte[] bytes = new byte[element];
    ((DatasetBase) dataset)
        .getHeader().getMessagesOfType(FillValueMessage.class).stream()
            .filter(FillValueMessage::isFillValueDefined)
            .map(FillValueMessage::getFillValue)
            .filter(value -> value != null && value.limit() == element)
            .forEach(value -> value.get(0, bytes));
    return bytes;
  }
}
