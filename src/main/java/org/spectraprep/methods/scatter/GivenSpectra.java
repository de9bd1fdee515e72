package org.spectraprep.methods.scatter;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.axis.Alignment;
import org.spectraprep.numerics.fit.Interpolation;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Progress;

/** Spectra that the user names, such as the reference of {@link Emsc}, on the axis of the data. */
public final class GivenSpectra {
  /** More is surely a map given by mistake, which would fit the signal away. */
  private static final int MAX_INTERFERENTS = 50;

  private GivenSpectra() {}

  public static Cube open(Supplier<Cube> spectra, StepContext context) {
    return spectra instanceof SlowSpectra slow ? slow.open(stoppedBy(context)) : spectra.get();
  }

  static List<double[]> each(Cube interferents, Axis axis) {
    if (interferents.pixels() > MAX_INTERFERENTS) {
      throw new DataException(
          "interferents holds "
              + interferents.pixels()
              + " spectra, and at most "
              + MAX_INTERFERENTS
              + " can be fitted. Give one for each substance.");
    }
    return IntStream.range(0, interferents.pixels())
        .mapToObj(
            p ->
                onto(
                    axis, "The interferent spectra", interferents.axis(), interferents.spectrum(p)))
        .toList();
  }

  /** The mean of some spectra, which errors call {@code what}. */
  public static double[] mean(String what, Cube references, Axis axis, StepContext context) {
    double[] sums = new double[references.channels()];
    int[] counts = new int[sums.length];
    references.forEachBlock(
        "Reading",
        stoppedBy(context),
        (first, count, rows) -> {
          for (int c = 0; c < rows.length; c++) {
            for (int p = 0; p < count; p++) {
              if (Float.isFinite(rows[c][p])) {
                sums[c] += rows[c][p];
                counts[c]++;
              }
            }
          }
        });
    Arrays.setAll(sums, c -> sums[c] / counts[c]);
    return onto(axis, what, references.axis(), sums);
  }

  private static Progress stoppedBy(StepContext context) {
    return new Progress() {
      @Override
      public void report(String task, double fraction) {}

      @Override
      public void stopIfCancelled() {
        context.stopIfCancelled();
      }
    };
  }

  private static double[] onto(Axis axis, String what, Axis own, double[] values) {
    Alignment.requireCover(what, own, axis);
    int[] known =
        Arrays.stream(own.ascendingOrder()).filter(c -> Double.isFinite(values[c])).toArray();
    if (known.length == 0) {
      throw new DataException(what + " include one with no data. Leave it out.");
    }
    return Interpolation.linear(
        own.select(known).values(),
        Arrays.stream(known).mapToDouble(c -> values[c]).toArray(),
        axis.values());
  }
}
