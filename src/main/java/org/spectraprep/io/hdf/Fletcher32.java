package org.spectraprep.io.hdf;

import io.jhdf.filter.Filter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.spectraprep.io.spi.ReadErrors;

/** HDF5's checksum. jHDF's own filter neither tests it nor takes it off before unshuffling. */
final class Fletcher32 implements Filter {
  private static final int MODULUS = 0xFFFF;

  @Override
  public int getId() {
    return 3;
  }

  @Override
  public String getName() {
    return "fletcher32";
  }

  @Override
  public byte[] decode(byte[] chunk, int[] parameters) {
    int length = chunk.length - Integer.BYTES;
    int sum = 0;
    int sumOfSums = 0;
    for (int i = 0; i < length; i += 2) {
      int word = ((chunk[i] & 0xFF) << Byte.SIZE) | (i + 1 < length ? chunk[i + 1] & 0xFF : 0);
      sum = (sum + word) % MODULUS;
      sumOfSums = (sumOfSums + sum) % MODULUS;
    }
    int stored = ByteBuffer.wrap(chunk).order(ByteOrder.LITTLE_ENDIAN).getInt(length);
    if ((stored & MODULUS) % MODULUS != sum || (stored >>> Short.SIZE) % MODULUS != sumOfSums) {
      throw ReadErrors.damaged("a checksum is wrong");
    }
    return Arrays.copyOf(chunk, length);
  }
}
