package org.spectraprep.methods.detector;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.methods.Survey;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.numerics.stats.NoiseEstimates;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Axis;

/**
 * A few spectra of a set with their saturation and padding made NaN: what the search for faults
 * that they all share goes by.
 */
public record SoundSample(Axis axis, List<double[]> spectra) {
  /** Their mean has an eighth of the noise, and is then limited by the detector's own pattern. */
  public static final int SIZE = 64;

  /** Takes over the arrays. Spectra that are blank, or spoiled throughout, are left out. */
  public static SoundSample of(Axis axis, List<double[]> spectra, double ceiling) {
    for (double[] y : spectra) {
      FaultCensus.faultsOf(y, ceiling, false)
          .values()
          .forEach(channels -> channels.stream().forEach(c -> y[c] = Double.NaN));
    }
    return new SoundSample(
        axis,
        spectra.stream()
            .filter(
                y -> {
                  Plateaus plateaus = new Plateaus(y);
                  return plateaus.quantum() > 0;
                })
            .toList());
  }

  /** From a survey that shows missing values. */
  public static SoundSample of(Survey set, double ceiling) {
    return of(set.axis(), List.of(set.sample(SIZE).spectra()), ceiling);
  }

  /** The ceiling is looked for in the sample alone. */
  public static SoundSample of(Survey set) {
    List<double[]> spectra = List.of(set.sample(SIZE).spectra());
    FaultCensus census = new FaultCensus(false);
    spectra.forEach(census::add);
    return of(set.axis(), spectra, census.ceiling());
  }

  /**
   * The mean, NaN where no spectrum has data. It is summed from the steps between channels, so that
   * it does not jump where a bright spectrum drops out.
   */
  public double[] mean() {
    double[] mean = new double[axis.size()];
    for (int c = 0; c < mean.length; c++) {
      double step = c > 0 ? average(c, true) : Double.NaN;
      mean[c] = Double.isNaN(step) ? average(c, false) : mean[c - 1] + step;
    }
    return mean;
  }

  /** The channels that the laser filter blocks, with the rise where it opens. */
  public BitSet blocked() {
    BitSet blocked = new BitSet();
    double[] mean = mean();
    int[] known = Holes.others(Holes.of(mean), mean.length);
    if (known.length > 0) {
      int[] measured = IntStream.rangeClosed(known[0], known[known.length - 1]).toArray();
      double[] sd = new double[measured.length];
      Arrays.fill(sd, Math.max(noise(), quantum()));
      double[] filled = Holes.bridged(axis.values(), mean);
      FilterEdge.find(
              axis.select(measured), Arrays.copyOfRange(filled, known[0], known[0] + sd.length), sd)
          .ifPresent(edge -> blocked.set(known[0] + edge.from(), known[0] + edge.to()));
    }
    return blocked;
  }

  /** The noise sd of a typical spectrum. */
  public double noise() {
    double[] each =
        spectra.stream()
            .map(y -> Arrays.stream(y).filter(Double::isFinite).toArray())
            .mapToDouble(NoiseEstimates::fromSecondDifferences)
            .toArray();
    return each.length == 0 ? 0 : Robust.median(each);
  }

  /** The smallest step between the channels of a typical spectrum. */
  public double quantum() {
    return spectra.isEmpty()
        ? 0
        : Robust.median(spectra.stream().mapToDouble(y -> new Plateaus(y).quantum()).toArray());
  }

  private double average(int channel, boolean ofStep) {
    double sum = 0;
    int count = 0;
    for (double[] y : spectra) {
      double value = ofStep ? y[channel] - y[channel - 1] : y[channel];
      if (!Double.isNaN(value)) {
        sum += value;
        count++;
      }
    }
    return sum / count;
  }
}
