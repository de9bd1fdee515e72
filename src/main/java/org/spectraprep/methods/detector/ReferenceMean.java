package org.spectraprep.methods.detector;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Tile;

/**
 * The mean of the repeats of a dark, a blank, a lamp or a standard.
 *
 * @param values NaN where none of them has data
 */
public record ReferenceMean(double[] values, int repeats) {
  /** Among more repeats than this a cosmic ray is diluted to a few counts, and is left in. */
  private static final int MAX_DESPIKED = 256;

  /** From a survey that shows missing values. */
  public static ReferenceMean of(Survey spectra) {
    return of(spectra, spectra.sample(MAX_DESPIKED + 1), y -> false);
  }

  /**
   * The same for a dark or blank, whose level matters. It reports what the mean was made of.
   *
   * @param areRepeats whether a spectrum far from the others is left out, not only counted
   */
  public static ReferenceMean ofBlank(Survey spectra, boolean areRepeats, StepContext context) {
    Tile sample = spectra.sample(MAX_DESPIKED + 1);
    Predicate<double[]> isStray = Strays.among(sample);
    long strays =
        spectra.reduce(tile -> Arrays.stream(tile.spectra()).filter(isStray).count(), Long::sum);
    ReferenceMean mean = of(spectra, sample, areRepeats && strays > 0 ? isStray : y -> false);
    context.note("The blank is " + mean.origin() + ".");
    if (strays > 0) {
      context.note(
          Warnings.PREFIX
              + strays
              + (strays == 1 ? " spectrum of the blank lies" : " spectra of the blank lie")
              + " far from the others"
              + (areRepeats
                  ? ". The mean is that of the others."
                  : ", and the mean includes that. Check the selection."));
    }
    return mean;
  }

  private static ReferenceMean of(Survey spectra, Tile sample, Predicate<double[]> leftOut) {
    Function<Tile, double[][]> kept =
        tile -> Arrays.stream(tile.spectra()).filter(leftOut.negate()).toArray(double[][]::new);
    int channels = sample.channels();
    double[][] sums =
        sample.width() <= MAX_DESPIKED
            ? sums(withoutRays(sample.axis().values(), kept.apply(sample)), channels)
            : spectra.reduce(
                tile -> sums(kept.apply(tile), channels),
                (a, b) -> {
                  Rows.add(b[0], a[0], channels);
                  Rows.add(b[1], a[1], channels);
                  return a;
                });
    return new ReferenceMean(
        IntStream.range(0, channels).mapToDouble(c -> sums[0][c] / sums[1][c]).toArray(),
        (int) Arrays.stream(sums[1]).max().orElseThrow());
  }

  /** Such as "the mean of 20 spectra". */
  public String origin() {
    return repeats == 1 ? "one spectrum" : "the mean of " + repeats + " spectra";
  }

  private static double[][] withoutRays(double[] x, double[][] measured) {
    double[][] filled =
        Arrays.stream(measured).map(y -> Holes.bridged(x, y)).toArray(double[][]::new);
    LonePeaks.flatten(filled);
    for (int p = 0; p < filled.length; p++) {
      double[] y = filled[p];
      Holes.of(measured[p]).stream().forEach(c -> y[c] = Double.NaN);
    }
    return filled;
  }

  /** For each channel the sum of the values that are there, and their number. */
  private static double[][] sums(double[][] spectra, int channels) {
    double[][] sums = new double[2][channels];
    for (double[] y : spectra) {
      for (int c = 0; c < channels; c++) {
        if (!Double.isNaN(y[c])) {
          sums[0][c] += y[c];
          sums[1][c]++;
        }
      }
    }
    return sums;
  }
}
