package org.spectraprep.io.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.spectraprep.io.bytes.BinaryFile;
import org.spectraprep.io.bytes.SampleType;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.spectra.Progress;

/**
 * Checks that a TIFF's directories and what they point to lie inside it, as ImageJ's decoder
 * allocates and loops on trust. It also reads ImageJ's texts, of which that decoder garbles
 * characters beyond Latin-1 in little-endian files.
 */
final class TiffStructure {
  private static final int ENTRY = 12;
  private static final int METADATA_SIZES = 50838;
  private static final int METADATA = 50839;
  private static final int SIGNATURE = 0x494A494A;
  private static final int INFO = 0x696E666F;
  private static final int LABELS = 0x6C61626C;
  private static final int[] TYPE_BYTES = {1, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8};

  private final BinaryFile file;
  private final Map<Integer, List<String>> texts = new HashMap<>();

  TiffStructure(BinaryFile raw, Progress progress) {
    file = raw.text(0, 2).equals("MM") ? raw.in(ByteOrder.BIG_ENDIAN) : raw;
    Set<Long> seen = new HashSet<>();
    for (long at = Integer.toUnsignedLong(file.int32(4)); at != 0; at = directory(at)) {
      progress.stopIfCancelled();
      if (!seen.add(at)) {
        throw ReadErrors.damaged("its images form a loop");
      }
    }
  }

  String info() {
    return String.join("\n", texts.getOrDefault(INFO, List.of()));
  }

  List<String> labels() {
    return texts.getOrDefault(LABELS, List.of());
  }

  /** Returns where the next one lies. */
  private long directory(long at) {
    int count = Short.toUnsignedInt(file.read(at, 2).getShort());
    ByteBuffer entries = file.read(at + 2, (long) ENTRY * count + 4);
    double[] parts = new double[0];
    for (int e = 0; e < ENTRY * count; e += ENTRY) {
      int tag = Short.toUnsignedInt(entries.getShort(e));
      int type = Short.toUnsignedInt(entries.getShort(e + 2));
      long values = Integer.toUnsignedLong(entries.getInt(e + 4));
      long offset = Integer.toUnsignedLong(entries.getInt(e + 8));
      long bytes = values * (type < TYPE_BYTES.length ? TYPE_BYTES[type] : 1);
      file.require(bytes > 4 ? offset : 0, (double) bytes);
      if (tag == METADATA_SIZES && values > 1) {
        parts = file.numbers(offset, values, SampleType.UINT32);
        file.require(0, Arrays.stream(parts).sum());
      } else if (tag == METADATA && parts.length > 0 && file.int32(offset) == SIGNATURE) {
        metadata(offset, parts);
      }
    }
    return Integer.toUnsignedLong(entries.getInt(ENTRY * count));
  }

  /** After a signature, the first part lists each kind of part and how many there are of it. */
  private void metadata(long offset, double[] sizes) {
    ByteBuffer kinds = file.read(offset, (long) sizes[0]);
    long at = offset + kinds.limit();
    int part = 1;
    for (int k = 4; k + 8 <= kinds.limit(); k += 8) {
      int kind = kinds.getInt(k);
      long end = part + Integer.toUnsignedLong(kinds.getInt(k + 4));
      if (end > sizes.length) {
        throw ReadErrors.damaged("it lists more labels than it holds");
      }
      List<String> found = new ArrayList<>();
      for (; part < end; at += (long) sizes[part++]) {
        if (kind == INFO || kind == LABELS) {
          found.add(file.read(at, (long) sizes[part]).asCharBuffer().toString());
        }
      }
      texts.putIfAbsent(kind, found);
    }
  }
}
