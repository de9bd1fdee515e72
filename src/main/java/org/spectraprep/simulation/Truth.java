package org.spectraprep.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectraprep.numerics.simd.Rows;

/** A simulated spectrum, part by part. */
public record Truth(
    double[] signal, double[] baseline, double[] noiseSd, double[] noise, double[] spikes) {
  public double[] withoutSpikes() {
    return IntStream.range(0, signal.length)
        .mapToDouble(c -> signal[c] + baseline[c] + noise[c])
        .toArray();
  }

  public double[] measured() {
    double[] measured = withoutSpikes();
    Rows.add(spikes, measured, measured.length);
    return measured;
  }

  public boolean hasSpike() {
    return Arrays.stream(spikes).anyMatch(v -> v != 0);
  }
}
