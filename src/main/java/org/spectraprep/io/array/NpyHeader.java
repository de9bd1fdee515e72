package org.spectraprep.io.array;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.spectraprep.io.bytes.BinaryFile;
import org.spectraprep.io.bytes.SampleType;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.spectra.DataException;

/**
 * The header of a NumPy array file.
 *
 * @param fortran whether the first dimension runs fastest
 * @param offset where the values start
 */
record NpyHeader(SampleType type, ByteOrder order, boolean fortran, int[] shape, long offset) {
  static final String MAGIC = "\u0093NUMPY";

  private static final int LONGEST = 1 << 16;
  private static final Map<String, SampleType> TYPES =
      Map.ofEntries(
          Map.entry("i1", SampleType.INT8),
          Map.entry("u1", SampleType.UINT8),
          Map.entry("i2", SampleType.INT16),
          Map.entry("u2", SampleType.UINT16),
          Map.entry("i4", SampleType.INT32),
          Map.entry("u4", SampleType.UINT32),
          Map.entry("i8", SampleType.INT64),
          Map.entry("u8", SampleType.UINT64),
          Map.entry("f2", SampleType.FLOAT16),
          Map.entry("f4", SampleType.FLOAT32),
          Map.entry("f8", SampleType.FLOAT64));

  static NpyHeader read(BinaryFile file) {
    ByteBuffer start = file.read(0, 12);
    int prefix = start.get(6) == 1 ? 10 : 12;
    long length =
        prefix == 10
            ? Short.toUnsignedInt(start.getShort(8))
            : Integer.toUnsignedLong(start.getInt(8));
    String text = file.text(prefix, Math.min(LONGEST, length)).replace('"', '\'').replace(" ", "");
    Matcher type = Pattern.compile("'descr':'([<>|=]?)(\\w+)'").matcher(text);
    Matcher shape = Pattern.compile("'shape':\\(((?:\\d{1,9}+L?,?){0,32})\\)").matcher(text);
    Matcher fortran = Pattern.compile("'fortran_order':(True|False)").matcher(text);
    if (!shape.find() || !fortran.find()) {
      throw ReadErrors.damaged("its header gives no shape");
    }
    SampleType sample = type.find() ? TYPES.get(type.group(2)) : null;
    if (sample == null) {
      throw new DataException(
          "It holds objects, records, text or complex numbers. Save a plain array of floats or integers.");
    }
    int[] sizes =
        Pattern.compile("\\d+")
            .matcher(shape.group(1))
            .results()
            .mapToInt(size -> Integer.parseInt(size.group()))
            .toArray();
    NpyHeader header =
        new NpyHeader(
            sample,
            type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
            fortran.group(1).equals("True"),
            sizes,
            prefix + length);
    file.require(header.offset(), header.size() * sample.bytes());
    return header;
  }

  /** The header of little-endian floats, padded so that they start at a multiple of 64. */
  static byte[] ofFloats(int... shape) {
    String text =
        "{'descr': '<f4', 'fortran_order': False, 'shape': ("
            + Arrays.stream(shape).mapToObj(size -> size + ",").collect(Collectors.joining(" "))
            + "), }";
    String padded = text + " ".repeat(63 - (10 + text.length()) % 64) + "\n";
    return (MAGIC + "\1\0" + (char) padded.length() + "\0" + padded)
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  double size() {
    return Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
  }
}
