package org.spectraprep.methods.correct;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.PerSpectrum;
import org.spectraprep.methods.SeesMissingValues;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.detector.Fault;
import org.spectraprep.methods.detector.Imputer;
import org.spectraprep.methods.detector.Places;
import org.spectraprep.methods.detector.SetFaults;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.numerics.stats.Pca;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Range;
import org.spectraprep.spectra.Tile;

/**
 * Repairs or blanks channels: those that are named or, if none is, the faulty ones that it finds.
 *
 * @param positions each names the channel nearest to it
 */
public record MendChannels(List<Range> regions, List<Double> positions, Action action)
    implements LearningStep, SeesMissingValues {
  /** Up to so many channels, those beside a hole say what was in it. */
  private static final int NARROW = 3;

  /** Enough for a dozen components. */
  private static final int SAMPLE = 256;

  /** What becomes of a spoiled channel. */
  public enum Action {
    /** Repairs narrow holes, and blanks wide ones and saturation. */
    AUTO,
    REPAIR,
    BLANK
  }

  public MendChannels {
    regions = List.copyOf(regions);
    positions = List.copyOf(positions);
  }

  @Override
  public Axis resultAxis(Axis axis) {
    named(axis);
    return axis;
  }

  @Override
  public SpectrumStep learn(Survey spectra, StepContext context) {
    Axis axis = spectra.axis();
    BitSet named = named(axis);
    SetFaults faults = named.isEmpty() ? SetFaults.of(spectra) : null;
    BitSet always = faults == null ? named : faults.columns().hot();
    if (faults != null && always.isEmpty() && faults.places().isEmpty()) {
      context.note("No hot, dead or saturated channel was found. To name one, give positions.");
      return SpectrumStep.UNCHANGED;
    }
    if (faults != null) {
      faults.places().forEach((kind, channels) -> found(kind.noun(), channels, axis, context));
      found("a hot channel", always, axis, context);
    }
    Function<double[], Damage> examine = y -> Damage.of(y, always, faults);
    Imputer imputer = action == Action.REPAIR ? imputer(spectra, examine, context) : null;
    double[] x = axis.values();
    return (PerSpectrum) spectrum -> mend(spectrum, x, examine.apply(spectrum.values()), imputer);
  }

  /** The spoiled channels of a spectrum, and the saturated among them. */
  private record Damage(BitSet spoiled, BitSet saturated) {
    static Damage of(double[] y, BitSet always, @Nullable SetFaults faults) {
      Map<Fault, BitSet> found = faults == null ? Map.of() : faults.in(y);
      BitSet spoiled = (BitSet) always.clone();
      found.values().forEach(spoiled::or);
      return new Damage(spoiled, found.getOrDefault(Fault.SATURATION, new BitSet()));
    }

    double[] blanked(double[] y) {
      spoiled.stream().forEach(c -> y[c] = Double.NaN);
      return y;
    }
  }

  private double[] mend(Spectrum spectrum, double[] x, Damage damage, @Nullable Imputer imputer) {
    double[] y = damage.blanked(spectrum.values());
    BitSet holes = Holes.of(y);
    if (damage.spoiled().isEmpty()) {
      return y;
    }
    if (action != Action.BLANK && holes.cardinality() < y.length) {
      double[] filled = imputer == null ? Holes.closed(x, y) : imputer.predicted(y);
      for (Holes.Span hole : Holes.spans(holes)) {
        BitSet own = damage.spoiled().get(hole.from(), hole.to());
        boolean isSafe =
            hole.length() <= NARROW && damage.saturated().get(hole.from(), hole.to()).isEmpty();
        if (!own.isEmpty() && (isSafe || action == Action.REPAIR)) {
          own.stream().forEach(i -> y[hole.from() + i] = filled[hole.from() + i]);
          spectrum.flag("had channels repaired");
        }
      }
    }
    if (Holes.of(y).intersects(damage.spoiled())) {
      spectrum.flag("had channels made NaN");
    }
    return y;
  }

  private static @Nullable Imputer imputer(
      Survey spectra, Function<double[], Damage> examine, StepContext context) {
    double[][] sound =
        Arrays.stream(
                spectra.sample(Math.min(SAMPLE, Pca.sampleSize(spectra.axis().size()))).spectra())
            .map(y -> examine.apply(y).blanked(y))
            .filter(y -> Arrays.stream(y).anyMatch(Double::isFinite))
            .toArray(double[][]::new);
    return sound.length == 0
        ? null
        : Imputer.of(Tile.of(spectra.axis(), sound), context::stopIfCancelled);
  }

  private static void found(String fault, BitSet channels, Axis axis, StepContext context) {
    if (!channels.isEmpty()) {
      context.note("There is " + fault + " at " + Places.of(channels, axis) + ".");
    }
  }

  private BitSet named(Axis axis) {
    boolean[] inside = Range.mask("regions", regions, axis);
    BitSet named = new BitSet();
    IntStream.range(0, inside.length).filter(c -> inside[c]).forEach(named::set);
    positions.forEach(position -> named.set(Places.channelAt("positions", position, axis)));
    return named;
  }
}
