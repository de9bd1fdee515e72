package org.spectraprep.io.envi;

import java.util.Arrays;
import java.util.Locale;
import org.spectraprep.io.bytes.BandStore;
import org.spectraprep.io.bytes.BinaryFile;
import org.spectraprep.io.bytes.RecordStore;
import org.spectraprep.io.bytes.SampleType;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Store;

/**
 * Where the values of an ENVI data file lie. A minor frame is a line of one band, or in BIP a
 * spectrum; a major frame is a band in BSQ, and else a line of the image. Either may be padded.
 */
record EnviLayout(
    String interleave,
    SampleType type,
    long offset,
    int samples,
    int lines,
    int bands,
    Padding minor,
    Padding major) {
  /** The bytes to skip before and after each frame. */
  record Padding(long before, long after) {
    static Padding of(EnviHeader header, String key) {
      double[] bytes = header.numbers(key);
      if (!header.get(key).isEmpty()
          && (bytes.length != 2 || Arrays.stream(bytes).anyMatch(n -> n < 0 || n != (int) n))) {
        throw new DataException(
            "Its header needs two whole numbers for '" + key + "'. Correct that line.");
      }
      return bytes.length == 2 ? new Padding((long) bytes[0], (long) bytes[1]) : new Padding(0, 0);
    }

    long bytes() {
      return before + after;
    }
  }

  /** A spectral library has a spectrum to a line, and reads as an image one pixel wide. */
  static EnviLayout of(EnviHeader header) {
    boolean library = header.isLibrary();
    return new EnviLayout(
        library ? "bip" : header.get("interleave").toLowerCase(Locale.ROOT),
        type(header.count("data type")),
        header.count("header offset", 0),
        library ? 1 : header.count("samples"),
        header.count("lines"),
        header.count(library ? "samples" : "bands"),
        Padding.of(header, "minor frame offsets"),
        Padding.of(header, "major frame offsets"));
  }

  /** The bytes of the whole file. */
  double size() {
    return offset
        + (double) (interleave.equals("bsq") ? bands : lines)
            * ((double) minorFrames() * (double) minorStep() + (double) major.bytes());
  }

  Store store(BinaryFile file) {
    long start = offset + major.before() + minor.before();
    long minorStep = minorStep();
    long majorStep = minorFrames() * minorStep + major.bytes();
    return switch (interleave) {
      case "bil" ->
          new BandStore(
              file, type, samples, (line, band) -> start + line * majorStep + band * minorStep);
      case "bsq" ->
          new BandStore(
              file,
              type,
              minor.bytes() == 0 ? samples * lines : samples,
              (line, band) -> start + band * majorStep + line * minorStep);
      case "bip" ->
          major.bytes() == 0
              ? new RecordStore(file, start, minorStep, type, p -> p)
              : file.closedWith(
                  (first, count, rows) -> {
                    for (int p = first; p < first + count; p++) {
                      double[] spectrum =
                          file.numbers(
                              start + p / samples * majorStep + p % samples * minorStep,
                              bands,
                              type);
                      for (int c = 0; c < bands; c++) {
                        rows[c][p - first] = (float) spectrum[c];
                      }
                    }
                  });
      default ->
          throw new DataException(
              "Its header needs an interleave of bsq, bil or bip. Correct that line.");
    };
  }

  private long minorStep() {
    return (long) (interleave.equals("bip") ? bands : samples) * type.bytes() + minor.bytes();
  }

  private int minorFrames() {
    return interleave.equals("bsq") ? lines : interleave.equals("bil") ? bands : samples;
  }

  private static SampleType type(int code) {
    return switch (code) {
      case 1 -> SampleType.UINT8;
      case 2 -> SampleType.INT16;
      case 3 -> SampleType.INT32;
      case 4 -> SampleType.FLOAT32;
      case 5 -> SampleType.FLOAT64;
      case 12 -> SampleType.UINT16;
      case 13 -> SampleType.UINT32;
      case 14 -> SampleType.INT64;
      case 15 -> SampleType.UINT64;
      default ->
          throw new DataException(
              "Its data type "
                  + code
                  + " is not a real number type. Export it as float or integer.");
    };
  }
}
