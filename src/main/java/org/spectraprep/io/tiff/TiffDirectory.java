package org.spectraprep.io.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.spectraprep.io.bytes.BinaryFile;
import org.spectraprep.io.bytes.SampleType;
import org.spectraprep.io.spi.Limits;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Progress;

/** The tags of one image of a TIFF or BigTIFF. Their values are read when they are asked for. */
final class TiffDirectory {
  /** A volume of 3,000 channels and 300 layers has fewer pages. */
  private static final int MAX_IMAGES = Limits.inMemory(1 << 20, 4096);

  private static final int BIG_TIFF = 43;
  private static final int RATIONAL = 5;

  /** By the type's code. Types that no tag of ours has count as bytes. */
  private static final Map<Integer, SampleType> TYPES =
      Map.of(
          3,
          SampleType.UINT16,
          4,
          SampleType.UINT32,
          RATIONAL,
          SampleType.UINT32,
          8,
          SampleType.INT16,
          9,
          SampleType.INT32,
          11,
          SampleType.FLOAT32,
          12,
          SampleType.FLOAT64,
          16,
          SampleType.UINT64);

  private record Entry(SampleType type, long count, long offset) {}

  private final BinaryFile file;
  private final Map<Integer, Entry> entries = new HashMap<>();
  private final long next;

  private TiffDirectory(BinaryFile file, long at, int width) {
    this.file = file;
    int counter = width == Long.BYTES ? Long.BYTES : Short.BYTES;
    long count = unsigned(file.read(at, counter), 0, counter);
    int size = 4 + 2 * width;
    ByteBuffer table = file.read(at + counter, count >>> 16 != 0 ? -1 : count * size + width);
    for (int e = 0; e < count * size; e += size) {
      int code = Short.toUnsignedInt(table.getShort(e + 2));
      SampleType type = TYPES.getOrDefault(code, SampleType.UINT8);
      long values = unsigned(table, e + 4, width) * (code == RATIONAL ? 2 : 1);
      boolean inline = (double) values * type.bytes() <= width;
      long offset = inline ? at + counter + e + 4 + width : unsigned(table, e + 4 + width, width);
      file.require(offset, (double) values * type.bytes());
      entries.put(Short.toUnsignedInt(table.getShort(e)), new Entry(type, values, offset));
    }
    next = unsigned(table, (int) count * size, width);
  }

  static List<TiffDirectory> all(BinaryFile raw, Progress progress) {
    BinaryFile file = raw.text(0, 2).equals("MM") ? raw.in(ByteOrder.BIG_ENDIAN) : raw;
    int width = file.read(2, 2).getShort() == BIG_TIFF ? Long.BYTES : Integer.BYTES;
    List<TiffDirectory> all = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    for (long at = unsigned(file.read(width, width), 0, width);
        at != 0;
        at = all.get(all.size() - 1).next) {
      progress.stopIfCancelled();
      if (!seen.add(at)) {
        throw ReadErrors.damaged("its images form a loop");
      }
      if (all.size() == MAX_IMAGES) {
        throw new DataException(
            "It has more than the limit of " + MAX_IMAGES + " pages. Save it as ENVI.");
      }
      all.add(new TiffDirectory(file, at, width));
    }
    if (all.isEmpty()) {
      throw ReadErrors.damaged("it lists no image");
    }
    return all;
  }

  /** In the file's byte order. */
  BinaryFile file() {
    return file;
  }

  /** None if the tag is absent; a fraction is two numbers. */
  double[] numbers(int tag) {
    Entry entry = entries.get(tag);
    return entry == null
        ? new double[0]
        : file.numbers(entry.offset(), entry.count(), entry.type());
  }

  int number(int tag, int otherwise) {
    double[] numbers = numbers(tag);
    return numbers.length == 0 ? otherwise : (int) numbers[0];
  }

  ByteBuffer bytes(int tag) {
    Entry entry = entries.get(tag);
    return entry == null
        ? ByteBuffer.allocate(0)
        : file.read(entry.offset(), entry.count() * entry.type().bytes());
  }

  String text(int tag) {
    Entry entry = entries.get(tag);
    return entry == null ? "" : file.text(entry.offset(), entry.count());
  }

  private static long unsigned(ByteBuffer bytes, int at, int width) {
    return width == Long.BYTES
        ? bytes.getLong(at)
        : width == Integer.BYTES
            ? Integer.toUnsignedLong(bytes.getInt(at))
            : Short.toUnsignedInt(bytes.getShort(at));
  }
}
