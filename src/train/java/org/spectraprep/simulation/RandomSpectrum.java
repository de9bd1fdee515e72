package org.spectraprep.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Axis;

/**
 * One spectrum in which everything is drawn from wide ranges: the bands, the background and the
 * noise. The networks are trained on these. It shares no sample with {@link SimulatedMap}.
 *
 * @param bands the bands of the signal, placed by channel from 0
 */
public record RandomSpectrum(Truth truth, List<Band> bands) {
  /** The tallest band is about 1 high. */
  public static RandomSpectrum draw(int channels, Random random) {
    List<Band> bands = bands(channels, random);
    double[] signal = Band.sum(bands, Axis.even(0, channels - 1, channels, "").values());
    double[] baseline = RandomBackground.draw(channels, random);
    double[] noiseSd = noiseSd(signal, baseline, random);
    double[] noise = unitNoise(channels, random);
    Rows.multiply(noise, noiseSd, noise, channels);
    return new RandomSpectrum(
        new Truth(signal, baseline, noiseSd, noise, spikes(noiseSd, random)), bands);
  }

  static double logUniform(double low, double high, Random random) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  private static List<Band> bands(int channels, Random random) {
    List<Band> bands = new ArrayList<>();
    double style = random.nextDouble();
    double shape = random.nextDouble() < 0.2 ? 0 : random.nextDouble(0.1, 1);
    double narrowest = Math.max(1.5, 0.0025 * channels);
    if (style < 0.3 && channels > 2200) {
      // Atomic lines: very many, and very narrow.
      double width = random.nextDouble(2, 8);
      addFamily(bands, channels, (int) logUniform(10, 100, random), width, 1, shape, random);
      addFamily(
          bands,
          channels,
          (int) logUniform(30, channels / 12.0, random),
          width,
          logUniform(0.02, 0.4, random),
          shape,
          random);
    } else if (style < 0.8) {
      double width = logUniform(narrowest, Math.max(4, 0.03 * channels), random);
      addFamily(bands, channels, (int) logUniform(2, 50, random), width, 1, shape, random);
      if (random.nextBoolean()) {
        // The weaker bands of the other compounds in a mixture.
        addFamily(
            bands,
            channels,
            (int) logUniform(5, 80, random),
            width,
            logUniform(0.04, 0.3, random),
            shape,
            random);
      }
    }
    if ((style >= 0.8 && style < 0.97) || random.nextDouble() < 0.12) {
      double height = bands.isEmpty() ? 1 : logUniform(0.1, 1.5, random);
      addFamily(
          bands,
          channels,
          random.nextInt(1, 5),
          channels * logUniform(0.03, 0.11, random),
          height,
          shape,
          random);
    }
    return bands;
  }

  private static void addFamily(
      List<Band> bands,
      int channels,
      int count,
      double width,
      double height,
      double shape,
      Random random) {
    double span = random.nextBoolean() ? random.nextDouble(0.9, 1.02) : random.nextDouble(0.3, 0.9);
    double start = (1 - span) * random.nextDouble();
    double skew = count < 5 ? 0.7 : random.nextDouble(1, 4);
    double variety = random.nextDouble(0.15, 0.6);
    for (int b = 0; b < count; b++) {
      bands.add(
          new Band(
              channels * (start + span * random.nextDouble()),
              width * Math.exp(variety * random.nextDouble(-1.2, 1.2)),
              height * (b == 0 ? 1 : 0.02 + 0.9 * Math.pow(random.nextDouble(), skew)),
              shape == 0 ? 0 : Math.max(0, Math.min(1, shape + random.nextDouble(-0.3, 0.3)))));
    }
  }

  /** White noise of one size, or shot noise that grows with the light. */
  private static double[] noiseSd(double[] signal, double[] baseline, Random random) {
    double typical =
        random.nextDouble() < 0.15 ? logUniform(1e-4, 4e-3, random) : logUniform(4e-3, 0.3, random);
    double[] light = new double[signal.length];
    Arrays.setAll(light, c -> signal[c] + Math.abs(baseline[c]));
    double mean = Arrays.stream(light).average().orElseThrow() + 1e-9;
    double shot = random.nextDouble() < 0.35 ? 0 : random.nextDouble(0.6, 0.99);
    return Arrays.stream(light).map(v -> typical * Math.sqrt(1 - shot + shot * v / mean)).toArray();
  }

  /** Instruments that interpolate or smooth leave neighbouring channels correlated. */
  private static double[] unitNoise(int channels, Random random) {
    double[] noise = new double[channels];
    Arrays.setAll(noise, c -> random.nextGaussian());
    if (random.nextDouble() < 0.25) {
      double memory = random.nextDouble(0.1, channels < 500 ? 0.4 : 0.75);
      for (int c = 1; c < channels; c++) {
        noise[c] += memory * noise[c - 1];
      }
      for (int c = channels - 2; c >= 0; c--) {
        noise[c] += memory * noise[c + 1];
      }
      Rows.scale(1 / Vectors.rmse(noise, new double[channels]), noise, noise, channels);
    }
    return noise;
  }

  /** Cosmic rays, and more rarely dead detector pixels. */
  private static double[] spikes(double[] noiseSd, Random random) {
    double[] spikes = new double[noiseSd.length];
    for (int left = random.nextDouble() < 0.15 ? random.nextInt(1, 4) : 0; left > 0; left--) {
      int start = random.nextInt(spikes.length);
      boolean dead = random.nextDouble() < 0.2;
      double height = dead ? -logUniform(5, 60, random) : logUniform(10, 300, random);
      for (int c = Math.min(spikes.length - 1, start + (dead ? 0 : random.nextInt(4)));
          c >= start;
          c--) {
        spikes[c] += height * noiseSd[c] * random.nextDouble(0.3, 1);
      }
    }
    return spikes;
  }
}
