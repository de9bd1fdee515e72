package org.spectraprep.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Scale;

/**
 * A seeded Raman map with known truth: an uneven axis, sharp domain edges, single-pixel particles,
 * shot and read noise, and cosmic rays. Pixels are made on demand, so it can be of any size.
 */
public final class SimulatedMap {
  private static final double PARTICLE_SHARE = 0.01;
  private static final double SPIKE_SHARE = 0.06;
  private static final double READ_NOISE = 5;

  private final String name;
  private final Geometry geometry;
  private final Axis axis;
  private final long seed;
  private final Specimen specimen;
  private final double gain;
  private final double offset;

  public SimulatedMap(MapKind kind, int width, int height, int channels, long seed) {
    this(kind, Instrument.IDEAL, width, height, channels, seed);
  }

  public SimulatedMap(
      MapKind kind, Instrument instrument, int width, int height, int channels, long seed) {
    name = "Simulated " + kind.name().toLowerCase(Locale.ROOT);
    geometry = Geometry.of(width, height, new Scale(0.5, 0.5, 0, 0, Scale.MICROMETER));
    double[] even = Axis.even(0, 1, channels, "").values();
    axis =
        new Axis(
            Arrays.stream(even).map(t -> 400 + 1400 * t * (1.15 - 0.15 * t)).toArray(),
            Axis.WAVENUMBER);
    this.seed = new SplittableRandom(seed).nextLong() + kind.name().hashCode();
    Random random = random(-1, 0);
    specimen = new Specimen(kind, axis, random, instrument, random(-1, 1));
    gain = random.nextDouble(0.5, 3);
    offset = random.nextDouble(0, 600);
  }

  /** The map behind Open Sample Map and the demo. */
  public static SimulatedMap sample() {
    return new SimulatedMap(MapKind.TABLET, 48, 48, 1024, 1);
  }

  /** The map behind Open Sample Strain Map: its bands shift by up to 3 cm-1. */
  public static SimulatedMap strainSample() {
    return new SimulatedMap(MapKind.MINERAL, 48, 48, 1024, 1);
  }

  public Geometry geometry() {
    return geometry;
  }

  public Axis axis() {
    return axis;
  }

  /** What the instrument would record. */
  public Cube measured() {
    return cube(Truth::measured);
  }

  /** One part of the truth, computed anew with each read. */
  public Cube cube(Function<Truth, double[]> part) {
    return new Cube(
        geometry,
        axis,
        Metadata.named(name).withValueUnit("counts").withLaser(785),
        (first, count, rows) -> {
          for (int p = 0; p < count; p++) {
            double[] spectrum = part.apply(truth(first + p));
            for (int c = 0; c < rows.length; c++) {
              rows[c][p] = (float) spectrum[c];
            }
          }
        });
  }

  public Truth truth(int pixel) {
    double x = (geometry.x(pixel) + 0.5) / geometry.width();
    double y = (geometry.y(pixel) + 0.5) / geometry.height();
    double[] signal = specimen.signal(x, y);
    double[] baseline = specimen.background(x, y);
    int n = signal.length;
    particle(pixel)
        .ifPresent(
            band -> Rows.addScaled(1 / gain, Band.sum(List.of(band), axis.values()), signal, n));
    Random random = random(pixel, 1);
    double[] noiseSd = new double[n];
    double[] noise = new double[n];
    for (int c = 0; c < n; c++) {
      noiseSd[c] = noiseSd(signal[c] + baseline[c]);
      noise[c] = noiseSd[c] * random.nextGaussian();
      signal[c] *= gain;
      baseline[c] = gain * baseline[c] + offset;
    }
    return new Truth(signal, baseline, noiseSd, noise, spikes(pixel, noiseSd));
  }

  /** The band, 5 to 8 channels wide and 15 to 80 noise sd high, that only this pixel has. */
  public Optional<Band> particle(int pixel) {
    Random random = random(pixel, 2);
    if (random.nextDouble() >= PARTICLE_SHARE || axis.size() < 3) {
      return Optional.empty();
    }
    int channel = 1 + (int) ((axis.size() - 2) * random.nextDouble(0.05, 0.95));
    double spacing = axis.value(channel) - axis.value(channel - 1);
    double sd =
        noiseSd(
            specimen
                .background(
                    (geometry.x(pixel) + 0.5) / geometry.width(),
                    (geometry.y(pixel) + 0.5) / geometry.height())[channel]);
    return Optional.of(
        new Band(
            axis.value(channel) + spacing * random.nextDouble(-0.5, 0.5),
            spacing * random.nextDouble(5, 8),
            sd * random.nextDouble(15, 80),
            random.nextDouble(0.2, 0.9)));
  }

  private double noiseSd(double photons) {
    return gain * Math.sqrt(photons + READ_NOISE * READ_NOISE);
  }

  /**
   * Ragged spikes, 1 to 8 channels wide and 10 to 300 noise sd high; some hit the next pixel too.
   */
  private double[] spikes(int pixel, double[] noiseSd) {
    double[] spikes = new double[noiseSd.length];
    for (int origin = Math.max(0, pixel - 1); origin <= pixel; origin++) {
      Random ray = random(origin, 3);
      if (ray.nextDouble() < SPIKE_SHARE && (ray.nextDouble() < 0.1 || origin == pixel)) {
        Random shape = random(pixel, 4 + pixel - origin);
        int start = ray.nextInt(spikes.length) + (origin == pixel ? 0 : shape.nextInt(4));
        int width = 1 + (int) (8 * Math.pow(shape.nextDouble(), 2.5));
        int summit = shape.nextInt(width);
        double height = 10 * Math.pow(30, shape.nextDouble());
        for (int i = 0; i < width && start + i < spikes.length; i++) {
          spikes[start + i] +=
              height * noiseSd[start + i] * (i == summit ? 1 : shape.nextDouble(0.1, 0.9));
        }
      }
    }
    return spikes;
  }

  private Random random(int pixel, int purpose) {
    return new Random(new SplittableRandom(seed + 8L * pixel + purpose).nextLong());
  }
}
