package org.spectraprep.methods.scatter;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.numerics.fit.Polynomials;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Range;
import org.spectraprep.spectra.Require;

/**
 * Extended multiplicative signal correction (Martens and Stark 1991,
 * doi:10.1016/0731-7085(91)80188-F). Each spectrum is fitted as gain times a reference, plus a
 * polynomial and interferents; the additions are subtracted and the gain is divided out.
 *
 * @param order the degree of the polynomial, from 0 to 8
 * @param reference spectra whose mean is the reference, or null for the mean of the set
 * @param interferents spectra to fit and remove, or null
 * @param replicates further interferents to learn from the set, or null
 * @param regions where to fit; none for everywhere
 */
public record Emsc(
    int order,
    @Nullable Supplier<Cube> reference,
    @Nullable Supplier<Cube> interferents,
    @Nullable Replicates replicates,
    List<Range> regions)
    implements LearningStep {
  public Emsc {
    Require.between("order", order, 0, 8);
    regions = List.copyOf(regions);
  }

  @Override
  public int minimumChannels() {
    return order + 3;
  }

  @Override
  public Axis resultAxis(Axis axis) {
    Range.mask("regions", regions, axis);
    return axis;
  }

  @Override
  public SpectrumStep learn(Survey spectra, StepContext context) {
    Axis axis = spectra.axis();
    Map<String, double[]> additions = new LinkedHashMap<>();
    double[] t = Polynomials.scaled(axis.values());
    for (int degree = 0; degree <= order; degree++) {
      double power = degree;
      additions.put(
          "polynomial " + degree, Arrays.stream(t).map(v -> Math.pow(v, power)).toArray());
    }
    if (interferents != null) {
      number(
          additions,
          "interferent",
          GivenSpectra.each(GivenSpectra.open(interferents, context), axis));
    }
    double[] target =
        reference == null
            ? spectra.mean()
            : GivenSpectra.mean(
                "The reference spectra", GivenSpectra.open(reference, context), axis, context);
    boolean[] fitted = Range.mask("regions", regions, axis);
    if (regions.isEmpty()) {
      Arrays.fill(fitted, true);
    }
    if (replicates != null) {
      number(
          additions,
          "component",
          replicates.loadings(spectra, new EmscModel(target, additions, fitted), context));
    }
    return new EmscModel(target, additions, fitted);
  }

  private static void number(Map<String, double[]> additions, String name, List<double[]> shapes) {
    // Padded, as the coefficient images are sorted by name.
    String format = shapes.size() < 10 ? "%s %d" : "%s %02d";
    for (int i = 0; i < shapes.size(); i++) {
      additions.put(String.format(Locale.ROOT, format, name, i + 1), shapes.get(i));
    }
  }
}
