package org.spectraprep.simulation;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;

/**
 * How a despiker did on spectra with known truth. Errors are against the same spectrum without its
 * spikes, in units of each channel's noise sd.
 *
 * @param repaired the spiked spectra that end within 5 sd at every channel
 * @param damaged the spectra without a spike in which any value changed
 * @param kept the single-pixel particles whose band, spikes aside, moved by less than 3 sd
 */
public record DespikeScore(
    int spiked, int repaired, int clean, int damaged, int particles, int kept) {
  public static final DespikeScore NONE = new DespikeScore(0, 0, 0, 0, 0, 0);

  /** The score of a whole set, from the truth and the particle of each pixel. */
  public static DespikeScore of(
      Cube result, IntFunction<Truth> truths, IntFunction<Optional<Band>> particles) {
    return IntStream.range(0, result.pixels())
        .mapToObj(p -> of(truths.apply(p), particles.apply(p), result.axis(), result.spectrum(p)))
        .reduce(NONE, DespikeScore::plus);
  }

  /** The score of one spectrum, which was stored as float32. */
  public static DespikeScore of(Truth truth, Optional<Band> particle, Axis axis, double[] result) {
    double[] wanted = truth.withoutSpikes();
    double worst = 0;
    boolean bandKept = particle.isPresent();
    for (int c = 0; c < result.length; c++) {
      double error = Math.abs(result[c] - (float) wanted[c]) / truth.noiseSd()[c];
      worst = Math.max(worst, error);
      if (bandKept
          && truth.spikes()[c] == 0
          && Math.abs(axis.value(c) - particle.get().center()) < particle.get().width() / 2) {
        bandKept = error < 3;
      }
    }
    boolean hit = truth.hasSpike();
    return new DespikeScore(
        count(hit),
        count(hit && worst <= 5),
        count(!hit),
        count(!hit && worst != 0),
        count(particle.isPresent()),
        count(bandKept));
  }

  public DespikeScore plus(DespikeScore other) {
    return new DespikeScore(
        spiked + other.spiked,
        repaired + other.repaired,
        clean + other.clean,
        damaged + other.damaged,
        particles + other.particles,
        kept + other.kept);
  }

  public double repairedShare() {
    return (double) repaired / spiked;
  }

  public double damagedShare() {
    return (double) damaged / clean;
  }

  public double keptShare() {
    return (double) kept / particles;
  }

  private static int count(boolean condition) {
    return condition ? 1 : 0;
  }
}
