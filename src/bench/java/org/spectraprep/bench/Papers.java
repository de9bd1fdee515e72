package org.spectraprep.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.simulation.PaperSpectra;
import org.spectraprep.simulation.Truth;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;

/** Repeats the published tests of erPLS, iterative Savitzky-Golay and QGS, for docs/papers.md. */
public final class Papers {
  private static final int SEEDS = 25;

  private Papers() {}

  public static void main(String[] args) {
    List<String> wanted =
        args.length == 0 ? List.of("erpls", "sg-iterative", "qgs") : List.of(args);
    for (String paper : wanted) {
      switch (paper) {
        case "erpls" -> erPls();
        case "sg-iterative" -> sgIterative();
        case "qgs" -> qgs();
        default ->
            throw new IllegalArgumentException(
                "Give erpls, sg-iterative or qgs, not " + paper + ".");
      }
    }
  }

  /** The rivals run with the settings that the paper found best for each case. */
  private static void erPls() {
    heading("RMSE", "Linear, 30 dB", "Sine, 30 dB", "Linear, 25 dB", "Sine, 25 dB");
    for (int channels : new int[] {1200, 1300}) {
      String at = ", " + channels + " channels";
      infraredRow("`erpls`" + at, channels, "erpls");
      infraredRow("The paper's search" + at, channels, "erpls extend=high trials=50 guard=false");
    }
    infraredRow(
        "`imodpoly`",
        1200,
        "imodpoly order=6",
        "imodpoly order=6",
        "imodpoly order=5",
        "imodpoly order=6");
    infraredRow(
        "`mpls`",
        1200,
        "mpls lambda=1e8 radius=70",
        "mpls lambda=4e7 radius=80",
        "mpls lambda=6.3e8 radius=60",
        "mpls lambda=4e7 radius=70");
    infraredRow("`iterative-averaging`", 1200, "iterative-averaging");
    row("`aspls` at its best lambda", IntStream.range(0, 4).mapToDouble(Papers::bestAsPls), "%.4f");
  }

  private static void infraredRow(String name, int channels, String... steps) {
    row(
        name,
        IntStream.range(0, 4)
            .mapToDouble(
                i -> Robust.median(errors(steps[i % steps.length], infrared(i, channels)))),
        "%.4f");
  }

  private static LongFunction<Truth> infrared(int column, int channels) {
    return seed -> PaperSpectra.infrared(column % 2 == 1, column < 2 ? 30 : 25, channels, seed);
  }

  private static double bestAsPls(int column) {
    return IntStream.rangeClosed(32, 48)
        .mapToDouble(
            i ->
                Robust.median(
                    errors("aspls lambda=" + Math.pow(10, i / 4.0), infrared(column, 1200))))
        .min()
        .orElseThrow();
  }

  private static void sgIterative() {
    heading("RMSE in noise sd", "Median", "Worst seed");
    double noise = PaperSpectra.emission(0).noiseSd()[0];
    for (String step :
        List.of(
            "sg-iterative",
            "sg-iterative lift=false",
            "sg-iterative variant=literal lift=false",
            "sg-iterative variant=paper lift=false",
            "asls",
            "model-free",
            "minima")) {
      double[] errors = errors(step, PaperSpectra::emission);
      row(
          "`" + step + "`",
          DoubleStream.of(Robust.median(errors), Robust.quantile(errors, 1))
              .map(error -> error / noise),
          "%.2f");
    }
  }

  private static void qgs() {
    String marked = "qgs regions=285-315,685-715 outside=zero";
    for (int decibels : new int[] {30, 50}) {
      heading(
          "RMSE, " + decibels + " dB",
          "Gaussian",
          "Exponential",
          "Sine",
          "Triangle",
          "Step",
          "Over the quadratic's");
      double quadratic = Arrays.stream(regionErrors(marked + " fit=quadratic", decibels)).sum();
      for (String step :
          List.of(
              marked, marked + " guard=false", marked + " fit=quadratic", "airpls", "wavelet")) {
        double[] errors = regionErrors(step, decibels);
        row(
            "`" + step.replace(marked, "qgs") + "`",
            DoubleStream.concat(
                Arrays.stream(errors), DoubleStream.of(Arrays.stream(errors).sum() / quadratic)),
            "%.4f");
      }
    }
  }

  /** The mean over both regions, as the feature moves through the second and its flanks. */
  private static double[] regionErrors(String step, int decibels) {
    return Arrays.stream(PaperSpectra.Distortion.values())
        .mapToDouble(
            distortion ->
                IntStream.range(0, 60)
                    .mapToDouble(
                        seed -> {
                          Truth truth =
                              PaperSpectra.twoBands(distortion, 640.5 + 2 * seed, decibels, seed);
                          double[] fit = baseline(step, truth);
                          return IntStream.of(284, 684)
                                  .mapToDouble(
                                      from ->
                                          Vectors.rmse(
                                              Arrays.copyOfRange(fit, from, from + 31),
                                              Arrays.copyOfRange(
                                                  truth.baseline(), from, from + 31)))
                                  .sum()
                              / 2;
                        })
                    .average()
                    .orElseThrow())
        .toArray();
  }

  private static double[] errors(String step, LongFunction<Truth> spectra) {
    return IntStream.range(0, SEEDS)
        .mapToObj(spectra::apply)
        .mapToDouble(truth -> Vectors.rmse(baseline(step, truth), truth.baseline()))
        .toArray();
  }

  private static double[] baseline(String step, Truth truth) {
    Cube input = Cube.of(Axis.channels(truth.signal().length), truth.measured());
    return input.minus(Timing.run("baseline." + step, input, 1).cube()).spectrum(0);
  }

  private static void heading(String... columns) {
    System.out.printf(
        "%n| %s |%n|%s%n", String.join(" | ", columns), "---|".repeat(columns.length));
  }

  private static void row(String name, DoubleStream values, String format) {
    System.out.printf(
        "| %s | %s |%n",
        name,
        values
            .mapToObj(v -> String.format(Locale.ROOT, format, v))
            .collect(Collectors.joining(" | ")));
  }
}
