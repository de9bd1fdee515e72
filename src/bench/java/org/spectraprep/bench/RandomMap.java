package org.spectraprep.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.simulation.Band;
import org.spectraprep.simulation.Truth;
import org.spectraprep.spectra.Axis;

/**
 * A map whose every trait is drawn from its seed, to show what the six kinds do not: other ranges
 * and channel counts, bands of one shape or lopsided, backgrounds that are polynomials, steps or
 * humps and that belong to the compounds, fringes of any period, and faint or strong signals.
 */
public final class RandomMap {
  private final Random random;
  private final Axis axis;
  private final double[] positions;
  private final List<List<Band>> compounds = new ArrayList<>();
  private final List<double[]> glows = new ArrayList<>();
  private final double height;
  private final double fluorescence;
  private final double jitter;
  private final double ripple;
  private final double cycles;
  private final double phaseSpread;
  private final boolean glowsWithCompound;
  private final String traits;

  public RandomMap(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    double start = random.nextDouble(200, 600);
    double span = pick(1100, 1400, 1600, 3000);
    int channels = (int) pick(512, 800, 1024, 1340);
    positions =
        Arrays.stream(Axis.even(0, 1, channels, "").values())
            .map(t -> start + span * t * (1.1 - 0.1 * t))
            .toArray();
    axis = new Axis(positions, Axis.WAVENUMBER);
    height = pick(100, 400, 1500, 6000);
    fluorescence = pick(0.3, 1, 3, 20);
    jitter = pick(0, 0, 1, 2);
    ripple = pick(0, 0, 0, 0.03);
    cycles = random.nextDouble(6, 30);
    phaseSpread = pick(0, 0.3, 3);
    glowsWithCompound = random.nextBoolean();
    int bands = (int) pick(4, 10, 20);
    double width = Math.max(4 * span / channels, pick(8, 14, 24));
    double shape = pick(0, 0.5, 1, 1);
    boolean lopsided = random.nextInt(4) == 0;
    boolean broad = random.nextInt(4) == 0;
    for (int k = 0; k < 3; k++) {
      List<Band> compound = new ArrayList<>();
      for (int b = 0; b < bands; b++) {
        double wide =
            broad && b < 2 ? random.nextDouble(70, 220) : width * random.nextDouble(0.7, 1.6);
        Band band =
            new Band(
                start + span * random.nextDouble(0.06, 0.94),
                wide,
                height * random.nextDouble(0.1, 1),
                shape);
        compound.add(band);
        if (lopsided) {
          compound.add(
              new Band(band.center() - 0.45 * wide, 1.3 * wide, 0.3 * band.height(), shape));
        }
      }
      compounds.add(compound);
      glows.add(Arrays.stream(positions).map(v -> (v - start) / span).map(glow()).toArray());
    }
    traits =
        String.format(
            Locale.ROOT,
            "%d channels over %.0f, %d bands %.0f wide%s%s, Lorentzian %.1f, height %.0f, background x%.1f, ripple %.2f",
            channels,
            span,
            bands,
            width,
            lopsided ? ", lopsided" : "",
            broad ? ", some broad" : "",
            shape,
            height,
            fluorescence,
            ripple);
  }

  public Axis axis() {
    return axis;
  }

  public String traits() {
    return traits;
  }

  /** The next pixel, without spikes. */
  public Truth next() {
    int n = positions.length;
    double[] signal = new double[n];
    double[] baseline = new double[n];
    int dominant = random.nextInt(compounds.size());
    double shift = jitter * random.nextGaussian();
    double[] shifted = Arrays.stream(positions).map(v -> v - shift).toArray();
    for (int k = 0; k < compounds.size(); k++) {
      double amount = k == dominant ? random.nextDouble(0.6, 1.2) : random.nextDouble(0.3);
      Rows.addScaled(amount, Band.sum(compounds.get(k), shifted), signal, n);
      Rows.addScaled(
          fluorescence * height * (glowsWithCompound ? amount : random.nextDouble(0.8)),
          glows.get(k),
          baseline,
          n);
    }
    double phase = phaseSpread * random.nextGaussian();
    double[] noiseSd = new double[n];
    double[] noise = new double[n];
    for (int c = 0; c < n; c++) {
      baseline[c] *= 1 + ripple * Math.sin(2 * Math.PI * cycles * c / n + phase);
      noiseSd[c] = Math.sqrt(signal[c] + baseline[c] + 16);
      noise[c] = noiseSd[c] * random.nextGaussian();
      baseline[c] += 100;
    }
    return new Truth(signal, baseline, noiseSd, noise, new double[n]);
  }

  /** A positive background over 0 to 1. */
  private DoubleUnaryOperator glow() {
    double at = random.nextDouble();
    double scale = random.nextDouble();
    return switch (random.nextInt(5)) {
      case 0 -> t -> 0.3 + scale * (t - at) * (t - at) + 0.5 * t * t * t;
      case 1 -> t -> Math.exp(-t / (0.15 + 0.6 * scale));
      case 2 -> t -> 0.2 + 0.8 / (1 + Math.exp((at - t) / (0.08 + 0.15 * scale)));
      case 3 -> t -> 0.7 + 0.3 * Math.sin(2 * Math.PI * ((0.5 + scale) * t + at));
      default -> t -> 0.1 + Math.exp(-Math.pow((t - at) / (0.18 + 0.3 * scale), 2) / 2);
    };
  }

  private double pick(double... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
