package org.spectraprep.methods.clean.background;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spectraprep.numerics.fit.PseudoVoigt;
import org.spectraprep.numerics.linalg.Vectors;

/**
 * Pseudo-Voigt bands of every width at every position, each with the price of using it. A real band
 * of any shape is a sum of a few, and brings their tails along.
 */
final class BandDictionary {
  /** In cm-1. Wide enough for the D band of carbon; the OH stretch of water takes two or three. */
  private static final double WIDEST = 300;

  /** In cm-1. A band this wide, as of carbon, is at least so much Lorentzian. */
  private static final double TAILED = 100;

  private static final double MIN_LORENTZIAN = 0.3;

  /** In cm-1. From here on, as in water and glass, disorder can make a band purely Gaussian. */
  private static final double DISORDERED = 250;

  /** Bands this far apart in width, and this many to a width, add up to any band between them. */
  private static final double WIDTH_RATIO = 1.5;

  private static final double PER_WIDTH = 2.5;

  /**
   * What a narrow Gaussian costs beside a Lorentzian. Without it, a fit would save by leaving the
   * tails to the background. It fades with width, as the broadest bands are sums of many.
   */
  private static final double GAUSSIAN_PRICE = 1.65;

  /** The part of the price that goes by area and is never waived, so that no background sinks. */
  private static final double AREA_PRICE = 0.0025;

  /** A bin may also dip, as on a flaw of the detector, rather than drag the background down. */
  private static final double DIP_PRICE = 5;

  /** In noise sd: a band this strong and 30 cm-1 wide pays half. Broader ones must be stronger. */
  private static final double STRONG = 15;

  /** The power of the width by which they must. */
  private static final double BROAD = 0.6;

  /** The least share of its price that a band pays. */
  private static final double MIN_SHARE = 0.015;

  private final List<PseudoVoigt> bands = new ArrayList<>();
  private final List<double[]> columns = new ArrayList<>();
  private final int positive;
  private final double widest;
  private final double[] logWidths;
  private final double[] norms;
  private final double[] prices;
  private final double[] areaPrices;

  /** The columns are the bands at these positions, times these weights. */
  BandDictionary(double[] x, double[] weights) {
    double span = x[x.length - 1] - x[0];
    double step = span / (x.length - 1);
    for (int c = 0; c < x.length; c++) {
      double[] column = new double[x.length];
      column[c] = weights[c];
      bands.add(new PseudoVoigt(x[c], step, 0));
      columns.add(column);
    }
    widest = Math.min(WIDEST, span / 3);
    for (double width = widest; width > step; width /= WIDTH_RATIO) {
      // Centres at whole multiples stay where they are when the axis is cropped.
      double apart = Math.max(width / PER_WIDTH, 0.75 * step);
      for (double share : new double[] {leastLorentzian(width), 1}) {
        for (long i = (long) Math.ceil(x[0] / apart); i * apart < x[x.length - 1]; i++) {
          PseudoVoigt band = new PseudoVoigt(i * apart, width, share);
          double[] column = new double[x.length];
          Arrays.setAll(column, c -> weights[c] * band.at(x[c]));
          bands.add(band);
          columns.add(column);
        }
      }
    }
    positive = columns.size();
    for (int c = 0; c < x.length; c++) {
      columns.add(Vectors.times(-1, columns.get(c)));
    }
    logWidths = bands.stream().mapToDouble(band -> Math.log(band.width())).toArray();
    norms = columns.stream().mapToDouble(Vectors::norm).toArray();
    prices = new double[positive];
    Arrays.setAll(
        prices,
        j ->
            norms[j]
                * Math.pow(
                    GAUSSIAN_PRICE,
                    (1 - bands.get(j).lorentzian()) * (1 - bands.get(j).width() / WIDEST)));
    areaPrices =
        columns.stream()
            .mapToDouble(column -> AREA_PRICE * Vectors.sum(column) * Math.sqrt(step / 100))
            .toArray();
  }

  /** A narrow band may owe its whole shape to the slit. Sums with Lorentzians give the rest. */
  private static double leastLorentzian(double width) {
    return MIN_LORENTZIAN * Math.max(0, Math.min(1, Math.min(width, DISORDERED - width) / TAILED));
  }

  /** The width of a band, as a share of the widest. */
  double breadth(int index) {
    return index < positive ? bands.get(index).width() / widest : 0;
  }

  List<double[]> columns() {
    return columns;
  }

  /**
   * The price of each band's height, lowered where like bands were found strong. A plain price
   * would shave the foot off every large band (Candes, Wakin and Boyd 2008).
   *
   * @param heights of the bands in an earlier fit, in noise sd
   */
  double[] prices(double[] heights) {
    double[] strengths = new double[prices.length];
    for (int i = 0; i < positive; i++) {
      if (heights[i] > 0) {
        spread(i, heights[i] * norms[i], strengths);
      }
    }
    double[] lowered = Vectors.times(DIP_PRICE, norms);
    for (int j = 0; j < positive; j++) {
      double strong = STRONG * Math.pow(bands.get(j).width() / 30, BROAD);
      lowered[j] = prices[j] * Math.max(MIN_SHARE, 1 / (1 + strengths[j] / strong)) + areaPrices[j];
    }
    return lowered;
  }

  /** Shares a band's strength with those of like position and width. */
  private void spread(int index, double strength, double[] strengths) {
    PseudoVoigt band = bands.get(index);
    for (int j = 0; j < strengths.length; j++) {
      PseudoVoigt other = bands.get(j);
      double shift = other.center() - band.center();
      double widening = logWidths[j] - logWidths[index];
      double distance = 2 * (shift * shift / (band.width() * other.width()) + widening * widening);
      if (distance < 12) {
        strengths[j] += strength * Math.exp(-distance);
      }
    }
  }
}
