package org.spectraprep.bench;

import ij.util.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.commands.job.Source;
import org.spectraprep.engine.Engine;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.recipe.Recipe;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Picture;

/** Classifies FTIR spectra from a few of each class, with and without correlation maps. */
final class TissueClassification {
  private static final int SPLITS = 10;
  private static final int PER_CLASS = 5;
  private static final int COMPONENTS = 5;

  private final Cube spectra;

  /** Feature vectors with their classes. */
  private record Samples(List<double[]> features, List<String> classes) {
    Samples only(List<Integer> indices) {
      return new Samples(
          indices.stream().map(features::get).toList(),
          indices.stream().map(classes::get).toList());
    }
  }

  TissueClassification(Path folder) {
    spectra =
        Recipe.parse("scatter.snv")
            .run(SpectraFiles.open(folder.resolve("ftir_4_classes.csv")))
            .cube();
  }

  void print() {
    System.out.println(
        "| Features | Training samples | Nearest neighbour | PLS-DA |\n|---|---|---|---|");
    String coarse = "axis.resample method=mean step=59";
    for (String step :
        List.of(
            "",
            coarse,
            "correlation.2d bins=64",
            "correlation.2d bins=16",
            "correlation.3d bins=16")) {
      printRow(
          step.isEmpty()
              ? "the spectra"
              : step.equals(coarse) ? "the spectra in 16 bins" : "`" + step + "`",
          step,
          spectra,
          true);
    }
    List<String> shuffled = new ArrayList<>(spectra.metadata().labels());
    Collections.shuffle(shuffled, new Random(1));
    Cube meaningless = spectra.with(spectra.metadata().withLabels(shuffled));
    printRow("3dCM, shuffled labels", "correlation.3d bins=16", meaningless, true);
    printRow(
        "3dCM, shuffled labels, split after pairing", "correlation.3d bins=16", meaningless, false);
  }

  private static void printRow(String title, String step, Cube set, boolean splitFirst) {
    Samples singles = samples(step, "spectrum", set, new BitSet());
    double[][] scores = new double[2][SPLITS];
    int size = 0;
    for (int split = 0; split < SPLITS; split++) {
      Random random = new Random(split);
      BitSet chosen = new BitSet();
      List<Integer> order = shuffled(set.pixels(), random);
      singles.classes().stream()
          .distinct()
          .forEach(
              name ->
                  order.stream()
                      .filter(p -> singles.classes().get(p).equals(name))
                      .limit(PER_CLASS)
                      .forEach(chosen::set));
      Samples training =
          step.startsWith("correlation")
              ? samples(step, "combination", set, chosen)
              : singles.only(chosen.stream().boxed().toList());
      Samples test = singles.only(order.stream().filter(p -> !chosen.get(p)).toList());
      if (!splitFirst) {
        List<Integer> maps = shuffled(training.classes().size(), random);
        test = training.only(maps.subList(0, maps.size() / 5));
        training = training.only(maps.subList(maps.size() / 5, maps.size()));
      }
      size = training.classes().size();
      double[] accuracies = accuracies(training, test);
      scores[0][split] = accuracies[0];
      scores[1][split] = accuracies[1];
    }
    System.out.println(
        "| "
            + title
            + " | "
            + size
            + " | "
            + summary(scores[0])
            + " | "
            + summary(scores[1])
            + " |");
  }

  private static Samples samples(String step, String maps, Cube set, BitSet selection) {
    if (!step.startsWith("correlation")) {
      Cube result = step.isEmpty() ? set : Recipe.parse(step).run(set).cube();
      return new Samples(
          IntStream.range(0, set.pixels()).mapToObj(result::spectrum).toList(),
          set.metadata().labels());
    }
    Picture picture =
        Recipe.parse(step + " maps=" + maps)
            .job()
            .run(new Source(set, null, selection, List.of()), Engine.standard())
            .report()
            .pictures()
            .get(0);
    int depth = step.startsWith("correlation.3d") ? picture.width() : 1;
    Samples samples = new Samples(new ArrayList<>(), new ArrayList<>());
    for (int first = 0; first < picture.planes().size(); first += depth) {
      samples
          .features()
          .add(
              picture.planes().subList(first, first + depth).stream()
                  .flatMapToDouble(plane -> Arrays.stream(Tools.toDouble(plane.values())))
                  .toArray());
      samples.classes().add(picture.planes().get(first).label().replaceFirst(" #.*", ""));
    }
    return samples;
  }

  /** The percentage right by the nearest neighbour, and by PLS on one class against the rest. */
  private static double[] accuracies(Samples training, Samples test) {
    int size = training.classes().size();
    int[] fitted = IntStream.range(0, size).toArray();
    double[][] products =
        DualPls.products(
            Stream.concat(training.features().stream(), test.features().stream()).toList(), size);
    Map<String, double[]> votes = new TreeMap<>();
    training.classes().stream()
        .distinct()
        .forEach(
            name ->
                votes.put(
                    name,
                    DualPls.predict(
                        products,
                        training.classes().stream()
                            .mapToDouble(c -> c.equals(name) ? 1 : 0)
                            .toArray(),
                        fitted,
                        COMPONENTS)[COMPONENTS - 1]));
    double[] right = new double[2];
    for (int t = 0; t < test.classes().size(); t++) {
      int row = size + t;
      int nearest =
          Arrays.stream(fitted)
              .boxed()
              .min(Comparator.comparingDouble(i -> products[i][i] - 2 * products[row][i]))
              .orElseThrow();
      String voted =
          Collections.max(votes.keySet(), Comparator.comparingDouble(name -> votes.get(name)[row]));
      right[0] += training.classes().get(nearest).equals(test.classes().get(t)) ? 1 : 0;
      right[1] += voted.equals(test.classes().get(t)) ? 1 : 0;
    }
    return Vectors.times(100.0 / test.classes().size(), right);
  }

  private static List<Integer> shuffled(int count, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }

  private static String summary(double[] scores) {
    return String.format(
        Locale.ROOT,
        "%.1f (%.1f)",
        Arrays.stream(scores).average().orElseThrow(),
        Vectors.norm(Vectors.centered(scores)) / Math.sqrt(scores.length - 1));
  }
}
