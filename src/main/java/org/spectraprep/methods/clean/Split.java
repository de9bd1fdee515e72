package org.spectraprep.methods.clean;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.filter.GaussianFilter;
import org.spectraprep.numerics.fit.Splines;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Numbers;

/**
 * Each shape of a set as its background plus its bands. Both parts add up like the shapes, so a
 * spectrum's scores give its background at once.
 *
 * @param backgrounds as {@code backgrounds[shape][channel]}
 * @param explained background plus bands, which lacks what the band model does not know
 * @param usable the channels that were fitted; those below lie behind the filter
 */
record Split(double[][] backgrounds, double[][] explained, Binning usable, String summary) {

  /** The closest that the model is asked to follow the bands and the background. */
  private static final double SHARE_OF_BANDS = 0.01;

  private static final double SHARE_OF_BACKGROUND = 0.002;

  /** The share of its height by which a band may vary apart from the others. */
  private static final double OWN_VARIATION = 0.1;

  private static final int MOST_CHANNELS = 2048;

  static Split of(Axis axis, ScaledSample sample, Subspace subspace, StepContext context) {
    double[][] anchors = ClusterMeans.of(sample, subspace);
    double[] mean = new double[axis.size()];
    for (double[] spectrum : sample.spectra()) {
      Rows.addScaled(1.0 / sample.count(), spectrum, mean, mean.length);
    }
    Binning bins =
        Binning.atMost(
            MOST_CHANNELS, OpenChannels.firstOpen(axis, mean, sample.channelSd()), axis.size());
    double[] x = bins.of(axis.values());
    double[] sd = bins.of(sample.channelSd());
    Rows.scale(Math.sqrt(sample.noise().correlation().power(0) / bins.length()), sd, sd, sd.length);
    double[][] scaled = Arrays.stream(anchors).map(bins::of).toArray(double[][]::new);
    double least = leastNoise(scaled);
    Arrays.setAll(sd, c -> Math.hypot(sd[c], least));
    double unit = Robust.median(sd);
    Rows.scale(1 / unit, sd, sd, sd.length);
    for (double[] anchor : scaled) {
      Rows.scale(1 / unit, anchor, anchor, anchor.length);
    }
    double[][] shapes = Arrays.stream(subspace.shapes()).map(bins::of).toArray(double[][]::new);
    BandFit fit =
        new BandDecomposition(
                scaled,
                sd,
                BandLimits.of(
                    x,
                    axis.unit(),
                    OpenChannels.hasWing(axis, mean, sample.channelSd(), bins.from())),
                context)
            .fit(shapes);
    double[][] signals = signals(fit);
    double[][] basis = fit.backdrop().basis();
    double[][] terms =
        Stream.of(basis, fit.backgrounds(), signals)
            .flatMap(Arrays::stream)
            .toArray(double[][]::new);
    Normals normals =
        fit.backdrop()
            .penalize(
                Normals.of(
                    fit.weighted(Stream.concat(Arrays.stream(terms), Arrays.stream(shapes)))));
    for (int i = basis.length; i < terms.length; i++) {
      normals.add(i, i, 1);
    }
    normals.eliminate(terms.length);
    double[][] backgrounds = new double[subspace.rank()][];
    double[][] explained = new double[subspace.rank()][];
    for (int k = 0; k < backgrounds.length; k++) {
      double[] amounts = normals.solve(terms.length + k);
      backgrounds[k] =
          unbinned(Arrays.copyOf(amounts, terms.length - signals.length), terms, x, axis);
      explained[k] = unbinned(amounts, terms, x, axis);
    }
    return new Split(backgrounds, explained, bins, summary(fit, axis));
  }

  /** What stands in for the noise of spectra that have next to none, as after smoothing. */
  private static double leastNoise(double[][] spectra) {
    Binning bins = Binning.atMost(256, 0, spectra[0].length);
    GaussianFilter filter = new GaussianFilter(Math.max(1, bins.count() / 40.0));
    double sum = 0;
    for (double[] spectrum : spectra) {
      double[] binned = bins.of(spectrum);
      double[] smooth = filter.apply(binned);
      double relief =
          IntStream.range(0, smooth.length)
              .mapToDouble(c -> Math.abs(binned[c] - smooth[c]))
              .average()
              .orElseThrow();
      sum += Math.max(SHARE_OF_BANDS * relief, SHARE_OF_BACKGROUND * Robust.deviation(smooth));
    }
    return sum / spectra.length;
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
                  Rows.scale(OWN_VARIATION * fit.height(i), band, band, band.length);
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
