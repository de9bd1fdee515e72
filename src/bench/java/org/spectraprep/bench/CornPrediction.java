package org.spectraprep.bench;

import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.commands.job.Source;
import org.spectraprep.engine.Engine;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.recipe.Recipe;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Numbers;

/** The cross-validated error of PLS on NIR spectra of corn, after each step. */
final class CornPrediction {
  private static final int FOLDS = 10;
  private static final int INNER_FOLDS = 6;
  private static final int MAX_COMPONENTS = 20;
  private static final List<String> STEPS =
      List.of(
          "scatter.msc learn=selection",
          "scatter.emsc learn=selection",
          "scatter.snv",
          "scatter.detrend",
          "normalize.osc learn=selection targets=labels",
          "derivative.difference",
          "derivative.savgol",
          "derivative.savgol derivative=2 window=21",
          "derivative.norris-williams",
          "derivative.fractional anchored");

  private final Cube spectra;
  private final ResultsTable properties;

  CornPrediction(Path folder) throws IOException {
    spectra = SpectraFiles.open(folder.resolve("nir_corn_m5.csv"));
    properties = ResultsTable.open(folder.resolve("nir_corn_properties.csv").toString());
  }

  void print() {
    List<String> names = List.of(properties.getHeadings());
    System.out.println(
        "| Step | " + String.join(" | ", names) + " |\n|---" + "|---".repeat(names.size()) + "|");
    for (String step : Stream.concat(Stream.of(""), STEPS.stream()).toList()) {
      System.out.println(
          "| "
              + (step.isEmpty() ? "none" : "`" + step + "`")
              + " | "
              + names.stream()
                  .map(
                      name ->
                          String.format(
                              Locale.ROOT, "%.3f", error(step, properties.getColumn(name))))
                  .collect(Collectors.joining(" | "))
              + " |");
    }
  }

  private double error(String step, double[] truth) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, truth.length).boxed().toList());
    Collections.shuffle(order, new Random(1));
    int[] all = order.stream().mapToInt(i -> i).toArray();
    double squares = 0;
    for (int fold = 0; fold < FOLDS; fold++) {
      int[] training = part(all, FOLDS, fold, false);
      // Neither the step nor the model is even given the targets that are held out.
      double[] known = new double[truth.length];
      Arrays.fill(known, Double.NaN);
      Arrays.stream(training).forEach(i -> known[i] = truth[i]);
      double[][] products = DualPls.products(processed(step, known, training), truth.length);
      int components = bestComponents(products, known, training);
      squares +=
          squaredError(
              DualPls.predict(products, known, training, components)[components - 1],
              truth,
              part(all, FOLDS, fold, true));
    }
    return Math.sqrt(squares / truth.length);
  }

  private List<double[]> processed(String step, double[] known, int[] training) {
    BitSet selection = new BitSet();
    Arrays.stream(training).forEach(selection::set);
    Cube labelled =
        spectra.with(
            spectra.metadata().withLabels(Arrays.stream(known).mapToObj(Numbers::text).toList()));
    Cube result =
        step.isEmpty()
            ? spectra
            : Recipe.parse(step)
                .job()
                .run(new Source(labelled, null, selection, List.of()), Engine.standard())
                .cube();
    return IntStream.range(0, result.pixels()).mapToObj(result::spectrum).toList();
  }

  private static int bestComponents(double[][] products, double[] known, int[] training) {
    double[] squares = new double[MAX_COMPONENTS];
    for (int fold = 0; fold < INNER_FOLDS; fold++) {
      double[][] predictions =
          DualPls.predict(
              products, known, part(training, INNER_FOLDS, fold, false), MAX_COMPONENTS);
      for (int k = 0; k < MAX_COMPONENTS; k++) {
        squares[k] += squaredError(predictions[k], known, part(training, INNER_FOLDS, fold, true));
      }
    }
    return 1
        + IntStream.range(0, MAX_COMPONENTS)
            .reduce((a, b) -> squares[b] < squares[a] ? b : a)
            .orElseThrow();
  }

  private static int[] part(int[] samples, int folds, int fold, boolean heldOut) {
    return IntStream.range(0, samples.length)
        .filter(i -> (i % folds == fold) == heldOut)
        .map(i -> samples[i])
        .toArray();
  }

  private static double squaredError(double[] predicted, double[] truth, int[] samples) {
    return Arrays.stream(samples).mapToDouble(i -> Math.pow(predicted[i] - truth[i], 2)).sum();
  }
}
