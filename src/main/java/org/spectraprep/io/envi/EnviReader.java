package org.spectraprep.io.envi;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spectraprep.io.bytes.BinaryFile;
import org.spectraprep.io.bytes.Encodings;
import org.spectraprep.io.bytes.ScaledStore;
import org.spectraprep.io.spi.FileNames;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadOptions;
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
  public Set<ReadOptions.Key> options() {
    return Set.of(ReadOptions.Key.ENCODING);
  }

  @Override
  public Cube read(ReadRequest request) throws IOException {
    Path headerFile =
        EnviFiles.header(request.file()).orElseThrow(() -> new NoSuchFileException("header"));
    EnviHeader header =
        EnviHeader.parse(Encodings.readSmall(headerFile, request.options().encoding()));
    if (!header.unclosed().isEmpty()) {
      throw ReadErrors.damaged(
          "the brace after "
              + ReadErrors.quoted(header.unclosed())
              + " in its header is never closed");
    }
    EnviLayout layout = EnviLayout.of(header);
    double size = layout.size();
    Path data = dataFile(headerFile, header, size, request);
    if (header.get("byte order").isEmpty() && layout.type().bytes() > 1) {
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
              return parse(file, header, layout, request);
            });
  }

  /** Where two files fit the header, one is stale, and only our own header says which. */
  private static Path dataFile(Path headerFile, EnviHeader header, double size, ReadRequest request)
      throws IOException {
    List<Path> beside = EnviFiles.data(headerFile);
    Optional<Path> saved =
        beside.stream()
            .filter(
                file ->
                    header.text().contains("\nspectraprep.format")
                        && FileNames.extension(file).equals("dat"))
            .findFirst();
    if (!headerFile.equals(request.file())) {
      if (saved.isPresent() && !Files.isSameFile(saved.get(), request.file())) {
        throw new DataException(
            "The header beside it was saved with "
                + FileNames.name(saved.get())
                + ", and does not describe this file. Open the header, or restore this file's own.");
      }
      return request.file();
    }
    List<Path> fitting = new ArrayList<>();
    for (Path file : beside) {
      if ((double) Files.size(file) == size) {
        fitting.add(file);
      }
    }
    List<Path> candidates = fitting.isEmpty() ? beside : fitting;
    if (candidates.isEmpty()) {
      throw new DataException(
          "Its data file is missing. Put " + FileNames.stem(headerFile) + ".dat beside it.");
    }
    Path chosen = saved.orElse(candidates.get(0));
    if (fitting.size() > 1 && saved.isEmpty()) {
      throw new DataException(
          names(fitting)
              + " fit this header alike. Open the right one of them in place of the header, or remove the other.");
    }
    if (beside.size() > 1) {
      request.note(
          "Of " + names(beside) + ", " + FileNames.name(chosen) + " was read as its data.");
    }
    return chosen;
  }

  private static String names(List<Path> files) {
    return files.stream().map(FileNames::name).collect(Collectors.joining(" and "));
  }

  private static Cube parse(
      BinaryFile file, EnviHeader header, EnviLayout layout, ReadRequest request) {
    Geometry geometry = header.isLibrary() ? Geometry.of(layout.lines(), 1) : geometry(header);
    int bands = layout.bands();
    Store store = layout.store(file);
    noteUnused(header, geometry, bands, request);
    List<String> names = header.list("spectra names");
    Metadata known =
        request.metadata().withLabels(names.size() == geometry.pixels() ? names : List.of());
    return new Cube(
        geometry,
        axis(header, bands),
        StoredMetadata.read(header.text(), known, geometry.pixels()),
        calibrated(store, header, bands, request));
  }

  private static void noteUnused(
      EnviHeader header, Geometry geometry, int bands, ReadRequest request) {
    long bad = Arrays.stream(header.numbers("bbl")).filter(flag -> flag == 0).count();
    if (bad > 0) {
      request.note("Its header marks " + bad + " bands as bad; they were read like the others.");
    }
    if (Arrays.stream(header.numbers("reflectance scale factor")).anyMatch(factor -> factor != 1)) {
      request.note(
          "The values were not divided by its reflectance scale factor of "
              + ReadErrors.quoted(header.get("reflectance scale factor"))
              + ".");
    }
    for (String key : List.of("data gain values", "data offset values")) {
      if (!header.get(key).isEmpty() && header.numbers(key).length != bands) {
        request.note("Its '" + key + "' are not one number to a band, and were not applied.");
      }
    }
    if (!header.get("spectra names").isEmpty()
        && header.list("spectra names").size() != geometry.pixels()) {
      request.note("Its 'spectra names' are not one to a spectrum, and were left out.");
    }
    if (!geometry.scale().isCalibrated()
        && !(header.get("map info") + header.get("pixel size")).isEmpty()) {
      request.note("Its header places the pixels in no unit of length, so the map has no scale.");
    }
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
    if (header.get("wavelength").isEmpty()) {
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
}
