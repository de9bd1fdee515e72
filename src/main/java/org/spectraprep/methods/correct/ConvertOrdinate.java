package org.spectraprep.methods.correct;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.PerSpectrum;
import org.spectraprep.methods.SeesMissingValues;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.detector.SoundSample;
import org.spectraprep.methods.detector.Warnings;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;

/**
 * Converts between transmittance or reflectance, absorbance and the Kubelka-Munk function.
 *
 * @param given what the values are; null to go by their unit, and failing that by their size
 */
public record ConvertOrdinate(@Nullable Ordinate given, Ordinate target)
    implements LearningStep, SeesMissingValues {
  /** A fraction passes 1 by noise and a drifting reference, but hardly reaches this. */
  private static final double MAX_FRACTION = 2;

  /** No spectrometer measures an absorbance above this. */
  private static final double MAX_ABSORBANCE = 10;

  /** The top of the values is taken below the wild ones where the source is dark. */
  private static final double TOP = 0.95;

  @Override
  public String resultUnit(String valueUnit, Axis axis) {
    boolean reflects = valueUnit.toLowerCase(Locale.ROOT).matches(".*(reflect|kubelka|1/r).*");
    return reflects ? target.unit().replace("transmittance", "reflectance") : target.unit();
  }

  @Override
  public SpectrumStep learn(Survey spectra, StepContext context) {
    double top =
        Arrays.stream(spectra.sample(SoundSample.SIZE).spectra())
            .map(y -> Arrays.stream(y).filter(Double::isFinite).toArray())
            .mapToDouble(y -> Robust.quantile(y, TOP))
            .max()
            .orElseThrow();
    String unit = spectra.metadata().valueUnit();
    Ordinate stated = given != null ? given : Ordinate.ofUnit(unit).orElse(null);
    Ordinate source = stated != null ? stated : guess(unit, top);
    String reading = "reach " + Numbers.rounded(top, 3) + " and were read as " + source.key();
    if (isDoubtful(source, top, stated == null && !isShare(unit))) {
      context.note(
          Warnings.PREFIX
              + "the scale is in doubt: the values "
              + reading
              + (unit.isEmpty() ? ", and have no unit" : ", and their unit is '" + unit + "'")
              + ". If that is wrong, set scale.");
    } else {
      context.note("The values " + reading + (source == target ? ", so they stay." : "."));
    }
    return (PerSpectrum)
        spectrum -> {
          double[] y = spectrum.values();
          int missing = Holes.of(y).cardinality();
          Arrays.setAll(y, c -> (float) source.as(target, y[c]));
          if (Holes.of(y).cardinality() > missing) {
            spectrum.flag(
                "had values with no defined result (as at zero or below), which are now NaN");
          }
          return y;
        };
  }

  private Ordinate guess(String unit, double top) {
    boolean toShare = target == Ordinate.FRACTION || target == Ordinate.PERCENT;
    Ordinate guess =
        toShare && !isShare(unit)
            ? Ordinate.ABSORBANCE
            : top > MAX_FRACTION ? Ordinate.PERCENT : Ordinate.FRACTION;
    if (top > ceilingOf(guess)) {
      throw new DataException(
          "The values reach "
              + Numbers.rounded(top, 3)
              + ", too high for "
              + (guess == Ordinate.ABSORBANCE ? "absorbance" : "fractions or percent")
              + ". Divide counts by their reference first, or say what they are with scale=.");
    }
    return guess;
  }

  private static boolean isShare(String unit) {
    return unit.toLowerCase(Locale.ROOT).matches(".*(transmi|reflect|fraction).*|[rt]");
  }

  private static boolean isDoubtful(Ordinate source, double top, boolean guessed) {
    return guessed || top > ceilingOf(source) || (source == Ordinate.PERCENT && top < MAX_FRACTION);
  }

  private static double ceilingOf(Ordinate ordinate) {
    return switch (ordinate) {
      case FRACTION -> MAX_FRACTION;
      case PERCENT -> 100 * MAX_FRACTION;
      case ABSORBANCE -> MAX_ABSORBANCE;
      case KUBELKA_MUNK -> Double.POSITIVE_INFINITY;
    };
  }
}
