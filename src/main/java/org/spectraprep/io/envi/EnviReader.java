package org.spectraprep.io.envi;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.spectraprep.io.bytes.BandStore;
import org.spectraprep.io.bytes.BinaryFile;
import org.spectraprep.io.bytes.Encodings;
import org.spectraprep.io.bytes.RecordStore;
import org.spectraprep.io.bytes.SampleType;
import org.spectraprep.io.bytes.ScaledStore;
import org.spectraprep.io.spi.FileNames;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.spi.SliceLabels;
import org.spectraprep.io.spi.SpectraReader;
import org.spectraprep.io.spi.StoredMetadata;
import org.spectraprep.io.text.UnitNames;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Scale;
import org.spectraprep.spectra.Stacking;
import org.spectraprep.spectra.Store;

/**
 * ENVI images and spectral libraries: a text header, and a flat binary file beside it. Either may
 * be the one opened.
 */
public final class EnviReader implements SpectraReader {
  @Override
  public boolean recognizes(Path file, byte[] head) {
    return EnviFiles.header(file).isPresent();
  }

  @Override
  public List<Path> companions(Path file) {
    return EnviFiles.header(file).stream()
        .flatMap(header -> Stream.concat(Stream.of(header), EnviFiles.data(header).stream()))
        .toList();
  }

  @Override
  public Cube read(ReadRequest request) throws IOException {
    Path headerFile =
        EnviFiles.header(request.file()).orElseThrow(() -> new NoSuchFileException("header"));
    EnviHeader header =
        EnviHeader.parse(Encodings.readSmall(headerFile, request.options().encoding()));
    SampleType type = type(header.count("data type"));
    double size =
        header.count("header offset", 0)
            + (double) header.count("samples")
                * header.count("lines")
                * header.count("bands")
                * type.bytes();
    Path data =
        !headerFile.equals(request.file())
            ? request.file()
            : EnviFiles.data(headerFile).stream()
                .min(Comparator.comparing(file -> (double) file.toFile().length() != size))
                .orElseThrow(
                    () ->
                        new DataException(
                            "Its data file is missing. Put "
                                + FileNames.stem(headerFile)
                                + ".dat beside it."));
    if (header.get("byte order").isEmpty() && type.bytes() > 1) {
      request.note("The header gives no byte order; it was read as little-endian.");
    }
    ByteOrder order =
        header.count("byte order", 0) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    return (header.count("file compression", 0) == 0
            ? BinaryFile.open(data)
            : BinaryFile.open(request.with(data)))
        .in(order)
        .toCube(
            file -> {
              file.require(0, size);
              if (file.size() > size) {
                request.note(
                    "The data file has "
                        + (file.size() - (long) size)
                        + " bytes more than its header describes; check its sizes and data type.");
              }
              return parse(file, header, type, request);
            });
  }

  private static Cube parse(
      BinaryFile file, EnviHeader header, SampleType type, ReadRequest request) {
    boolean library = header.get("file type").toLowerCase(Locale.ROOT).contains("spectral library");
    Geometry geometry = library ? Geometry.of(header.count("lines"), 1) : geometry(header);
    int bands = header.count(library ? "samples" : "bands");
    long offset = header.count("header offset", 0);
    file.require(offset, (double) geometry.pixels() * bands * type.bytes());
    Store store =
        switch (library ? "bip" : header.get("interleave").toLowerCase(Locale.ROOT)) {
          case "bip" -> new RecordStore(file, offset, type, p -> p);
          case "bil" -> BandStore.packed(file, offset, type, geometry.width(), bands);
          case "bsq" -> BandStore.packed(file, offset, type, geometry.pixels(), bands);
          default ->
              throw new DataException(
                  "Its header needs an interleave of bsq, bil or bip. Correct that line.");
        };
    List<String> names = header.list("spectra names");
    Metadata known =
        request.metadata().withLabels(names.size() == geometry.pixels() ? names : List.of());
    return new Cube(
        geometry,
        axis(header, bands),
        StoredMetadata.read(header.text(), known, geometry.pixels()),
        calibrated(store, header, bands, request));
  }

  private static Store calibrated(Store store, EnviHeader header, int bands, ReadRequest request) {
    double[] ignored = header.numbers("data ignore value");
    double[] gains = header.numbers("data gain values");
    double[] offsets = header.numbers("data offset values");
    if (ignored.length > 0) {
      request.note("Its 'data ignore value' of " + Numbers.text(ignored[0]) + " was read as NaN.");
    }
    if (gains.length == bands || offsets.length == bands) {
      request.note("The gains and offsets in its header were applied.");
    } else if (ignored.length == 0) {
      return store;
    }
    return new ScaledStore(
        store,
        (c, value) ->
            ignored.length > 0 && value == (float) ignored[0]
                ? Double.NaN
                : value * (gains.length == bands ? gains[c] : 1)
                    + (offsets.length == bands ? offsets[c] : 0));
  }

  private static Geometry geometry(EnviHeader header) {
    Stacking stacking =
        StoredGeometry.stacking(header)
            .filter(stored -> header.count("lines") % stored.layers() == 0)
            .orElse(Stacking.PLAIN);
    return new Geometry(
        header.count("samples"),
        header.count("lines") / stacking.layers(),
        stacking,
        StoredGeometry.scale(header).orElseGet(() -> scale(header)));
  }

  private static Scale scale(EnviHeader header) {
    double[] size = header.numbers("pixel size");
    double[] map = header.numbers("map info");
    if (size.length >= 2) {
      String unit = lengthUnit(header.list("pixel size"));
      return unit.equals("m")
          ? UnitNames.scale(size[0] * 1e6, size[1] * 1e6, 0, 0, Scale.MICROMETER)
          : UnitNames.scale(size[0], size[1], 0, 0, unit);
    }
    return map.length >= 6 && !header.get("map info").matches("(?is)(geographic|arbitrary).*")
        ? UnitNames.scale(map[4], map[5], 0, 0, lengthUnit(header.list("map info")))
        : Scale.NONE;
  }

  private static String lengthUnit(List<String> items) {
    return items.stream()
        .filter(item -> item.matches("(?i)units *=.*"))
        .map(item -> item.replaceFirst("(?i)units *= *", ""))
        .filter(unit -> !unit.equalsIgnoreCase("meters"))
        .findFirst()
        .orElse("m");
  }

  private static Axis axis(EnviHeader header, int bands) {
    double[] values = header.numbers("wavelength");
    if (values.length == 0) {
      List<String> names = header.list("band names");
      return names.size() == bands
          ? SliceLabels.parse(bands, names::get).orElse(Axis.channels(bands))
          : Axis.channels(bands);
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
    if (unit.matches("(?i)|unknown|index")) {
      return new Axis(
          values,
          header.list("z plot titles").stream().findFirst().map(Axis::unitOfTitle).orElse(""));
    }
    return new Axis(
        values,
        unit.matches("(?i)micromet(er|re)s|microns") ? Scale.MICROMETER : Axis.canonicalUnit(unit));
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
