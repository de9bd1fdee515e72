package org.spectraprep.methods.axis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.PerSpectrum;
import org.spectraprep.methods.SeesMissingValues;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.detector.Places;
import org.spectraprep.numerics.filter.Resampling;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.numerics.fit.Splines;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Range;
import org.spectraprep.spectra.Require;

/**
 * Removes drift: moves each spectrum along the axis until a band lies where the set's does.
 *
 * @param position where the band belongs, or 0 for the mean of where it is
 */
public record AlignToBand(Range band, double position) implements LearningStep, SeesMissingValues {
  private static final int MIN_CHANNELS = 7;

  /** Enough for a template with a sixteenth of the noise. */
  private static final int SAMPLE = 256;

  /** The first template is blurred by the drift, and the second no longer. */
  private static final int ROUNDS = 3;

  public AlignToBand {
    Require.nonNegative("position", position);
  }

  @Override
  public Axis resultAxis(Axis axis) {
    channels(axis);
    return axis;
  }

  @Override
  public SpectrumStep learn(Survey spectra, StepContext context) {
    double[] x = spectra.axis().values();
    if (Arrays.stream(Vectors.differences(x)).anyMatch(step -> step == 0)) {
      throw new DataException("The axis holds a position twice. Run axis.resample first.");
    }
    Holes.Span inside = channels(spectra.axis());
    double[] u = Arrays.copyOfRange(x, inside.from(), inside.to());
    List<double[]> sample =
        Arrays.stream(spectra.sample(SAMPLE).spectra())
            .map(y -> Arrays.copyOfRange(y, inside.from(), inside.to()))
            .filter(y -> Holes.of(y).isEmpty())
            .toList();
    BandTemplate template = BandTemplate.of(u, sample, ROUNDS).orElseThrow(this::noBand);
    double center = template.center().orElseThrow(this::noBand);
    double offset = position == 0 ? 0 : center - position;
    if (Math.abs(offset) > band.high() - band.low()) {
      throw new DataException(
          "position="
              + Numbers.text(position)
              + " is far from the band, which is at "
              + Numbers.rounded(center, 6)
              + ". Check both.");
    }
    context.note(
        "The band lies at "
            + Places.of(new double[] {center}, spectra.axis())
            + (position == 0
                ? " on average."
                : " on average, and was moved to " + Numbers.text(position) + "."));
    List<Holes.Span> stretches = Resampling.stretches(x);
    return (PerSpectrum)
        spectrum -> {
          double[] y = spectrum.values();
          OptionalDouble drift =
              template.shiftOf(Arrays.copyOfRange(y, inside.from(), inside.to()));
          if (drift.isPresent()) {
            spectrum.measure("drift", drift.getAsDouble() + offset);
          } else {
            spectrum.flag("do not show the band clearly, and keep their own drift");
          }
          int missing = Holes.of(y).cardinality();
          stretches.forEach(stretch -> move(x, y, stretch, drift.orElse(0) + offset));
          if (Holes.of(y).cardinality() > missing) {
            spectrum.flag("are NaN where they were moved off the measured range");
          }
          return y;
        };
  }

  /**
   * Each run of measured channels is moved alone, so that no spline leans on a hole. A channel is
   * NaN if its new place is over half a step from all of them.
   */
  private static void move(double[] axis, double[] spectrum, Holes.Span stretch, double shift) {
    if (shift == 0 || stretch.length() == 1) {
      return;
    }
    double[] x = Arrays.copyOfRange(axis, stretch.from(), stretch.to());
    double[] y = Arrays.copyOfRange(spectrum, stretch.from(), stretch.to());
    BitSet measured = Holes.of(y);
    measured.flip(0, y.length);
    Arrays.fill(spectrum, stretch.from(), stretch.to(), Double.NaN);
    for (Holes.Span run : Holes.spans(measured)) {
      double low = x[run.from()] - stepAfter(x, run.from()) / 2;
      double high = x[run.to() - 1] + stepAfter(x, run.to() - 2) / 2;
      int[] reached =
          IntStream.range(0, x.length)
              .filter(c -> x[c] + shift >= low && x[c] + shift <= high)
              .toArray();
      double[] moved =
          Splines.natural(
              Arrays.copyOfRange(x, run.from(), run.to()),
              Arrays.copyOfRange(y, run.from(), run.to()),
              Arrays.stream(reached).mapToDouble(c -> x[c] + shift).toArray());
      for (int i = 0; i < reached.length; i++) {
        spectrum[stretch.from() + reached[i]] = moved[i];
      }
    }
  }

  /** At the ends, the nearest step. */
  private static double stepAfter(double[] x, int channel) {
    int c = Math.max(0, Math.min(x.length - 2, channel));
    return x[c + 1] - x[c];
  }

  private Holes.Span channels(Axis axis) {
    boolean[] inside = Range.mask("regions", List.of(band), axis);
    int[] channels = IntStream.range(0, inside.length).filter(c -> inside[c]).toArray();
    if (channels.length < MIN_CHANNELS) {
      throw new DataException(
          "regions="
              + band
              + " holds under "
              + MIN_CHANNELS
              + " channels. Give a range with the whole band and its feet.");
    }
    return new Holes.Span(channels[0], channels[0] + channels.length);
  }

  private DataException noBand() {
    return new DataException(
        "regions="
            + band
            + " holds no band that the spectra share. Give a range with one whole, sharp band and its feet.");
  }
}
