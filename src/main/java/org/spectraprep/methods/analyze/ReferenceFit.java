package org.spectraprep.methods.analyze;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.analyze.mixture.Amounts;
import org.spectraprep.numerics.fit.Interpolation;
import org.spectraprep.numerics.stats.Pca;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Legend;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Range;

/**
 * The non-negative amounts of known spectra at each pixel, as multiples of them.
 *
 * @param references one or more sets, with a label for each spectrum; they are read when needed
 */
public record ReferenceFit(Function<StepContext, List<Cube>> references) implements LearningStep {
  /** The names of the other columns of a saved table. */
  private static final Set<String> TAKEN = Set.of("x", "y", "layer", "label", Legend.UNEXPLAINED);

  private static final int SAMPLE = 256;

  @Override
  public String resultUnit(String valueUnit, Axis axis) {
    return "";
  }

  @Override
  public Step learn(Survey spectra, StepContext context) {
    Axis axis = spectra.axis();
    List<double[]> known = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Cube set : references.apply(context)) {
      for (int p = 0; p < set.pixels(); p++) {
        String name = set.metadata().labels().get(p);
        known.add(onAxis(set.axis(), set.spectrum(p), name, axis));
        names.add(names.contains(name) || TAKEN.contains(name) ? name + "_" + known.size() : name);
      }
    }
    long shared =
        IntStream.range(0, axis.size())
            .filter(c -> known.stream().allMatch(spectrum -> Double.isFinite(spectrum[c])))
            .count();
    if (shared <= known.size()) {
      throw new DataException(
          "The "
              + known.size()
              + " references share only "
              + shared
              + " channels with the data, whose axis runs from "
              + axis
              + ". Check their axes.");
    }
    if (shared < axis.size()) {
      context.note(
          "The references cover "
              + shared
              + " of the "
              + axis.size()
              + " channels; the rest were left out.");
    }
    Amounts amounts =
        new Amounts(
            axis,
            known.toArray(double[][]::new),
            names,
            Metadata.named("references").withLabels(names));
    amounts
        .firstDependent(Unmix.DEPENDENT)
        .ifPresent(
            k -> {
              throw new DataException(
                  "The reference "
                      + names.get(k)
                      + " is blank, or made up of the others, so its amount is not defined. Leave it out.");
            });
    Unmix.noteUnexplained(
        amounts, spectra.sample(Math.min(SAMPLE, Pca.sampleSize(axis.size()))), context);
    return amounts;
  }

  /** Interpolated linearly; NaN beyond its ends and in its gaps. */
  private static double[] onAxis(Axis own, double[] spectrum, String name, Axis axis) {
    if (own.isChannelCount() && own.size() == axis.size()) {
      return spectrum;
    }
    if (own.isChannelCount() != axis.isChannelCount()
        || (!own.unit().isEmpty() && !axis.unit().isEmpty() && !own.unit().equals(axis.unit()))) {
      throw new DataException(
          "The reference "
              + name
              + " lies on another kind of axis ("
              + own
              + ") than the data ("
              + axis
              + "). Convert one of them first.");
    }
    int[] order = own.ascendingOrder();
    double[] x = own.select(order).values();
    double[] values =
        Interpolation.linear(
            x, Arrays.stream(order).mapToDouble(c -> spectrum[c]).toArray(), axis.values());
    // An axis that went through text or float32 may end a hair short.
    double slack = 0.01 * (x[x.length - 1] - x[0]) / x.length;
    Range covered = new Range(x[0] - slack, x[x.length - 1] + slack);
    Arrays.setAll(values, c -> covered.contains(axis.value(c)) ? values[c] : Double.NaN);
    return values;
  }
}
