package org.spectraprep.io;

import static org.spectraprep.io.SampleFile.CHANNELS;
import static org.spectraprep.io.SampleFile.PIXELS;
import static org.spectraprep.io.SampleFile.downColumns;
import static org.spectraprep.io.SampleFile.floats;
import static org.spectraprep.io.SampleFile.position;
import static org.spectraprep.io.SampleFile.value;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;

/** The bytes of {@link SampleFile} in the formats of instruments and of MATLAB. */
final class BinarySamples {
  private BinarySamples() {}

  static byte[] wdf() {
    return Bytes.little()
        .put("WDF1", 1, 512L)
        .at(60)
        .put(CHANNELS, (long) PIXELS, (long) PIXELS)
        .at(92)
        .put(2)
        .at(152)
        .put(6, 1e7f / 785)
        .at(512)
        .put("DATA", 0, 16L + 96)
        .each(PIXELS, n -> floats(downColumns(n)))
        .put("XLST", 0, 24L + 16, 1, 1)
        .each(CHANNELS, c -> (float) position(c))
        .put("ORGN", 0, 20L + 2 * 72, 2)
        .put(3, 5, new byte[16])
        .each(PIXELS, n -> Math.floor(n / 2.0))
        .put(4, 5, new byte[16])
        .each(PIXELS, n -> n % 2.0)
        .done();
  }

  static byte[] wip() {
    Bytes out = Bytes.little().put("WIT_PRCT");
    tag(
        out,
        "WITec Project",
        0,
        () ->
            tag(
                out,
                "Data",
                0,
                () -> {
                  tag(
                      out,
                      "Data 0",
                      0,
                      () -> {
                        tag(out, "TData", 0, () -> tag(out, "ID", 5, () -> out.put(7)));
                        tag(
                            out,
                            "TDTransformation",
                            0,
                            () -> tag(out, "StandardUnit", 9, () -> out.put(2, "nm")));
                        tag(
                            out,
                            "TDSpectralTransformation",
                            0,
                            () -> tag(out, "Polynom", 2, () -> out.put(400.0, 10.0, 0.0)));
                      });
                  tag(
                      out,
                      "Data 1",
                      0,
                      () -> {
                        tag(out, "TData", 0, () -> tag(out, "ID", 5, () -> out.put(8)));
                        tag(
                            out,
                            "TDGraph",
                            0,
                            () -> {
                              new TreeMap<>(
                                      Map.of(
                                          "SizeX",
                                          3,
                                          "SizeY",
                                          2,
                                          "SizeGraph",
                                          CHANNELS,
                                          "XTransformationID",
                                          7))
                                  .forEach(
                                      (name, value) -> tag(out, name, 5, () -> out.put(value)));
                              tag(
                                  out,
                                  "GraphData",
                                  0,
                                  () -> {
                                    tag(out, "DataType", 5, () -> out.put(9));
                                    tag(
                                        out,
                                        "Data",
                                        7,
                                        () -> out.each(PIXELS, n -> floats(downColumns(n))));
                                  });
                            });
                      });
                }));
    return out.done();
  }

  private static void tag(Bytes out, String name, int type, Runnable content) {
    int start = out.put(name.length(), name, type).position() + 16;
    out.at(start);
    content.run();
    int end = out.position();
    out.at(start - 16).put((long) start, (long) end).at(end);
  }

  static byte[] spc(ByteOrder order, int version) {
    Bytes out =
        new Bytes(order)
            .put(
                (byte) 0x05,
                (byte) version,
                (byte) 0,
                (byte) 0,
                CHANNELS,
                400.0,
                430.0,
                PIXELS,
                (byte) 13)
            .at(316)
            .put(2)
            .at(512);
    IntStream.range(0, PIXELS)
        .forEach(
            p ->
                out.put((byte) 0, (byte) 14, new byte[30])
                    .each(CHANNELS, c -> (short) (4 * value(p, c))));
    return out.done();
  }

  static byte[] oldSpc() {
    Bytes out =
        Bytes.little().put((byte) 0x04, (byte) 0x4D, (short) 0, 4f, 400f, 430f, (byte) 1).at(224);
    IntStream.range(0, PIXELS)
        .forEach(p -> out.put((byte) 0, (byte) 16, new byte[30]).each(CHANNELS, c -> value(p, c)));
    return out.done();
  }

  static byte[] opus() {
    Bytes out =
        Bytes.little()
            .put(0xFEFE0A0A, 920622.0, 24, 40, 2)
            .put(0x10100F, 36, 48)
            .put(0x10101F, 17, 192)
            .put(0, PIXELS, 24, 16, 4, 0);
    IntStream.range(0, PIXELS).forEach(p -> out.each(CHANNELS, c -> value(p, c) / 2f).put(0));
    return out.put(
            "NPT\0", (short) 0, (short) 2, CHANNELS, "FXV\0", (short) 1, (short) 4, 400.0, "LXV\0",
            (short) 1, (short) 4, 430.0, "CSF\0", (short) 1, (short) 4, 2.0, "END\0", 0)
        .done();
  }

  static byte[] omnicGroup() {
    Bytes out =
        Bytes.little().put("Spectral Data File\r\n").at(294).put((short) (2 * PIXELS)).at(304);
    IntStream.range(0, PIXELS)
        .forEach(
            p ->
                out.put(
                    (short) 2, 500, 140, new byte[6], (short) 3, 640 + 16 * p, 16, new byte[6]));
    return out.at(500)
        .put(3, CHANNELS, 1, 17, 400f, 430f)
        .at(640)
        .each(PIXELS, SampleFile::floats)
        .done();
  }

  static byte[] omnicMap() {
    Bytes out =
        Bytes.little()
            .put("Spectral Exte File\r\n")
            .at(294)
            .put((short) 2)
            .at(304)
            .put((short) 300, 400L, 48, 0L, (short) 301, 500L, 892, 0L)
            .at(408)
            .put(PIXELS)
            .at(440)
            .put(196)
            .at(500)
            .put(2, CHANNELS, 1, 17, 430f, 400f);
    IntStream.range(0, PIXELS)
        .forEach(
            p ->
                out.at(712 + 116 * p)
                    .put("Spectrum " + (p + 1) + " of 6  X = " + p % 3 + ".0 Y = " + p / 3 + ".0")
                    .at(796 + 116 * p)
                    .put(floats(p)));
    return out.done();
  }

  static byte[] deflatedTiff() {
    Bytes out = Bytes.little().put("II*\0", 8);
    for (int c = 0; c < CHANNELS; c++) {
      int channel = c;
      int start = out.position();
      Deflater deflater = new Deflater();
      deflater.setInput(Bytes.little().each(PIXELS, p -> (short) value(p, channel)).done());
      deflater.finish();
      byte[] strip = new byte[32];
      int[][] tags = {
        {256, 3},
        {257, 2},
        {258, 16},
        {259, 8},
        {262, 1},
        {273, start + 102},
        {278, 2},
        {279, deflater.deflate(strip)}
      };
      deflater.end();
      out.put((short) tags.length);
      Arrays.stream(tags).forEach(tag -> out.put((short) tag[0], (short) 4, 1, tag[1]));
      out.put(c + 1 < CHANNELS ? start + 134 : 0, strip);
    }
    return out.done();
  }

  static byte[] mat(int deflation) throws IOException {
    Matrix map = Mat5.newMatrix(new int[] {2, 3, CHANNELS});
    Matrix axis = Mat5.newMatrix(1, CHANNELS);
    for (int i = 0; i < PIXELS * CHANNELS; i++) {
      map.setDouble(i, value(downColumns(i % PIXELS), i / PIXELS));
      axis.setDouble(i / PIXELS, position(i / PIXELS));
    }
    ByteBuffer bytes = ByteBuffer.allocate(1 << 12);
    Mat5.newWriter(Sinks.wrap(bytes))
        .setDeflateLevel(deflation)
        .writeMat(
            Mat5.newMatFile()
                .addArray("wavenumber", axis)
                .addArray("scan", Mat5.newStruct().set("counts", map)));
    Arrays.fill(bytes.array(), 0, 116, (byte) ' ');
    return Arrays.copyOf(bytes.array(), bytes.position());
  }
}
