package org.spectraprep.methods.clean;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.Matrices;
import org.spectraprep.numerics.Robust;
import org.spectraprep.numerics.Rows;
import org.spectraprep.numerics.Splines;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Numbers;

/**
 * Each shape of a set as its background plus its bands. Both parts add up like the shapes, so a
 * spectrum's scores give its background at once.
 *
 * @param backgrounds as {@code backgrounds[shape][channel]}
 * @param explained background plus bands, which lacks what the band model does not know
 * @param usable the channels that were fitted; all else is background
 */
record Split(double[][] backgrounds, double[][] explained, Bins usable, String summary) {
  private static final int MOST_CHANNELS = 2048;

  static Split of(Axis axis, ScaledSample sample, Subspace subspace, StepContext context) {
    double[][] anchors = Anchors.of(sample, subspace);
    Bins bins = Bins.atMost(MOST_CHANNELS, 0, axis.size());
    double[] x = bins.of(axis.values());
    double[] sd = bins.of(sample.channelSd());
    Rows.scale(Math.sqrt(sample.noise().correlation().power(0) / bins.length()), sd, sd, sd.length);
    double unit = Robust.median(sd);
    Rows.scale(1 / unit, sd, sd, sd.length);
    double[][] scaled = Arrays.stream(anchors).map(bins::of).toArray(double[][]::new);
    for (double[] anchor : scaled) {
      Rows.scale(1 / unit, anchor, anchor, anchor.length);
    }
    BandFit fit = new Decomposition(scaled, sd, BandLimits.of(x, axis.unit()), context).fit();
    double[][] signals = signals(fit);
    double[][] basis = fit.backdrop().basis();
    double[][] terms = Stream.of(basis, signals).flatMap(Arrays::stream).toArray(double[][]::new);
    Normals normals =
        fit.backdrop()
            .penalize(
                Normals.of(
                    fit.weighted(
                        Stream.concat(
                            Arrays.stream(terms),
                            Arrays.stream(subspace.shapes()).map(bins::of)))));
    for (int i = basis.length; i < terms.length; i++) {
      normals.add(i, i, 1);
    }
    normals.eliminate(terms.length);
    double[][] backgrounds = new double[subspace.rank()][];
    double[][] explained = new double[subspace.rank()][];
    for (int k = 0; k < backgrounds.length; k++) {
      double[] amounts = normals.solve(terms.length + k);
      backgrounds[k] = unbinned(Arrays.copyOf(amounts, basis.length), terms, x, axis);
      explained[k] = unbinned(amounts, terms, x, axis);
    }
    return new Split(backgrounds, explained, bins, summary(fit, axis));
  }

  /** The bands as they occur together, then each alone, scaled to the amount that is expected. */
  private static double[][] signals(BandFit fit) {
    Stream<double[]> together =
        IntStream.range(0, fit.spectra().length).mapToObj(fit::aboveBackground);
    Stream<double[]> alone =
        IntStream.range(0, fit.bands().size())
            .mapToObj(
                i -> {
                  double[] band = fit.shapes()[i].clone();
                  Rows.scale(0.1 * fit.height(i), band, band, band.length);
                  return band;
                });
    return Stream.concat(together, alone).toArray(double[][]::new);
  }

  private static double[] unbinned(double[] amounts, double[][] terms, double[] x, Axis axis) {
    double[] sum = new double[x.length];
    Matrices.addCombination(amounts, terms, sum);
    return x.length == axis.size() ? sum : Splines.natural(x, sum, axis.values());
  }

  private static String summary(BandFit fit, Axis axis) {
    Ripple ripple = fit.backdrop().ripple();
    double[] x = fit.backdrop().x();
    int groups = fit.spectra().length;
    return "Fitted the background together with "
        + fit.bands().size()
        + (fit.bands().size() == 1 ? " band" : " bands")
        + (groups > 1 ? " in " + groups + " groups of spectra" : "")
        + (ripple == null
            ? ""
            : ", and removed a ripple of period "
                + (Numbers.rounded((x[x.length - 1] - x[0]) / ripple.cycles(), 3)
                        + " "
                        + axis.unit())
                    .strip())
        + ".";
  }
}
