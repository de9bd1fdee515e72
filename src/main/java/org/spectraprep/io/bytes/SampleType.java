package org.spectraprep.io.bytes;

import java.nio.ByteBuffer;

/** How one number is stored in a binary file. */
public enum SampleType {
  INT8(1),
  UINT8(1),
  INT16(2),
  UINT16(2),
  INT32(4),
  UINT32(4),
  INT64(8),
  UINT64(8),
  FLOAT16(2),
  FLOAT32(4),
  FLOAT64(8);

  private final int bytes;

  SampleType(int bytes) {
    this.bytes = bytes;
  }

  public int bytes() {
    return bytes;
  }

  /** Decodes the next {@code count} numbers. */
  public void decode(ByteBuffer in, float[] out, int offset, int count) {
    if (this == FLOAT32) {
      in.asFloatBuffer().get(out, offset, count);
      in.position(in.position() + count * bytes);
    } else {
      for (int i = 0; i < count; i++) {
        out[offset + i] = (float) next(in);
      }
    }
  }

  double next(ByteBuffer in) {
    return switch (this) {
      case INT8 -> in.get();
      case UINT8 -> Byte.toUnsignedInt(in.get());
      case INT16 -> in.getShort();
      case UINT16 -> Short.toUnsignedInt(in.getShort());
      case INT32 -> in.getInt();
      case UINT32 -> (double) Integer.toUnsignedLong(in.getInt());
      case INT64 -> (double) in.getLong();
      case UINT64 -> 2.0 * (double) (in.getLong(in.position()) >>> 1) + (double) (in.getLong() & 1);
      case FLOAT16 -> half(in.getShort());
      case FLOAT32 -> in.getFloat();
      case FLOAT64 -> in.getDouble();
    };
  }

  private static double half(short bits) {
    int exponent = (bits >> 10) & 0x1F;
    double fraction = bits & 0x3FF;
    if (exponent == 0x1F) {
      return fraction == 0 ? Math.copySign(Double.POSITIVE_INFINITY, bits) : Double.NaN;
    }
    return Math.copySign(
        Math.scalb(exponent == 0 ? fraction : fraction + 0x400, Math.max(1, exponent) - 25), bits);
  }
}
