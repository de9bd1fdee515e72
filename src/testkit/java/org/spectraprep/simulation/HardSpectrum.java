package org.spectraprep.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.spectra.Axis;

/** The kinds of measured spectra on which methods go wrong, with known truth and shot noise. */
@SuppressWarnings("ImmutableEnumChecker") // The arrays are never handed out.
public enum HardSpectrum {
  /** Small bands on fluorescence that falls by three decades. */
  STEEP_DECAY(
      Axis.even(400, 3200, 1000, Axis.WAVENUMBER),
      x -> 50 + 6000 * Math.exp(-(x - 400) / 450),
      List.of(
          Band.gaussian(700, 7, 300),
          Band.gaussian(1003, 6, 400),
          Band.gaussian(1450, 14, 250),
          Band.gaussian(1525, 9, 450),
          Band.gaussian(2930, 20, 400))),

  /** As anatase: a band a thousand times the background, close to an end. */
  ONE_HUGE_BAND(
      Axis.even(80, 2000, 1000, Axis.WAVENUMBER),
      x -> 900 - 0.1 * x,
      List.of(
          new Band(143, 14, 730_000, 1),
          new Band(396, 25, 50_000, 1),
          new Band(515, 25, 40_000, 1),
          new Band(638, 28, 90_000, 1))),

  /** A cell in water: the laser's wing, a crowded fingerprint, and water's tall, broad band. */
  CROWDED_CELL(
      Axis.even(30, 3900, 1000, Axis.WAVENUMBER),
      x -> 650 + 400 * Math.exp(-Math.pow((x - 800) / 900, 2)),
      Stream.concat(
              IntStream.range(0, 16)
                  .mapToObj(i -> new Band(720 + 63 * i, 25 + 9 * (i % 5), 90 + 70 * (i % 4), 0.5)),
              Stream.of(
                  Band.gaussian(110, 35, 4500),
                  Band.gaussian(2900, 45, 2200),
                  Band.gaussian(3230, 110, 4500),
                  Band.gaussian(3450, 120, 5500)))
          .toList()),

  /** LIBS: a forest of lines 4 channels wide, of heights over two decades, on a continuum. */
  CROWDED_LINES(
      Axis.even(300, 400, 1000, "nm"),
      x -> 200 + 500 * Math.exp(-Math.pow((x - 340) / 30, 2)),
      IntStream.range(0, 60)
          .mapToObj(
              i ->
                  new Band(
                      302 + 96 * (i * 0.618034 % 1), 0.4, 200 * Math.pow(100, i * 0.37 % 1), 0.3))
          .toList());

  /** Four photons to a count, as on a usual detector. */
  private static final double GAIN = 4;

  private final double[] positions;
  private final String unit;
  private final double[] baseline;
  private final double[] signal;

  HardSpectrum(Axis axis, DoubleUnaryOperator background, List<Band> bands) {
    positions = axis.values();
    unit = axis.unit();
    baseline = Arrays.stream(positions).map(background).toArray();
    signal = Band.sum(bands, positions);
  }

  public Axis axis() {
    return new Axis(positions, unit);
  }

  public Truth truth(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    double[] sd = new double[signal.length];
    Arrays.setAll(sd, c -> Math.sqrt((signal[c] + baseline[c]) / GAIN));
    return new Truth(
        signal.clone(),
        baseline.clone(),
        sd,
        Arrays.stream(sd).map(s -> s * random.nextGaussian()).toArray(),
        new double[sd.length]);
  }
}
