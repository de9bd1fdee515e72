package org.spectraprep.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The map of {@link SampleFile} in the formats of Horiba, PerkinElmer and the camera makers. */
final class InstrumentSamples {
  private static final int COUNT = SampleFile.PIXELS * SampleFile.CHANNELS;

  /** A LabSpec entry, whose value is text, a number, floats or a list of entries. */
  record Entry(int key, Object value) {}

  /** The key of the entry that carries the mark which some versions put on a repeated value. */
  private static final int MARKED = 3;

  private InstrumentSamples() {}

  private static int value(int index) {
    return SampleFile.value(index / SampleFile.CHANNELS, index % SampleFile.CHANNELS);
  }

  static Entry labSpecAxis(String type, String unit, double... values) {
    return new Entry(
        0,
        List.of(
            new Entry(0x6D707974, type),
            new Entry(0x7C696E75, unit),
            new Entry(0x7D6CD4DB, values)));
  }

  /** Text that stands twice is written once, and the temporary list not at all, as in LabSpec. */
  static byte[] labSpec(Entry... dimensions) {
    List<Entry> axes = new ArrayList<>();
    axes.add(
        labSpecAxis(
            "Intens", "Cnt", IntStream.range(0, COUNT).mapToDouble(i -> value(i)).toArray()));
    axes.add(labSpecAxis("Spectr", "1/cm", 400, 410, 420, 430));
    axes.addAll(List.of(dimensions));
    Entry laser =
        new Entry(
            0x6D7361DE, List.of(new Entry(0x7D6C61DB, "532nm_Edge"), new Entry(0x08736F70, 532.1)));
    List<Entry> root =
        List.of(
            new Entry(1, "written once"),
            new Entry(2, "written once"),
            new Entry(MARKED, "written once"),
            new Entry(0x786D6574, List.of(laser)),
            new Entry(0x7A74D9D6, List.of(new Entry(0x7B697861, axes))),
            new Entry(0x6C62D4D9, List.of(new Entry(0x08716361, List.of(laser)))));
    Bytes out = Bytes.little().put("LabSpec6").at(76);
    entries(out, List.of(new Entry(0, root)), new IdentityHashMap<>());
    return out.put(new byte[56]).done();
  }

  private static void entries(Bytes out, List<?> entries, Map<Object, Integer> addresses) {
    List<Object> later = new ArrayList<>();
    for (Object each : entries) {
      Entry entry = (Entry) each;
      Object value = entry.value();
      if (value instanceof Double number) {
        out.put(5, 0, entry.key(), 0, number);
      } else if (value instanceof String text && text.length() < 8) {
        out.put(7, 0, entry.key(), 0, text, new byte[8 - text.length()]);
      } else {
        boolean first = addresses.putIfAbsent(value, addresses.size() + 1) == null;
        int type = value instanceof String ? 0x1007 : value instanceof List ? 0x1009 : 0x1006;
        int length =
            value instanceof String text
                ? text.length() + 1
                : value instanceof List<?> list ? list.size() : ((double[]) value).length;
        out.put(
            entry.key() == MARKED ? type | 0x8000 : type,
            0,
            entry.key(),
            0,
            addresses.get(value),
            length);
        if (first && entry.key() != 0x786D6574) {
          later.add(value);
        }
      }
    }
    for (Object value : later) {
      if (value instanceof List<?> list) {
        entries(out, list, addresses);
      } else if (value instanceof double[] floats) {
        out.each(floats.length, i -> (float) floats[i]);
      } else {
        out.put(value + "\0");
      }
    }
  }

  /** Two frames of three rows, whose calibration gives 390 + 10 nm for each column. */
  static byte[] winSpec(int firstColumn, int binning, int shownUnit) {
    Bytes out = Bytes.little().at(42).put((short) 4).at(108).put((short) 3);
    out.at(656).put((short) 3).at(1446).put(2).at(1992).put(2.2f).at(2996).put(0x01234567);
    out.at(1512).put((short) firstColumn, (short) (firstColumn + 4 * binning - 1), (short) binning);
    out.at(3016).put((byte) shownUnit).at(3098).put(new byte[] {1, 4, 4, 1});
    out.at(3263).put(390.0, 10.0).at(3311).put(400.0);
    return out.at(4100).each(COUNT, i -> (short) value(i)).done();
  }

  /** Each of two frames has a region of three binned rows, a second region and a time stamp. */
  static byte[] lightField() {
    Bytes out = Bytes.little().at(1992).put(3f).at(2996).put(0x01234567).at(4100);
    for (int frame = 0; frame < 2; frame++) {
      int start = frame * COUNT / 2;
      out.each(COUNT / 2, i -> (short) value(start + i));
      out.put((short) 7, (short) (8 + frame), 123456789L);
    }
    long footer = out.position();
    int end =
        out.put(
                """
                <SpeFormat xmlns="http://www.princetoninstruments.com/spe/2009"><DataFormat>
                <DataBlock type="Frame" count="2" pixelFormat="MonochromeUnsigned16" size="28" stride="36" calibrations="1">
                <DataBlock type="Region" calibrations="2" width="4" height="3" size="24" stride="24"/>
                <DataBlock type="Region" calibrations="3" width="2" height="1" size="4" stride="4"/>
                </DataBlock></DataFormat><Calibrations><WavelengthMapping id="1" laserLine="385">
                <Wavelength>393,398,402,408,412,418,422,428,432</Wavelength></WavelengthMapping>
                <SensorMapping id="2" x="1" xBinning="2"/><SensorMapping id="3" x="0" xBinning="1"/>
                </Calibrations></SpeFormat>""")
            .position();
    return out.at(678).put(footer).at(end).done();
  }

  /** Two frames of three tracks. The kind of axis is 2 for wavelength and 3 for Raman shift. */
  static byte[] andor(int kind, String comment) {
    return Bytes.little()
        .put("Andor Technology Multi-Channel File\n65538 1\n65567 0 0 1\nDU420\n")
        .put("65538 " + comment.length() + "\n" + comment + "\n")
        .put(
            "65540 ",
            (byte) kind,
            " \0 \1 \0 \1 \0\n390 10 0 0\n0 1 0 0\n0 1 0 0\n400\n26\n26\n1\n")
        .put("10\nWavelength6\nCounts12\nPixel number65541 1 255 4 1 2 3 24 12\n")
        .each(3, t -> "65538 1 " + (10 * t + 10) + " 4 " + (10 * t + 1) + " 10 1 0\n")
        .put("         0\n         0\n1\n   1122186\n   1122187\n")
        .each(COUNT, i -> (float) value(i))
        .put("0\n")
        .done();
  }

  static byte[] perkinElmerImage() {
    Bytes header = Bytes.little().put((short) 5, "Image", 2.0, 5.0, 10.0, 400.0, 430.0);
    header.put(0.0, 0.0, 10.0, -5.0, 400.0, 3, 2, 4);
    for (String label : List.of("X - micrometers", "Y - micrometers", "cm-1", "%T")) {
      header.put((short) label.length(), label);
    }
    Bytes out = Bytes.little().put("PEPEDataSet - 4DConst3DInterval").at(44);
    out.put((short) 5100, header.position(), header.done());
    for (int p = 0; p < SampleFile.PIXELS; p++) {
      int pixel = p;
      out.put((short) 5105, 16).each(4, c -> (float) SampleFile.value(pixel, c));
    }
    return out.done();
  }

  static byte[] perkinElmerSpectrum() {
    Bytes members = Bytes.little().put((short) 0x8B72, 18, (short) 0x751D, 400.0, 430.0);
    members.put((short) 0x8B75, 6, (short) 0x752B, 4);
    members.put((short) 0x8B77, 8, (short) 0x7523, (short) 4, "cm-1");
    members.put((short) 0x8B7C, 38, (short) 0x7516, 32).each(4, c -> (double) value(c));
    return Bytes.little()
        .put("PEPE2D constant interval DataSet file")
        .at(44)
        .put((short) 120, members.position(), members.done())
        .done();
  }

  /** The stage runs back along the second row. */
  static String triVista() {
    int[] scan = {0, 1, 2, 5, 4, 3};
    return "<!--TriVista-File.--><XmlMain><Documents><Document Label='Intensity' DataLabel='Counts'>"
        + "<xDim><Calibration Unit='Nanometer' LaserWave='385.000' ValueArray='4|400|410|420|430'/>"
        + "</xDim><yDim><Calibration ValueArray='0'/></yDim><Data>"
        + SampleFile.join(
            scan.length,
            "",
            i ->
                "<Frame xDim='4' ValuePosition='%d;%d;0'>%s</Frame>"
                    .formatted(
                        10 + 2 * (scan[i] % 3),
                        5 * (scan[i] / 3) - 5,
                        SampleFile.join(4, ";", c -> SampleFile.value(scan[i], c))))
        + "</Data></Document></Documents></XmlMain>";
  }

  /** A file that another program wrote: see make_files.py beside it. */
  static byte[] made(String name) throws IOException {
    return Files.readAllBytes(Path.of("src/test/resources/formats", name));
  }
}
