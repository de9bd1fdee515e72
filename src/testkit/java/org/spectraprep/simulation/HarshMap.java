package org.spectraprep.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;

/**
 * A seeded map made to trip despikers up. Its bands are as sharp as 3 channels and each shifts on
 * its own from pixel to pixel; spikes are as often 8 channels wide as 1, a third sit on a band, and
 * a fifth hit the same channels of the next pixel.
 */
public final class HarshMap {
  private static final int CHANNELS = 1024;
  private static final int COMPOUNDS = 4;
  private static final int BANDS = 8;
  private static final int GRAIN_SIZE = 7;
  private static final double PARTICLE_SHARE = 0.03;
  private static final double SPIKE_SHARE = 0.1;
  private static final double READ_NOISE = 4;
  private static final double OFFSET = 300;

  /** In channels: the scatter of each band's position. */
  private static final double JITTER = 0.25;

  private final Geometry geometry;
  private final Axis axis = Axis.channels(CHANNELS);
  private final double photons;
  private final long seed;
  private final List<Band> bands = new ArrayList<>();
  private final SmoothField strain;

  /**
   * @param photons the height of the strongest bands
   */
  public HarshMap(Geometry geometry, double photons, long seed) {
    this.geometry = geometry;
    this.photons = photons;
    this.seed = new SplittableRandom(seed).nextLong();
    Random random = random(-1, 0);
    for (int b = 0; b < COMPOUNDS * BANDS; b++) {
      bands.add(
          new Band(
              random.nextDouble(20, CHANNELS - 20),
              3 + 9 * Math.pow(random.nextDouble(), 2),
              photons * random.nextDouble(0.1, 1),
              random.nextDouble()));
    }
    strain = new SmoothField(random);
  }

  public Cube measured() {
    return Cube.of(geometry, axis, Metadata.named("Harsh map"), p -> truth(p).measured());
  }

  public Truth truth(int pixel) {
    Random random = random(pixel, 1);
    double shift = 1.5 * strain.at(geometry.x(pixel) / 40.0, geometry.y(pixel) / 40.0);
    double brightness = random.nextDouble(0.6, 1.4);
    List<Band> own = new ArrayList<>();
    for (Band band : bandsAt(pixel)) {
      own.add(
          new Band(
              band.center() + shift + JITTER * random.nextGaussian(),
              band.width() * random.nextDouble(1, 1.1),
              brightness * band.height() * random.nextDouble(0.95, 1.05),
              band.lorentzian()));
    }
    particle(pixel).ifPresent(own::add);
    double[] signal = Band.sum(own, axis.values());
    double[] baseline = new double[CHANNELS];
    double[] sd = new double[CHANNELS];
    double[] noise = new double[CHANNELS];
    for (int c = 0; c < CHANNELS; c++) {
      baseline[c] = OFFSET + brightness * background(c);
      sd[c] = noiseSd(signal[c] + baseline[c] - OFFSET);
      noise[c] = sd[c] * random.nextGaussian();
    }
    return new Truth(signal, baseline, sd, noise, spikes(pixel, sd));
  }

  /** The band, 5 to 8 channels wide and 10 to 200 noise sd high, that only this pixel has. */
  public Optional<Band> particle(int pixel) {
    Random random = random(pixel, 2);
    if (random.nextDouble() >= PARTICLE_SHARE) {
      return Optional.empty();
    }
    double center = random.nextDouble(20, CHANNELS - 20);
    return Optional.of(
        new Band(
            center,
            random.nextDouble(5, 8),
            noiseSd(background(center)) * 10 * Math.pow(20, random.nextDouble()),
            random.nextDouble()));
  }

  private List<Band> bandsAt(int pixel) {
    int grain =
        geometry.x(pixel) / GRAIN_SIZE + geometry.width() * (geometry.y(pixel) / GRAIN_SIZE);
    int compound = random(grain, 3).nextInt(COMPOUNDS);
    return bands.subList(compound * BANDS, (compound + 1) * BANDS);
  }

  private double background(double channel) {
    return 0.1 * photons * (0.3 + Math.sin(Math.PI * channel / CHANNELS));
  }

  private static double noiseSd(double level) {
    return Math.sqrt(level + READ_NOISE * READ_NOISE);
  }

  private double[] spikes(int pixel, double[] sd) {
    double[] spikes = new double[CHANNELS];
    for (int origin = Math.max(0, pixel - 1); origin <= pixel; origin++) {
      Random ray = random(origin, 4);
      if (ray.nextDouble() < SPIKE_SHARE && (ray.nextDouble() < 0.2 || origin == pixel)) {
        int width = ray.nextInt(1, 9);
        int start =
            ray.nextInt(3) == 0
                ? (int) bandsAt(origin).get(ray.nextInt(BANDS)).center() - ray.nextInt(width)
                : ray.nextInt(CHANNELS - width + 1);
        Random shape = random(pixel, 5 + pixel - origin);
        int summit = start + shape.nextInt(width);
        double height = sd[summit] * 10 * Math.pow(30, shape.nextDouble());
        for (int c = start; c < start + width; c++) {
          spikes[c] += height * (c == summit ? 1 : shape.nextDouble(0.2, 1));
        }
      }
    }
    return spikes;
  }

  private Random random(int pixel, int purpose) {
    return new Random(new SplittableRandom(seed + 8L * pixel + purpose).nextLong());
  }
}
