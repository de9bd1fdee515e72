package org.spectraprep.io.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spectraprep.io.bytes.SampleType;
import org.spectraprep.spectra.DataException;

/**
 * How the numbers of a TIFF page are stored in its unpacked rows.
 *
 * @param format 1 for unsigned integers, 2 for signed ones and 3 for floats
 * @param predictor 1 for none, 2 for differences of whole numbers, 3 for differences of their
 *     bytes; DNG has both again, with the second or the fourth pixel before
 */
record TiffSamples(int bits, int format, int predictor, ByteOrder order) {
  private static final int LONGEST_PACKED = 24;

  /** What a predictor takes differences of, and across how many pixels. */
  private record Difference(boolean ofBytes, int pixels) {}

  private static final Map<Integer, Difference> PREDICTORS =
      Map.of(
          2, new Difference(false, 1),
          3, new Difference(true, 1),
          34892, new Difference(false, 2),
          34893, new Difference(false, 4),
          34894, new Difference(true, 2),
          34895, new Difference(true, 4));
  private static final Map<List<Integer>, SampleType> TYPES =
      Map.ofEntries(
          Map.entry(List.of(8, 1), SampleType.UINT8),
          Map.entry(List.of(16, 1), SampleType.UINT16),
          Map.entry(List.of(32, 1), SampleType.UINT32),
          Map.entry(List.of(64, 1), SampleType.UINT64),
          Map.entry(List.of(8, 2), SampleType.INT8),
          Map.entry(List.of(16, 2), SampleType.INT16),
          Map.entry(List.of(32, 2), SampleType.INT32),
          Map.entry(List.of(64, 2), SampleType.INT64),
          Map.entry(List.of(16, 3), SampleType.FLOAT16),
          Map.entry(List.of(32, 3), SampleType.FLOAT32),
          Map.entry(List.of(64, 3), SampleType.FLOAT64));

  TiffSamples {
    boolean whole = TYPES.containsKey(List.of(bits, format));
    if (!whole && !(bits > 0 && bits <= LONGEST_PACKED && (format == 1 || format == 2))) {
      throw new DataException(
          "Its samples, of "
              + bits
              + " bits in format "
              + format
              + ", are not real numbers that SpectraPrep reads. Save it as floats or integers.");
    }
    if (predictor != 1 && !(whole && PREDICTORS.containsKey(predictor))) {
      throw new DataException(
          "Its predictor "
              + predictor
              + " is not one that SpectraPrep reads for such samples. Save it without a predictor.");
    }
  }

  /** None for integers of an odd number of bits. */
  Optional<SampleType> type() {
    return Optional.ofNullable(TYPES.get(List.of(bits, format)));
  }

  long rowBytes(long count) {
    return (count * bits + 7) / 8;
  }

  /** Decodes a row in which a pixel has this many samples. Its bytes are changed. */
  void decode(byte[] bytes, int from, int interleaved, float[] row) {
    SampleType type = type().orElse(null);
    if (type == null) {
      for (int i = 0; i < row.length; i++) {
        int value =
            TiffCodec.bits(bytes, 8L * from + (long) i * bits, bits) << (Integer.SIZE - bits);
        // Three whole bytes follow the file's order, as two or four do.
        value =
            bits == LONGEST_PACKED && order.equals(ByteOrder.LITTLE_ENDIAN)
                ? Integer.reverseBytes(value) << 8
                : value;
        row[i] =
            (float)
                (format == 2 ? value >> (Integer.SIZE - bits) : value >>> (Integer.SIZE - bits));
      }
      return;
    }
    ByteBuffer numbers = ByteBuffer.wrap(bytes).slice(from, row.length * type.bytes()).order(order);
    Difference difference = PREDICTORS.get(predictor);
    if (difference != null && difference.ofBytes()) {
      numbers = sumBytes(numbers, type.bytes(), interleaved * difference.pixels());
    } else if (difference != null) {
      sumNumbers(numbers, type.bytes(), interleaved * difference.pixels());
    }
    type.decode(numbers, row, 0, row.length);
  }

  /** Floats too are differenced as the integers that have their bits. */
  private static void sumNumbers(ByteBuffer row, int size, int interleaved) {
    int step = size * interleaved;
    for (int at = step; at < row.limit(); at += size) {
      switch (size) {
        case Byte.BYTES -> row.put(at, (byte) (row.get(at) + row.get(at - step)));
        case Short.BYTES -> row.putShort(at, (short) (row.getShort(at) + row.getShort(at - step)));
        case Integer.BYTES -> row.putInt(at, row.getInt(at) + row.getInt(at - step));
        default -> row.putLong(at, row.getLong(at) + row.getLong(at - step));
      }
    }
  }

  /** The row has the highest byte of every number first, then the second, and so on. */
  private static ByteBuffer sumBytes(ByteBuffer row, int size, int interleaved) {
    sumNumbers(row, Byte.BYTES, interleaved);
    int count = row.limit() / size;
    ByteBuffer numbers = ByteBuffer.allocate(row.limit());
    for (int at = 0; at < row.limit(); at++) {
      numbers.put(at % count * size + at / count, row.get(at));
    }
    return numbers;
  }
}
