package org.spectraprep.methods.correct;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.SeesMissingValues;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.detector.ReferenceMean;
import org.spectraprep.methods.detector.SoundSample;
import org.spectraprep.methods.detector.Warnings;
import org.spectraprep.numerics.filter.Resampling;
import org.spectraprep.numerics.fit.BSplines;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.numerics.linalg.BandedCholesky;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Divides by the instrument's response: a measured lamp or luminescent standard over what it truly
 * emits. The response is scaled to a median of 1, so that counts stay about what they were.
 *
 * @param emission the true curve at each channel of an axis; null for the lamp's own smooth form
 * @param pieces the cubic pieces of that form
 */
public record DivideByResponse(@Nullable Function<Axis, double[]> emission, int pieces)
    implements LearningStep, SeesMissingValues {
  /** Under this share of the usual response, a channel would be little but amplified noise. */
  private static final double MIN_RESPONSE = 0.02;

  /** A channel whose logarithm is this far off the smooth form has half its weight in it. */
  private static final double OUTLYING = 0.05;

  private static final int ROUNDS = 12;

  /** Keeps a piece with no open channel solvable. */
  private static final double RIDGE = 1e-9;

  public DivideByResponse {
    Require.between("pieces", pieces, 1, 100);
  }

  @Override
  public int minimumChannels() {
    return emission == null ? 4 * (pieces + 3) : 1;
  }

  @Override
  public SpectrumStep learn(Survey lamps, StepContext context) {
    ReferenceMean mean = ReferenceMean.of(lamps);
    double[] lamp = mean.values();
    if (Arrays.stream(lamp).filter(value -> value > 0).count() < lamp.length / 2.0) {
      throw new DataException(
          "The lamp is zero, negative or missing in most channels. Give from= a measured lamp or luminescent standard, with only its dark subtracted.");
    }
    // What gets past the filter is stray light, of which the lamp says nothing.
    SoundSample.of(lamps).blocked().stream().forEach(c -> lamp[c] = Double.NaN);
    double[] truth =
        emission == null ? smoothForm(lamps.axis().values(), lamp) : emission.apply(lamps.axis());
    double[] ratio =
        IntStream.range(0, lamp.length)
            .mapToDouble(c -> lamp[c] > 0 && truth[c] > 0 ? lamp[c] / truth[c] : Double.NaN)
            .toArray();
    double[] known = Arrays.stream(ratio).filter(Double::isFinite).toArray();
    if (known.length < lamp.length / 2.0) {
      throw new DataException(
          "The true curve is zero or negative in most channels. Check curve= or polynomial=, and the unit of the axis.");
    }
    double usual = Robust.median(known);
    double[] gain =
        Arrays.stream(ratio).map(r -> r > MIN_RESPONSE * usual ? usual / r : Double.NaN).toArray();
    context.note(
        "The lamp is "
            + mean.origin()
            + (emission == null
                ? ". With no true curve, fringes and uneven gain are removed, and the broad response stays."
                : ", set against its true curve."));
    Warnings.ofReference("lamp", lamps, Holes.of(gain), context);
    return (spectra, ignored) -> {
      Tile result = spectra.blank();
      for (int c = 0; c < gain.length; c++) {
        Rows.scale(gain[c], spectra.row(c), result.row(c), result.width());
      }
      return result;
    };
  }

  private double[] smoothForm(double[] x, double[] lamp) {
    double[] form = new double[x.length];
    Arrays.fill(form, Double.NaN);
    // A wide hole parts the lamp as a gap in the axis does.
    int[] lit = IntStream.range(0, x.length).filter(c -> lamp[c] > 0).toArray();
    for (Holes.Span stretch :
        Resampling.stretches(Arrays.stream(lit).mapToDouble(c -> x[c]).toArray())) {
      int[] open = Arrays.copyOfRange(lit, stretch.from(), stretch.to());
      if (open.length >= 4) {
        double[] positions = Arrays.stream(open).mapToDouble(c -> x[c]).toArray();
        double[] logs = Arrays.stream(open).mapToDouble(c -> Math.log(lamp[c])).toArray();
        int share = (int) Math.max(1, Math.round(pieces * (double) open.length / lit.length));
        double[] fitted = robustSpline(positions, logs, share);
        for (int i = 0; i < fitted.length; i++) {
          form[open[i]] = Math.exp(fitted[i]);
        }
      }
    }
    return form;
  }

  private static double[] robustSpline(double[] x, double[] y, int intervals) {
    BSplines splines = new BSplines(x, intervals);
    double[] weights = new double[y.length];
    Arrays.fill(weights, 1);
    double[] fitted = y;
    for (int round = 0; round < ROUNDS; round++) {
      double[][] gram = splines.gram(weights);
      Arrays.setAll(gram[0], k -> gram[0][k] + RIDGE);
      Rows.multiply(y, weights, weights, y.length);
      fitted = splines.evaluate(new BandedCholesky(gram).solve(splines.project(weights)));
      for (int c = 0; c < y.length; c++) {
        weights[c] = 1 / (1 + Math.pow((y[c] - fitted[c]) / OUTLYING, 2));
      }
    }
    return fitted;
  }
}
