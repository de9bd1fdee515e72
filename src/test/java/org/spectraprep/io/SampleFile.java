package org.spectraprep.io;

import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import ij.process.ShortProcessor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/**
 * One small map written in each format, from the format's layout. Files without a geometry hold it
 * as a set.
 */
enum SampleFile {
  WDF("map.wdf", 3),
  WIP("map.wip", 3),
  SPC("map.spc", 3),
  SPC_BIG_ENDIAN("map.spc", 3),
  SPC_OLD("map.spc", 6),
  OPUS("map.0", 6),
  OMNIC_GROUP("map.spg", 6),
  OMNIC_MAP("map.map", 3),
  MAT("map.mat", 3),
  MAT_PACKED("map.mat", 3),
  NPY("map.npy", 3),
  ENVI("map.img", 3),
  TIFF("map.tif", 3),
  TIFF_DEFLATED("map.tif", 3),
  LABSPEC_XML("map.xml", 3),
  LABSPEC("map.l6m", 3),
  WINSPEC("map.spe", 3),
  LIGHTFIELD("map.spe", 3),
  ANDOR("map.sif", 3),
  TRIVISTA("map.tvf", 3),
  FSM("map.fsm", 3),
  SP("one.sp", 1),
  ASP("one.asp", 1),
  MAT_HDF("map73.mat", 3),
  HSPY("map.hspy", 3),
  NEXUS("conventions.h5", 3),
  WORKBOOK("map.xlsx", 3),
  JCAMP("map.jdx", 6),
  ROWS("map.txt", 3),
  COLUMNS("map.csv", 3),
  LONG("map.txt", 3),
  GZIP("map.txt.gz", 3),
  WITEC_GRAPH("map (Y-Axis).txt", 3);

  static final int PIXELS = 6;
  static final int CHANNELS = 4;

  final String fileName;
  final int width;

  SampleFile(String fileName, int width) {
    this.fileName = fileName;
    this.width = width;
  }

  /** Some formats hold one spectrum. */
  int pixels() {
    return width == 1 ? 1 : PIXELS;
  }

  static int value(int pixel, int channel) {
    return 100 * pixel + (channel * 7 + 3) % 5;
  }

  static int position(int channel) {
    return 400 + 10 * channel;
  }

  /** Writes the file and its companions. */
  Path write(Path folder) throws IOException {
    Path file = folder.resolve(fileName);
    return Files.write(
        file,
        switch (this) {
          case WDF -> BinarySamples.wdf();
          case WIP -> BinarySamples.wip();
          case SPC -> BinarySamples.spc(ByteOrder.LITTLE_ENDIAN, 0x4B);
          case SPC_BIG_ENDIAN -> BinarySamples.spc(ByteOrder.BIG_ENDIAN, 0x4C);
          case SPC_OLD -> BinarySamples.oldSpc();
          case OPUS -> BinarySamples.opus();
          case OMNIC_GROUP -> BinarySamples.omnicGroup();
          case OMNIC_MAP -> BinarySamples.omnicMap();
          case MAT -> BinarySamples.mat(Deflater.NO_COMPRESSION);
          case MAT_PACKED -> BinarySamples.mat(Deflater.BEST_SPEED);
          case NPY -> npy(folder);
          case ENVI -> envi(folder);
          case TIFF -> tiff();
          case TIFF_DEFLATED -> BinarySamples.deflatedTiff();
          case LABSPEC_XML -> text(xml());
          case LABSPEC ->
              InstrumentSamples.labSpec(
                  InstrumentSamples.labSpecAxis("X", "\u00B5m", 10, 12, 14),
                  InstrumentSamples.labSpecAxis("Y", "\u00B5m", -5, 0));
          case WINSPEC -> InstrumentSamples.winSpec(1, 1, 4);
          case LIGHTFIELD -> InstrumentSamples.lightField();
          case ANDOR -> InstrumentSamples.andor(2, "");
          case TRIVISTA -> text(InstrumentSamples.triVista());
          case FSM -> InstrumentSamples.perkinElmerImage();
          case SP -> InstrumentSamples.perkinElmerSpectrum();
          case ASP -> text("4\n400\n430\n1\n2\n4\n" + spectrum(0, "\n"));
          case MAT_HDF, HSPY, NEXUS, WORKBOOK -> InstrumentSamples.made(fileName);
          case JCAMP ->
              text(
                  join(
                      PIXELS,
                      "",
                      p ->
                          "##TITLE="
                              + p
                              + "\n##JCAMP-DX=4.24\n##XUNITS=1/CM\n##FIRSTX=400\n##LASTX=430\n##NPOINTS=4\n##XYDATA=(X++(Y..Y))\n400 "
                              + spectrum(p, " ")
                              + "\n##END=\n"));
          case ROWS ->
              text(
                  "\t\t400\t410\t420\t430\n"
                      + join(
                          PIXELS, "", p -> p / 3 + "\t" + p % 3 + "\t" + spectrum(p, "\t") + "\n"));
          case COLUMNS ->
              text(
                  "X-Axis,"
                      + join(PIXELS, ",", p -> "a(" + p % 3 + "/" + p / 3 + ")")
                      + "\n"
                      + join(
                          CHANNELS,
                          "",
                          c -> position(c) + "," + join(PIXELS, ",", p -> value(p, c)) + "\n"));
          case LONG -> longTable();
          case GZIP -> gzip(longTable());
          case WITEC_GRAPH -> witecGraph(folder);
        });
  }

  static byte[] gzip(byte[] plain) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(plain);
    }
    return packed.toByteArray();
  }

  static String join(int count, String separator, IntFunction<Object> part) {
    return IntStream.range(0, count)
        .mapToObj(part)
        .map(String::valueOf)
        .collect(Collectors.joining(separator));
  }

  private static String spectrum(int pixel, String separator) {
    return join(CHANNELS, separator, c -> value(pixel, c));
  }

  private static byte[] text(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static byte[] floats(int pixel) {
    return Bytes.little().each(CHANNELS, c -> (float) value(pixel, c)).done();
  }

  /** The pixel of the nth spectrum of a scan down the columns. */
  static int downColumns(int n) {
    return n % 2 * 3 + n / 2;
  }

  private static byte[] longTable() {
    return text(
        "#X\t\t#Y\t\t#Wave\t\t#Intensity\n"
            + join(
                PIXELS,
                "",
                n ->
                    join(
                        CHANNELS,
                        "",
                        c ->
                            n / 2
                                + "\t"
                                + n % 2
                                + "\t"
                                + position(c)
                                + "\t"
                                + value(downColumns(n), c)
                                + "\n")));
  }

  private static byte[] witecGraph(Path folder) throws IOException {
    Files.writeString(
        folder.resolve("map (Header).txt"), "[Header]\nSizeX = 3\nSizeY = 2\nSizeGraph = 4\n");
    Files.writeString(
        folder.resolve("map (X-Axis).txt"), join(CHANNELS, "\n", SampleFile::position));
    return text(join(PIXELS, "", p -> spectrum(p, "\n") + "\n"));
  }

  private static byte[] npy(Path folder) throws IOException {
    Files.writeString(folder.resolve("map.axis.txt"), join(CHANNELS, "\n", SampleFile::position));
    String header = "{'descr': '>i2', 'fortran_order': True, 'shape': (2, 3, 4), }\n";
    return new Bytes(ByteOrder.BIG_ENDIAN)
        .put("\u0093NUMPY\1\0", (byte) header.length(), (byte) 0, header)
        .each(PIXELS * CHANNELS, i -> (short) value(downColumns(i % PIXELS), i / PIXELS))
        .done();
  }

  private static byte[] envi(Path folder) throws IOException {
    Files.writeString(
        folder.resolve("map.img.hdr"),
        "ENVI\nsamples = 3\nlines = 2\nbands = 4\ndata type = 4\ninterleave = bip\nbyte order = 0\nwavelength = {400, 410,\n 420, 430}\n");
    return Bytes.little().each(PIXELS, SampleFile::floats).done();
  }

  private static byte[] tiff() {
    ImageStack stack = new ImageStack(3, 2);
    for (int c = 0; c < CHANNELS; c++) {
      ShortProcessor plane = new ShortProcessor(3, 2);
      for (int p = 0; p < PIXELS; p++) {
        plane.set(p, value(p, c));
      }
      stack.addSlice(position(c) + " nm", plane);
    }
    return new FileSaver(new ImagePlus("map", stack)).serialize();
  }

  private static String xml() {
    BiFunction<String, String, String> axis =
        (type, values) ->
            "<LSX><LSX ID=\"0x6D707974\">"
                + type
                + "</LSX><LSX ID=\"0x7D6CD4DB\">"
                + values
                + "</LSX></LSX>\n";
    return "<?xml version=\"1.0\"?>\n<LSX_Data><LSX_Tree><LSX ID=\"0x7B697861\">"
        + axis.apply("Intens", "")
        + axis.apply("Spectr", "400 410 420 430")
        + axis.apply("X", "0 1 2")
        + axis.apply("Y", "0 1")
        + "</LSX></LSX_Tree><LSX_Matrix>"
        + join(PIXELS, "\n", p -> "<LSX_Row>" + spectrum(p, " ") + "</LSX_Row>")
        + "</LSX_Matrix></LSX_Data>";
  }
}
