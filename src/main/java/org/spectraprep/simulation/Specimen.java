package org.spectraprep.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Axis;

/**
 * The noise-free content of a simulated map: domains of compounds under a fluorescent background.
 */
final class Specimen {
  private static final int DOMAINS = 9;

  private final MapKind.Traits traits;
  private final double[] positions;
  private final List<List<DoubleUnaryOperator>> compounds = new ArrayList<>();
  private final List<double[]> unshifted = new ArrayList<>();
  private final List<SmoothField> amounts = new ArrayList<>();
  private final double[][] domainCenters = new double[DOMAINS][];
  private final SmoothField strain;
  private final SmoothField glow;
  private final SmoothField drift;
  private final double glowCenter;
  private final double glowWidth;
  private final double[] tail;
  private final double[] ripple;
  private final double[] response;

  /** The flaws have a stream of their own, so that either instrument sees the same specimen. */
  Specimen(MapKind kind, Axis axis, Random random, Instrument instrument, Random flaws) {
    traits = kind.traits();
    positions = axis.values();
    response = instrument.response(positions, flaws);
    for (int k = 0; k < traits.compounds(); k++) {
      compounds.add(
          randomBands(kind, random).stream().map(band -> instrument.profile(band, flaws)).toList());
      unshifted.add(recorded(compounds.get(k), positions));
      amounts.add(new SmoothField(random));
    }
    Arrays.setAll(domainCenters, i -> new double[] {random.nextDouble(), random.nextDouble()});
    strain = new SmoothField(random);
    glow = new SmoothField(random);
    drift = new SmoothField(random);
    glowCenter = random.nextDouble(700, 1700);
    glowWidth = random.nextDouble(400, 800);
    double decay = random.nextDouble(300, 900);
    tail = Arrays.stream(positions).map(v -> Math.exp((axis.first() - v) / decay)).toArray();
    double period = random.nextDouble(140, 220);
    ripple =
        Arrays.stream(positions)
            .map(v -> 1 + traits.ripple() * Math.sin(2 * Math.PI * v / period))
            .toArray();
  }

  double[] signal(double x, double y) {
    int dominant = domain(x, y) % compounds.size();
    double shift = traits.strain() * strain.at(x, y);
    double[] shifted = Arrays.stream(positions).map(v -> v - shift).toArray();
    double[] signal = new double[positions.length];
    for (int k = 0; k < compounds.size(); k++) {
      double amount = (k == dominant ? 1 : 0.12) * (1 + 0.5 * amounts.get(k).at(x, y));
      Rows.addScaled(
          amount,
          shift == 0 ? unshifted.get(k) : recorded(compounds.get(k), shifted),
          signal,
          signal.length);
    }
    return signal;
  }

  double[] background(double x, double y) {
    double level =
        traits.background()
            * traits.height()
            * (1 + 0.5 * glow.at(x, y))
            * (0.8 + 0.2 * (domain(x, y) % 3));
    double center = glowCenter + 120 * drift.at(x, y);
    double[] background = new double[positions.length];
    for (int c = 0; c < background.length; c++) {
      double u = (positions[c] - center) / glowWidth;
      background[c] =
          level * (0.1 + 0.7 * Math.exp(-u * u / 2) + 0.35 * tail[c]) * ripple[c] * response[c];
    }
    return background;
  }

  private double[] recorded(List<DoubleUnaryOperator> bands, double[] at) {
    double[] sum = new double[at.length];
    for (DoubleUnaryOperator band : bands) {
      for (int c = 0; c < sum.length; c++) {
        sum[c] += response[c] * band.applyAsDouble(at[c]);
      }
    }
    return sum;
  }

  private int domain(double x, double y) {
    return IntStream.range(0, DOMAINS)
        .boxed()
        .min(
            Comparator.comparingDouble(
                i -> Math.hypot(x - domainCenters[i][0], y - domainCenters[i][1])))
        .orElseThrow();
  }

  private List<Band> randomBands(MapKind kind, Random random) {
    List<Band> bands = new ArrayList<>();
    for (int b = 0; b < traits.bands(); b++) {
      double center =
          kind == MapKind.CARBON
              ? 1345 + 245 * b + 8 * random.nextGaussian()
              : random.nextDouble(440, 1760);
      double share =
          b == 0 || kind == MapKind.CARBON
              ? random.nextDouble(0.7, 1)
              : 0.05 + 0.7 * Math.pow(random.nextDouble(), 2);
      bands.add(
          new Band(
              center,
              random.nextDouble(traits.narrowest(), traits.widest()),
              share * traits.height(),
              random.nextDouble(0.2, 0.9)));
    }
    return bands;
  }
}
