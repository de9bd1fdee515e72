package org.spectraprep.io;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.IntToDoubleFunction;
import javax.imageio.ImageIO;

/** A WiRE file of 8 spectra, with a white photo of x = -10 to 30 and y = 90 to 110 µm. */
public final class PhotoSample {
  private PhotoSample() {}

  /** The functions give each spectrum's place on the stage. */
  public static byte[] wdf(IntToDoubleFunction x, IntToDoubleFunction y, IntToDoubleFunction z)
      throws IOException {
    byte[] jpeg = jpeg();
    Bytes out =
        Bytes.little()
            .put("WDF1", 1, 512L)
            .at(60)
            .put(2, 8L, 8L)
            .at(84)
            .put(1, 2, 3)
            .at(512)
            .put("DATA", 0, 16L + 64)
            .each(16, i -> (float) i)
            .put("XLST", 0, 32L, 1, 1, 400f, 410f)
            .put("ORGN", 0, 20L + 3 * (24 + 8 * 8), 3);
    out.put(3, 5, new byte[16]).each(8, x::applyAsDouble);
    out.put(4, 5, new byte[16]).each(8, y::applyAsDouble);
    out.put(5, 5, new byte[16]).each(8, z::applyAsDouble);
    return out.put("WHTL", 0, 16L + jpeg.length, jpeg).done();
  }

  private static byte[] jpeg() throws IOException {
    BufferedImage image = new BufferedImage(80, 40, BufferedImage.TYPE_INT_RGB);
    image.getGraphics().fillRect(0, 0, 80, 40);
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    ImageIO.write(image, "jpg", plain);
    ByteBuffer exif = ByteBuffer.allocate(100).putShort((short) 0xFFE1).putShort((short) 98);
    exif.put("Exif\0\0MM\0*".getBytes(StandardCharsets.US_ASCII)).putInt(8).putShort((short) 3);
    for (int tag = 0; tag < 3; tag++) {
      exif.putShort((short) (0xFEA0 + tag)).putShort((short) 10).putInt(tag < 2 ? 2 : 1);
      exif.putInt(50 + 16 * tag);
    }
    exif.putInt(0).asIntBuffer().put(new int[] {-100, 10, 90, 1, 2000, 1, 1000, 1, 50, 1});
    // The segment goes after the start marker and the JFIF segment.
    int split = 20;
    return ByteBuffer.allocate(plain.size() + exif.capacity())
        .put(plain.toByteArray(), 0, split)
        .put(exif.array())
        .put(plain.toByteArray(), split, plain.size() - split)
        .array();
  }
}
