package org.spectraprep.methods.correlation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Subset;
import org.spectraprep.methods.Survey;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Picture;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * The two- and three-dimensional correlation methods (Yan et al. 2023,
 * doi:10.1016/j.saa.2023.123033, and 2024, doi:10.1016/j.saa.2024.123866). The maps are reported as
 * a picture; the spectra pass unchanged.
 *
 * @param dimensions 2 for images, 3 for stacks
 * @param maps which spectra are multiplied with which
 * @param bins the channels along each side of a map, or 0 for as many as fit
 * @param megabytes the most memory that all maps together may take
 * @param product how two spectra are multiplied; three dimensions take the asynchronous product
 */
public record Correlation(int dimensions, Maps maps, int bins, double megabytes, Product product)
    implements LearningStep {
  /** What is made of two spectra a and b. */
  public enum Product {
    /** The image {@code a(y) H(b)(x)}, where H is the Hilbert transform. */
    ASYNCHRONOUS,
    /** The image {@code a(y) b(x)}. */
    SYNCHRONOUS,
    /** One row: for each lag, the sum over y of {@code a(y) b(y + lag)}. */
    CROSS
  }

  /** Which maps are made. Spectra with the same label are a class; without labels, all are one. */
  public enum Maps {
    /** One for each class, from its mean: the mean of all its combinations. */
    CLASS,
    /** One for each spectrum, combined with itself. */
    SPECTRUM,
    /** One for each ordered pair, or triple, within a class. */
    COMBINATION
  }

  private record Member(String name, double[] spectrum) {}

  public Correlation {
    Require.between("dimensions", dimensions, 2, 3);
    Require.that(bins == 0 || bins >= 4, "bins", "4 or more, or 0 for as many as fit", bins);
    Require.between("megabytes", megabytes, 0.01, 8000);
    Require.that(
        dimensions == 2 || product == Product.ASYNCHRONOUS,
        "dimensions",
        "2 for this product",
        dimensions);
  }

  /** With the asynchronous product. */
  public Correlation(int dimensions, Maps maps, int bins, double megabytes) {
    this(dimensions, maps, bins, megabytes, Product.ASYNCHRONOUS);
  }

  @Override
  public int minimumChannels() {
    return 4;
  }

  /**
   * The size of the result for these pixels, without reading them. Refuses one that cannot fit.
   *
   * @param pixels the numbers of the pixels to be combined
   * @param labels the class of every pixel of the set, or none
   * @param channels the length of a spectrum
   */
  public OutputSize sizeFor(IntStream pixels, List<String> labels, int channels) {
    Map<String, Long> classes =
        pixels
            .boxed()
            .collect(Collectors.groupingBy(p -> classOf(p, labels), Collectors.counting()));
    double count =
        classes.values().stream()
            .mapToDouble(
                members ->
                    switch (maps) {
                      case CLASS -> 1;
                      case SPECTRUM -> members;
                      case COMBINATION -> Math.pow(members, dimensions);
                    })
            .sum();
    return OutputSize.fitting(
        count, product == Product.CROSS ? 1 : dimensions, channels, bins, megabytes);
  }

  @Override
  public SpectrumStep learn(Survey spectra, StepContext context) {
    List<String> labels = spectra.metadata().labels();
    int[] pixels = Subset.livePixels(spectra);
    OutputSize size = sizeFor(Arrays.stream(pixels), labels, spectra.axis().size());
    context.note(
        "The result is "
            + size
            + ", from "
            + (pixels.length == 1 ? "1 spectrum" : pixels.length + " spectra")
            + (size.bins() < spectra.axis().size()
                ? " binned from " + spectra.axis().size() + " channels."
                : "."));
    CorrelationMaps maker = new CorrelationMaps(spectra.axis(), size.bins(), product);
    List<List<Member>> factors =
        switch (maps) {
          case CLASS -> classMeans(spectra, maker).stream().map(this::alone).toList();
          case SPECTRUM ->
              members(spectra, maker).stream().map(entry -> alone(entry.getValue())).toList();
          case COMBINATION -> combinations(members(spectra, maker));
        };
    List<List<Picture.Plane>> planes =
        spectra.inParallel(
            factors.size(),
            i ->
                maker.planes(
                    factors.get(i).stream()
                        .limit(maps == Maps.COMBINATION ? dimensions : 1)
                        .map(Member::name)
                        .collect(Collectors.joining(" x ")),
                    factors.get(i).stream().map(Member::spectrum).toList(),
                    context));
    context.picture(
        new Picture(
            product == Product.CROSS ? "cross-correlation" : dimensions + "dCM",
            size.width(),
            product == Product.CROSS ? 1 : size.bins(),
            maker.scale(),
            planes.stream().flatMap(List::stream).toList()));
    return SpectrumStep.UNCHANGED;
  }

  private List<Member> alone(Member member) {
    return Collections.nCopies(dimensions, member);
  }

  private static String classOf(int pixel, List<String> labels) {
    return pixel < labels.size() ? labels.get(pixel) : "";
  }

  /** Each binned spectrum under its class, in pixel order. */
  private static List<Map.Entry<String, Member>> members(Survey spectra, CorrelationMaps maker) {
    return Subset.gather(
        spectra,
        tile -> {
          Tile binned = maker.binned(tile);
          return IntStream.range(0, tile.width())
              .mapToObj(
                  p -> {
                    String label = classOf(tile.pixels()[p], spectra.metadata().labels());
                    return Map.entry(
                        label,
                        new Member(
                            (label + " #" + (tile.pixels()[p] + 1)).strip(), binned.spectrum(p)));
                  })
              .toList();
        });
  }

  private static List<Member> classMeans(Survey spectra, CorrelationMaps maker) {
    BinaryOperator<double[]> add =
        (a, b) -> {
          Rows.add(b, a, a.length);
          return a;
        };
    // The entry after the last bin counts the spectra.
    Map<String, double[]> sums =
        spectra.reduce(
            tile -> {
              Tile binned = maker.binned(tile);
              Map<String, double[]> part = new LinkedHashMap<>();
              for (int p = 0; p < tile.width(); p++) {
                double[] counted = Arrays.copyOf(binned.spectrum(p), binned.channels() + 1);
                counted[binned.channels()] = 1;
                part.merge(classOf(tile.pixels()[p], spectra.metadata().labels()), counted, add);
              }
              return part;
            },
            (a, b) -> {
              b.forEach((label, sum) -> a.merge(label, sum, add));
              return a;
            });
    List<Member> means = new ArrayList<>();
    sums.forEach(
        (label, sum) ->
            means.add(
                new Member(
                    label.isEmpty() ? "mean" : label,
                    Vectors.times(1 / sum[sum.length - 1], Arrays.copyOf(sum, sum.length - 1)))));
    return means;
  }

  private List<List<Member>> combinations(List<Map.Entry<String, Member>> members) {
    Map<String, List<Member>> classes = new LinkedHashMap<>();
    members.forEach(
        entry ->
            classes
                .computeIfAbsent(entry.getKey(), label -> new ArrayList<>())
                .add(entry.getValue()));
    return classes.values().stream().flatMap(group -> tuples(group, dimensions)).toList();
  }

  private static Stream<List<Member>> tuples(List<Member> group, int length) {
    return length == 0
        ? Stream.of(List.of())
        : tuples(group, length - 1)
            .flatMap(
                head ->
                    group.stream()
                        .map(last -> Stream.concat(head.stream(), Stream.of(last)).toList()));
  }
}
