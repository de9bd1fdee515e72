package org.spectraprep.io;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Scale;
import org.spectraprep.spectra.Stacking;
import org.spectraprep.spectra.Store;

/** ENVI images: a text header, and a flat binary file beside it. Either may be the one opened. */
final class EnviReader implements SpectraReader {
  private static final List<String> DATA_EXTENSIONS =
      List.of("dat", "img", "", "raw", "bsq", "bil", "bip", "bin");

  @Override
  public boolean recognizes(Path file, byte[] head) {
    return isHeader(head)
        || (DATA_EXTENSIONS.contains(FileNames.extension(file))
            && Files.exists(FileNames.withExtension(file, "hdr")));
  }

  @Override
  public Cube read(ReadRequest request) throws IOException {
    Path given = request.file();
    boolean isData = DATA_EXTENSIONS.contains(FileNames.extension(given));
    Path headerFile = isData ? FileNames.withExtension(given, "hdr") : given;
    EnviHeader header =
        EnviHeader.parse(new String(Files.readAllBytes(headerFile), StandardCharsets.UTF_8));
    Path data =
        isData
            ? given
            : DATA_EXTENSIONS.stream()
                .map(extension -> FileNames.withExtension(given, extension))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(
                    () ->
                        new DataException(
                            "Its data file is missing. Put "
                                + FileNames.stem(given)
                                + ".dat beside it."));
    if (header.get("byte order").isEmpty()) {
      request.notes().accept("The header gives no byte order; it was read as little-endian.");
    }
    ByteOrder order =
        header.count("byte order", 0) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    return BinaryFile.open(data).in(order).toCube(file -> parse(file, header, request));
  }

  private static boolean isHeader(byte[] head) {
    return new String(head, StandardCharsets.UTF_8).replace("\uFEFF", "").startsWith("ENVI");
  }

  private static Cube parse(BinaryFile file, EnviHeader header, ReadRequest request) {
    Geometry geometry = geometry(header);
    int bands = header.count("bands");
    long offset = header.count("header offset", 0);
    SampleType type = type(header.count("data type"));
    file.require(offset, (double) geometry.pixels() * bands * type.bytes());
    Store store =
        switch (header.get("interleave").toLowerCase(Locale.ROOT)) {
          case "bip" -> new RecordStore(file, offset, type, p -> p);
          case "bil" -> new BandStore(file, offset, type, geometry.width());
          case "bsq" -> new BandStore(file, offset, type, geometry.pixels());
          default ->
              throw new DataException(
                  "Its header needs an interleave of bsq, bil or bip. Correct that line.");
        };
    return new Cube(
        geometry,
        axis(header, bands),
        StoredMetadata.read(header.text(), request.metadata(), geometry.pixels()),
        store);
  }

  private static Geometry geometry(EnviHeader header) {
    List<String> layout = header.list(EnviWriter.STACKING);
    double[] sizes = header.numbers(EnviWriter.STACKING);
    Stacking stacking =
        Arrays.stream(Stacking.Dimension.values())
            .filter(
                dimension ->
                    sizes.length == 2
                        && sizes[0] >= 1
                        && sizes[1] >= 1
                        && layout.contains(dimension.name()))
            .map(dimension -> new Stacking(dimension, (int) sizes[0], (int) sizes[1]))
            .findFirst()
            .filter(stored -> header.count("lines") % stored.layers() == 0)
            .orElse(Stacking.PLAIN);
    return new Geometry(
        header.count("samples"),
        header.count("lines") / stacking.layers(),
        stacking,
        scale(header));
  }

  private static Scale scale(EnviHeader header) {
    double[] own = header.numbers(EnviWriter.SCALE);
    List<String> ownItems = header.list(EnviWriter.SCALE);
    if (own.length == 4 && ownItems.size() == 5) {
      return new Scale(own[0], own[1], own[2], own[3], ownItems.get(4));
    }
    double[] size = header.numbers("pixel size");
    if (size.length < 2) {
      return Scale.NONE;
    }
    String unit =
        header.list("pixel size").stream()
            .filter(item -> item.startsWith("units"))
            .map(item -> item.replaceFirst("units *= *", ""))
            .findFirst()
            .orElse("meters");
    return unit.equalsIgnoreCase("meters")
        ? new Scale(size[0] * 1e6, size[1] * 1e6, 0, 0, Scale.MICROMETER)
        : new Scale(size[0], size[1], 0, 0, unit);
  }

  private static Axis axis(EnviHeader header, int bands) {
    double[] values = header.numbers("wavelength");
    if (values.length == 0) {
      return Axis.channels(bands);
    }
    if (values.length != bands) {
      throw new DataException(
          "Its header lists "
              + values.length
              + " wavelengths for "
              + bands
              + " bands. Correct the header.");
    }
    String unit = header.get("wavelength units");
    if (unit.isEmpty() || unit.equalsIgnoreCase("unknown")) {
      return new Axis(
          values,
          header.list("z plot titles").stream().findFirst().map(Axis::unitOfTitle).orElse(""));
    }
    return new Axis(values, Axis.canonicalUnit(unit));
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
