package org.spectraprep.io;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.io.bytes.RecordStore;
import org.spectraprep.io.bytes.SampleType;
import org.spectraprep.io.bytes.Spool;
import org.spectraprep.io.spi.FileNames;
import org.spectraprep.io.spi.Folding;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadOptions;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.text.AxisClues;
import org.spectraprep.numerics.fit.Interpolation;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Progress;

/** A folder of single spectra as one set, in the order that people count: 2 before 10. */
final class FolderReader {
  private static final Pattern PART = Pattern.compile("\\d+|\\D+");
  private static final Pattern NOT_DATA =
      Pattern.compile("(?i)\\..*|(read_?me|licen[cs]e|notes?|thumbs|desktop)\\b.*");
  private static final int MAX_NAMED = 5;

  private final ReadRequest request;
  private final Set<String> notes = new LinkedHashSet<>();

  FolderReader(ReadRequest request) {
    this.request = request;
  }

  static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(Files::isRegularFile)
          .sorted(
              Comparator.comparing((Path file) -> sortKey(FileNames.stem(file)))
                  .thenComparing(Comparator.naturalOrder()))
          .toList();
    }
  }

  Cube read() throws IOException {
    List<Path> files = chosen();
    try (Spool spool = new Spool(request.scratch());
        Cube first = open(files.get(0))) {
      Metadata metadata =
          request
              .metadata()
              .withValueUnit(first.metadata().valueUnit())
              .withLaser(first.metadata().laser());
      for (int i = 0; i < files.size(); i++) {
        request.progress().advance("Reading", (double) i / files.size());
        try (Cube cube = open(files.get(i))) {
          for (double value : onAxis(cube, first.axis(), files.get(i))) {
            spool.add((float) value);
          }
          if (Double.compare(cube.metadata().laser(), first.metadata().laser()) != 0) {
            notes.add("Its files do not all name the same laser, so the set has none.");
          }
          if (!cube.metadata().valueUnit().equals(first.metadata().valueUnit())) {
            notes.add("Its files give their intensities in different units; none was converted.");
          }
          metadata =
              cube.metadata().laser() == metadata.laser()
                  ? metadata
                  : metadata.withLaser(Double.NaN);
        }
      }
      notes.stream().limit(MAX_NAMED).forEach(request::note);
      if (notes.size() > MAX_NAMED) {
        request.note(
            "Its files gave "
                + (notes.size() - MAX_NAMED)
                + " more notes; open one by itself to see its own.");
      }
      return new Cube(
          Geometry.of(files.size(), 1),
          first.axis(),
          metadata.withLabels(
              files.stream().map(file -> FileNames.stem(FileNames.unpacked(file))).toList()),
          new RecordStore(spool.finish(), 0, SampleType.FLOAT32, p -> p));
    }
  }

  /** The files with the commonest extension. OPUS counts its extensions up, so those are one. */
  private List<Path> chosen() throws IOException {
    Map<String, List<Path>> kinds =
        files(request.file()).stream()
            .filter(file -> !NOT_DATA.matcher(FileNames.name(file)).matches())
            .collect(
                Collectors.groupingBy(
                    file ->
                        FileNames.extension(FileNames.unpacked(file)).replaceFirst("^\\d+$", "0"),
                    TreeMap::new,
                    Collectors.toList()));
    if (kinds.isEmpty()) {
      throw new DataException(
          "The folder holds no files of spectra. Choose the folder that they are in.");
    }
    List<List<Path>> groups = List.copyOf(kinds.values());
    int usual = groups.indexOf(Collections.max(groups, Comparator.comparingInt(List::size)));
    return groups.get(request.choose("kind of file", List.copyOf(kinds.keySet()), usual));
  }

  private Cube open(Path file) {
    ReadOptions all = request.options();
    ReadOptions own =
        new ReadOptions(
            "", all.layout(), all.decimal(), all.encoding(), "", 0, false, Folding.NONE);
    Cube cube =
        Formats.read(
            new ReadRequest(
                    file,
                    Progress.cancelledWhen(request.progress()::isCancelled),
                    request.scratch(),
                    notes::add)
                .with(own));
    if (cube.pixels() > 1) {
      cube.close();
      throw new DataException(
          file.getFileName()
              + " holds "
              + cube.pixels()
              + " spectra, but a folder opens only single ones. Open that file by itself.");
    }
    return cube;
  }

  private double[] onAxis(Cube cube, Axis axis, Path file) {
    Axis own = cube.axis();
    double[] values = cube.spectrum(0);
    if (!own.unit().equals(axis.unit()) && !own.unit().isEmpty() && !axis.unit().isEmpty()) {
      throw new DataException(
          file.getFileName()
              + " has its axis in "
              + own.unit()
              + ", but the first file in "
              + axis.unit()
              + ". Put them in separate folders.");
    }
    if (own.size() == axis.size()
        && IntStream.range(0, axis.size())
            .allMatch(c -> AxisClues.isSame(axis.value(c), own.value(c)))) {
      return values;
    }
    if (!request.options().resample()) {
      throw ReadErrors.ambiguous(
          "The axis of "
              + file.getFileName()
              + " differs from that of the first file. Set the option resample to interpolate all onto the first's axis.");
    }
    notes.add(
        "Spectra were interpolated linearly onto the axis of the first, and are NaN beyond their own ends.");
    int[] order = own.ascendingOrder();
    double[] sorted = own.select(order).values();
    double[] resampled =
        Interpolation.linear(
            sorted, Arrays.stream(order).mapToDouble(c -> values[c]).toArray(), axis.values());
    Arrays.setAll(
        resampled,
        c ->
            axis.value(c) < sorted[0] || axis.value(c) > sorted[sorted.length - 1]
                ? Double.NaN
                : resampled[c]);
    return resampled;
  }

  /** Each run of digits is led by its length, so that it sorts as a number. */
  private static String sortKey(String name) {
    return PART.matcher(name.toLowerCase(Locale.ROOT))
        .results()
        .map(java.util.regex.MatchResult::group)
        .map(
            part ->
                part.matches("\\d+")
                    ? "0" + (char) new BigInteger(part).toString().length() + new BigInteger(part)
                    : part)
        .collect(Collectors.joining());
  }
}
