package org.spectraprep.methods.clean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Transpose;

/** Adds the bands that a fit lacks, and drops those that it can do without. */
final class BandSelection {

  /** The best gain of a round over the least that it accepts. */
  private static final double GAIN_RANGE = 20;

  private static final int MOST_BANDS = 140;
  private static final int SHORTLIST = 90;
  private static final double WIDTH_STEP = 1.6;

  private record Candidate(Profile band, double gain) {}

  private BandSelection() {}

  /** What a band must take off the misfit, in units of the scatter, not to be noise. */
  static double price(BandFit fit) {
    return 8 + 2.5 * fit.spectra().length;
  }

  /** The fit's bands and the best new ones, by forward selection. */
  static List<Profile> grown(BandFit fit, BandLimits limits, double lorentzian, boolean broadToo) {
    double[] x = limits.x();
    List<Profile> shortlist =
        shortlist(fit, limits, lorentzian).stream()
            .filter(band -> broadToo || !limits.isBroad(band))
            .toList();
    List<Column> columns = new ArrayList<>();
    shortlist.forEach(
        band ->
            columns.add(
                band.near(
                    x,
                    Column.weighted(band.at(x), fit.weights()),
                    limits.isBroad(band) ? x.length : 12)));

    Normals normals = fit.beside(columns);
    int first = fit.terms().size();
    int count = shortlist.size();
    double[][] rest = new double[count][count + fit.residuals().length];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < rest[i].length; j++) {
        rest[i][j] =
            j < count
                ? normals.get(first + i, first + j)
                : Vectors.dot(columns.get(i).values(), fit.residuals()[j - count]);
      }
    }
    double[] surcharges = shortlist.stream().mapToDouble(limits::surcharge).toArray();
    double[] sizes = columns.stream().mapToDouble(column -> column.dot(column)).toArray();
    List<Profile> bands = new ArrayList<>(fit.bands());
    double least = price(fit) * fit.scatter();
    while (count > 0 && bands.size() < Math.min(MOST_BANDS, x.length / 5)) {
      int best =
          IntStream.range(0, count)
              .boxed()
              .max(
                  Comparator.comparingDouble(
                      i -> gain(rest[i], i, count, sizes[i]) / surcharges[i]))
              .orElseThrow();
      double gain = gain(rest[best], best, count, sizes[best]) / surcharges[best];
      if (gain < least) {
        break;
      }
      // Far weaker candidates wait, as they may only be the misfit of a band not yet refined.
      least = Math.max(least, gain / GAIN_RANGE);
      Profile added = shortlist.get(best);
      bands.add(added);
      double[] row = rest[best].clone();
      for (int i = 0; i < count; i++) {
        Rows.addScaled(-row[i] / row[best], row, rest[i], row.length);
        if (crowds(shortlist.get(i), added)) {
          rest[i][i] = 0;
        }
      }
    }
    return bands;
  }

  /** The fit's bands less those not worth their price, by backward elimination. */
  static List<Profile> pruned(BandFit fit, BandLimits limits, double[][] covariance) {
    double least = 0.8 * price(fit) * fit.scatter();
    double[] surcharges = fit.bands().stream().mapToDouble(limits::surcharge).toArray();
    int first = fit.backdrop().terms();
    int count = fit.bands().size();
    double[][] spread =
        IntStream.range(0, count)
            .mapToObj(i -> Arrays.copyOfRange(covariance[first + i], first, first + count))
            .toArray(double[][]::new);
    double[][] heights = Transpose.of(fit.heights(), count);
    List<Integer> kept = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    while (!kept.isEmpty()) {
      Integer worst =
          Collections.min(
              kept,
              Comparator.comparingDouble(i -> loss(heights[i], spread[i][i]) / surcharges[i]));
      if (loss(heights[worst], spread[worst][worst]) > least * surcharges[worst]) {
        break;
      }
      kept.remove(worst);
      for (int i : kept) {
        double share = spread[worst][worst] > 0 ? spread[i][worst] / spread[worst][worst] : 0;
        Rows.addScaled(-share, heights[worst], heights[i], heights[i].length);
        Rows.addScaled(-share, spread[worst], spread[i], count);
      }
    }
    return kept.stream().map(fit.bands()::get).toList();
  }

  /** A candidate on the flank of a new band of like width waits until that has been refined. */
  private static boolean crowds(Profile candidate, Profile added) {
    double narrower = Math.min(added.width(), candidate.width());
    double wider = Math.max(added.width(), candidate.width());
    return Math.abs(candidate.center() - added.center())
        < (wider < 3 * narrower ? wider : 0.7 * narrower);
  }

  private static double loss(double[] heights, double variance) {
    return variance > 0 ? positiveSquares(heights, 0) / variance : 0;
  }

  private static double gain(double[] row, int term, int firstSpectrum, double size) {
    return row[term] > 1e-5 * size ? positiveSquares(row, firstSpectrum) / row[term] : 0;
  }

  private static double positiveSquares(double[] values, int from) {
    double sum = 0;
    for (int i = from; i < values.length; i++) {
      sum += values[i] > 0 ? values[i] * values[i] : 0;
    }
    return sum;
  }

  /** For each width, the places where the residuals look most like a band. */
  private static List<Profile> shortlist(BandFit fit, BandLimits limits, double lorentzian) {
    double[] x = limits.x();
    double span = x[x.length - 1] - x[0];
    List<Candidate> peaks = new ArrayList<>();
    List<Profile> broad = new ArrayList<>();
    for (double width = limits.widest(); width > 1.5 * span / x.length; width /= WIDTH_STEP) {
      List<Candidate> row = new ArrayList<>();
      for (double center = x[0]; center <= x[x.length - 1]; center += width / 4) {
        Profile band = limits.confine(new Profile(center, width, lorentzian));
        row.add(new Candidate(band, likeness(fit, x, band)));
      }
      for (int i = 0; i < row.size(); i++) {
        double gain = row.get(i).gain();
        if (limits.isBroad(row.get(i).band())) {
          // The background hides a broad band from the residuals, so only the full test can tell.
          if (i % 2 == 0) {
            broad.add(row.get(i).band());
          }
        } else if ((i == 0 || gain > row.get(i - 1).gain())
            && (i + 1 == row.size() || gain >= row.get(i + 1).gain())
            && gain > 3) {
          peaks.add(row.get(i));
        }
      }
    }
    return Stream.concat(
            peaks.stream()
                .sorted(Comparator.comparingDouble(Candidate::gain).reversed())
                .limit(SHORTLIST)
                .map(Candidate::band),
            broad.stream())
        .toList();
  }

  /** The gain from a compact bump, were nothing else refitted. */
  private static double likeness(BandFit fit, double[] x, Profile band) {
    double[][] residuals = fit.residuals();
    double[] products = new double[residuals.length];
    double size = 0;
    int end = band.firstWithin(x, -2);
    for (int c = band.firstWithin(x, 2); c < end; c++) {
      double u = (x[c] - band.center()) / band.width();
      double value = (1 - u * u) * (1 - u * u) * fit.weights()[c];
      size += value * value;
      for (int m = 0; m < products.length; m++) {
        products[m] += value * residuals[m][c];
      }
    }
    return size > 0 ? positiveSquares(products, 0) / size : 0;
  }
}
